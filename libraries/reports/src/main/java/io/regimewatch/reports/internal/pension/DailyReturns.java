package io.regimewatch.reports.internal.pension;

import io.regimewatch.model.internal.calendar.YearLength;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.studies.portfolio.PriceHistory;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One fund's log returns from each of its prices to the next, so that they add up to what its first and last price say.
 */
final class DailyReturns {
    private static final int LONGEST_HOLIDAY = 14;

    /** A fund that loses on more than this share of its days does more than earn interest. */
    private static final double MOST_LOSING_DAYS = 0.02;

    private final String fund;
    private final double[] values;
    private final YearLength year;

    private DailyReturns(String fund, double[] values, YearLength year) {
        this.fund = fund;
        this.values = values;
        this.year = year;
    }

    /** The returns between some of a fund's dates. Tells of those that span a suspension. */
    static DailyReturns of(PriceHistory fund, List<LocalDate> dates, Consumer<String> notes) {
        double[] prices = dates.stream()
                .mapToDouble(date -> Objects.requireNonNull(fund.prices().get(date)))
                .toArray();
        double[] values = new double[Math.max(0, prices.length - 1)];
        Arrays.setAll(values, day -> Math.log(prices[day + 1] / prices[day]));
        List<LocalDate> reopenings = IntStream.range(1, dates.size())
                .filter(day -> ChronoUnit.DAYS.between(dates.get(day - 1), dates.get(day)) > LONGEST_HOLIDAY)
                .mapToObj(dates::get)
                .toList();
        if (!reopenings.isEmpty()) {
            notes.accept(fund.instrument() + ": " + Numbers.count(reopenings.size(), "gap") + " of more than "
                    + LONGEST_HOLIDAY
                    + (reopenings.size() == 1 ? " days, ending on " : " days, the first ending on ") + reopenings.get(0)
                    + ". The move across a gap counts as one return.");
        }
        if (accrues(values, dates)) {
            notes.accept(fund.instrument()
                    + " earns interest by the calendar day, so what it earns over a weekend or a holiday is"
                    + " spread evenly, and is no tail.");
            return new DailyReturns(fund.instrument(), evenlyAccrued(values, dates), YearLength.of(dates));
        }
        return new DailyReturns(fund.instrument(), values, YearLength.of(dates));
    }

    /** All of a fund's returns. */
    static DailyReturns of(PriceHistory fund) {
        return of(fund, List.copyOf(fund.prices().keySet()), note -> {});
    }

    int daysAYear() {
        return (int) Math.max(1, Math.round(year.days()));
    }

    YearLength year() {
        return year;
    }

    String fund() {
        return fund;
    }

    /** The returns; not to be changed. */
    double[] values() {
        return values;
    }

    /** The log returns of every run of a year's days; none under three years. */
    double[] pastYears() {
        double[] totals = values.clone();
        int days = daysAYear();
        for (int day = 1; day < totals.length; day++) {
            totals[day] += totals[day - 1];
        }
        return IntStream.range(days - 1, totals.length < 3 * days ? 0 : totals.length)
                .mapToDouble(day -> totals[day] - (day < days ? 0 : totals[day - days]))
                .toArray();
    }

    /** Whether a fund next to never loses, and gains clearly more over several calendar days than over one. */
    private static boolean accrues(double[] values, List<LocalDate> dates) {
        Map<Boolean, Double> byBreak = IntStream.range(0, values.length)
                .boxed()
                .collect(Collectors.partitioningBy(
                        day -> dates.get(day).plusDays(1).isBefore(dates.get(day + 1)),
                        Collectors.averagingDouble(day -> values[day])));
        return Arrays.stream(values).filter(value -> value < 0).count() <= MOST_LOSING_DAYS * values.length
                && byBreak.getOrDefault(false, 0.0) > 0
                && byBreak.getOrDefault(true, 0.0) > 1.5 * byBreak.getOrDefault(false, 0.0);
    }

    /** Each move as its rate over the calendar days since the last move, which a rounded price puts days apart. The total stays. */
    private static double[] evenlyAccrued(double[] values, List<LocalDate> dates) {
        double[] rates = new double[values.length];
        for (int from = 0, day = 0; day < values.length; day++) {
            if (values[day] != 0) {
                Arrays.fill(
                        rates,
                        from,
                        day + 1,
                        values[day] / ChronoUnit.DAYS.between(dates.get(from), dates.get(day + 1)));
                from = day + 1;
            }
        }
        double scale = Arrays.stream(values).sum() / Arrays.stream(rates).sum();
        return Arrays.stream(rates).map(rate -> scale * rate).toArray();
    }
}
