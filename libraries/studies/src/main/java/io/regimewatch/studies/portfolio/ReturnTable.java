package io.regimewatch.studies.portfolio;

import io.regimewatch.model.InputException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Instruments' daily log returns on one calendar, NaN where an instrument has none. Day t runs from close t to close
 * t + 1, so there is one more close than there are days.
 */
public final class ReturnTable {
    private final List<LocalDate> closes;
    private final Map<String, double[]> columns;
    private final List<Suspension> suspensions;

    /** Days on which an instrument has no return, between two closes at which it has a price. */
    record Suspension(String instrument, LocalDate from, LocalDate to, double logReturn) {}

    private ReturnTable(List<LocalDate> closes, Map<String, double[]> columns, List<Suspension> suspensions) {
        this.suspensions = List.copyOf(suspensions);
        this.closes = List.copyOf(closes);
        this.columns = columns;
    }

    /**
     * Puts prices on one calendar. A date on which any instrument has a holiday is dropped for all, so that different
     * holidays make no false zeros and lose no return.
     *
     * @throws InputException if an instrument's prices are not daily
     */
    public static ReturnTable of(List<PriceHistory> histories) {
        NavigableSet<LocalDate> dates = new TreeSet<>();
        for (PriceHistory history : histories) {
            if (!history.isDaily()) {
                throw new InputException("the prices of \"" + history.instrument()
                        + "\" are mostly five or more days apart; the portfolio studies need daily prices");
            }
            dates.addAll(history.prices().keySet());
        }
        List<LocalDate> closes = dates.stream()
                .filter(date -> histories.stream().noneMatch(history -> history.pausesOn(date, dates.last())))
                .toList();
        if (closes.size() < 2) {
            throw new InputException("there are no two dates with prices of all of "
                    + Names.listed(
                            histories.stream().map(PriceHistory::instrument).toList()));
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        List<Suspension> suspensions = new ArrayList<>();
        for (PriceHistory history : histories) {
            double[] prices = closes.stream()
                    .mapToDouble(date -> history.prices().getOrDefault(date, Double.NaN))
                    .toArray();
            double[] returns = new double[closes.size() - 1];
            Arrays.setAll(returns, day -> Math.log(prices[day + 1]) - Math.log(prices[day]));
            columns.put(history.instrument(), returns);
            int[] priced = IntStream.range(0, prices.length)
                    .filter(close -> !Double.isNaN(prices[close]))
                    .toArray();
            for (int i = 1; i < priced.length; i++) {
                int from = priced[i - 1];
                int to = priced[i];
                if (to > from + 1) {
                    suspensions.add(new Suspension(
                            history.instrument(),
                            closes.get(from),
                            closes.get(to),
                            Math.log(prices[to] / prices[from])));
                }
            }
        }
        return new ReturnTable(closes, columns, suspensions);
    }

    /** This table with one instrument's returns added or replaced. */
    public ReturnTable with(String instrument, double[] returns) {
        if (returns.length != size()) {
            throw new IllegalArgumentException(returns.length + " returns do not fit " + size() + " days");
        }
        Map<String, double[]> more = new LinkedHashMap<>(columns);
        more.put(instrument, returns.clone());
        return new ReturnTable(closes, more, suspensions);
    }

    /** The number of days. */
    public int size() {
        return closes.size() - 1;
    }

    public List<LocalDate> closes() {
        return closes;
    }

    public LocalDate start() {
        return closes.get(0);
    }

    public LocalDate end() {
        return closes.get(size());
    }

    public double[] logReturns(String instrument) {
        double[] returns = columns.get(instrument);
        if (returns == null) {
            throw new InputException("\"" + instrument + "\" has no prices");
        }
        return returns.clone();
    }

    public double[] simpleReturns(String instrument) {
        return Arrays.stream(logReturns(instrument)).map(Math::expm1).toArray();
    }

    /** The log return from the start to each close. */
    public double[] cumulative(String instrument) {
        double[] returns = logReturns(instrument);
        double[] sums = new double[closes.size()];
        for (int day = 0; day < returns.length; day++) {
            sums[day + 1] = sums[day] + returns[day];
        }
        return sums;
    }

    /** The number of days on which an instrument has no return. */
    public int missingDays(String instrument) {
        return (int) Arrays.stream(logReturns(instrument)).filter(Double::isNaN).count();
    }

    /** How many of an instrument's missing days lie between two of its prices in this table, so that their sum is known. */
    public int suspendedDays(String instrument) {
        return suspensions(instrument)
                .mapToInt(gap -> closeBy(gap.to()) - closeBy(gap.from()))
                .sum();
    }

    /** Moves an instrument's filled returns evenly, so that those of each suspension add up to what its prices say. */
    double[] bridged(String instrument, double[] filled) {
        double[] returns = filled.clone();
        suspensions(instrument).forEach(gap -> {
            int first = closeBy(gap.from());
            int end = closeBy(gap.to());
            double shift = (gap.logReturn() - Arrays.stream(filled, first, end).sum()) / (end - first);
            for (int day = first; day < end && !Double.isNaN(shift); day++) {
                returns[day] += shift;
            }
        });
        return returns;
    }

    private Stream<Suspension> suspensions(String instrument) {
        return suspensions.stream()
                .filter(gap -> gap.instrument().equals(instrument)
                        && !gap.from().isBefore(start())
                        && !gap.to().isAfter(end()));
    }

    /** The days from the last close on or before one date to the last on or before another; there may be none. */
    public ReturnTable between(LocalDate from, LocalDate to) {
        int first = closeBy(from);
        return slice(first, Math.max(first, closeBy(to)));
    }

    /** The longest run of days on which all of some instruments have returns; there may be none. */
    public ReturnTable completeFor(List<String> instruments) {
        List<double[]> wanted = instruments.stream().map(this::logReturns).toList();
        int bestFirst = 0;
        int bestEnd = 0;
        int first = 0;
        for (int day = 0; day < size(); day++) {
            if (!allKnown(wanted, day)) {
                first = day + 1;
            } else if (day + 1 - first >= bestEnd - bestFirst) {
                bestFirst = first;
                bestEnd = day + 1;
            }
        }
        return slice(bestFirst, bestEnd);
    }

    static boolean allKnown(List<double[]> series, int day) {
        return series.stream().noneMatch(returns -> Double.isNaN(returns[day]));
    }

    private int closeBy(LocalDate date) {
        int found = Collections.binarySearch(closes, date);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    private ReturnTable slice(int first, int end) {
        Map<String, double[]> part = new LinkedHashMap<>();
        columns.forEach((instrument, returns) -> part.put(instrument, Arrays.copyOfRange(returns, first, end)));
        return new ReturnTable(closes.subList(first, end + 1), part, suspensions);
    }
}
