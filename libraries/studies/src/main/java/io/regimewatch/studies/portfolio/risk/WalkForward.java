package io.regimewatch.studies.portfolio.risk;

import io.regimewatch.model.internal.signal.Breaches;
import io.regimewatch.model.internal.signal.FilteredVolatility;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.studies.portfolio.Holding;
import io.regimewatch.studies.portfolio.Portfolio;
import io.regimewatch.studies.portfolio.RegimeHistory;
import io.regimewatch.studies.portfolio.ReturnTable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Each day's one-day VaR as it could have been estimated the evening before, against what then happened.
 *
 * <p>Filled returns come from a regression on later prices, so none is used. On a day when some holdings have no
 * return, the others are scaled up if they are four fifths of the gross weight; otherwise the day is skipped.
 */
public final class WalkForward {
    /** An estimate rests on at most so many of the latest days that qualify: ten years. */
    public static final int WINDOW = 2520;

    private static final int FEWEST_DAYS = 250;
    private static final int FEWEST_IN_REGIME = 100;
    private static final double LEAST_COVER = 0.8;
    private static final int MONTH = 21;

    private final double level;
    private final List<Day> days;

    private WalkForward(double level, List<Day> days) {
        this.level = level;
        this.days = List.copyOf(days);
    }

    /** The two estimates of one VaR. */
    public record Forecast(double normal, double historical) {}

    /**
     * One tested day.
     *
     * @param regime as known the evening before
     * @param inRegime from the earlier days that followed the same regime, or the same stock label if those are few
     * @param filtered the VaR by the filtered method; NaN until that has two years
     */
    public record Day(
            LocalDate date, double result, Regime regime, Forecast overall, Forecast inRegime, double filtered) {
        /** A day with no filtered VaR. */
        public Day(LocalDate date, double result, Regime regime, Forecast overall, Forecast inRegime) {
            this(date, result, regime, overall, inRegime, Double.NaN);
        }
    }

    /**
     * Walks through a history of the holdings' own returns.
     *
     * @param live the first close whose regime was known on its own day; no day is tested before it
     */
    public static WalkForward of(
            Portfolio portfolio, ReturnTable own, RegimeHistory regimes, LocalDate live, double level) {
        double[] returns = returns(portfolio, own);
        NormalTail tail = NormalTail.of(level, 1);
        int reach = (int) Math.min(WINDOW + 1, Math.ceil(1 / (1 - level) - 1e-9));
        Past all = new Past(returns.length);
        List<Past> byRegime = Stream.generate(() -> new Past(returns.length))
                .limit(Regime.ALL.size())
                .toList();
        List<Past> byStocks = List.of(new Past(returns.length), new Past(returns.length));
        FilteredVolatility filter = FilteredVolatility.start();
        List<Day> days = new ArrayList<>();
        for (int day = 0; day < returns.length; day++) {
            if (Double.isNaN(returns[day])) {
                continue;
            }
            Regime regime = regimes.before(day);
            List<Past> pasts = List.of(byRegime.get(regime.index()), byStocks.get(regime.stockCrisis() ? 1 : 0), all);
            if (reach <= WINDOW
                    && all.size >= Math.max(FEWEST_DAYS, reach)
                    && !own.closes().get(day).isBefore(live)) {
                Past closest = pasts.stream()
                        .filter(past -> past.size >= Math.max(FEWEST_IN_REGIME, reach))
                        .findFirst()
                        .orElseThrow();
                Forecast overall = all.forecast(tail, level);
                Forecast inRegime = closest.size == all.size ? overall : closest.forecast(tail, level);
                days.add(new Day(
                        own.closes().get(day + 1),
                        returns[day],
                        regime,
                        overall,
                        inRegime,
                        0 - Math.expm1(-filter.valueAtRisk(1 - level))));
            }
            if (returns[day] > -1) {
                filter.add(Math.log1p(returns[day]));
            }
            for (Past past : pasts) {
                past.add(returns[day]);
            }
        }
        return new WalkForward(level, days);
    }

    /** The tested days; none if history is too short for the level. */
    public List<Day> days() {
        return days;
    }

    /** The breaches of one VaR on the days that followed some regimes. */
    public Kupiec breaches(ToDoubleFunction<Day> valueAtRisk, Predicate<Regime> regimes) {
        Breaches found = Breaches.of(breached(valueAtRisk, regimes), 1 - level);
        return new Kupiec(found.days(), found.count(), level);
    }

    /** Whether a VaR was breached, for each day that followed some regimes and has that VaR. */
    public boolean[] breached(ToDoubleFunction<Day> valueAtRisk, Predicate<Regime> regimes) {
        List<Day> counted = days.stream()
                .filter(day -> regimes.test(day.regime()) && !Double.isNaN(valueAtRisk.applyAsDouble(day)))
                .toList();
        boolean[] breached = new boolean[counted.size()];
        for (int i = 0; i < breached.length; i++) {
            breached[i] = -counted.get(i).result() > valueAtRisk.applyAsDouble(counted.get(i));
        }
        return breached;
    }

    /**
     * The share by which one VaR's quantile loss is below another's. That loss is least for the true quantile
     * (Koenker and Bassett, 1978), so unlike a count it also charges for a VaR that is needlessly high. The error is
     * from the sums of whole months, since bad days come together.
     */
    public Estimate improvement(ToDoubleFunction<Day> valueAtRisk, ToDoubleFunction<Day> baseline) {
        double[] months = new double[(days.size() + MONTH - 1) / MONTH];
        double total = 0;
        for (int i = 0; i < days.size(); i++) {
            double loss = quantileLoss(days.get(i), baseline);
            months[i / MONTH] += loss - quantileLoss(days.get(i), valueAtRisk);
            total += loss;
        }
        if (total == 0 || months.length < 2) {
            return new Estimate(Double.NaN, Double.NaN);
        }
        Sample gains = Sample.of(months);
        return new Estimate(gains.mean() * months.length / total, gains.sd() * Math.sqrt(months.length) / total);
    }

    private double quantileLoss(Day day, ToDoubleFunction<Day> valueAtRisk) {
        double room = day.result() + valueAtRisk.applyAsDouble(day);
        return room >= 0 ? (1 - level) * room : -level * room;
    }

    private static double[] returns(Portfolio portfolio, ReturnTable own) {
        double[] sums = new double[own.size()];
        double[] covered = new double[own.size()];
        double gross = Arrays.stream(portfolio.weights()).map(Math::abs).sum();
        for (Holding holding : portfolio.holdings()) {
            double[] returns = own.simpleReturns(holding.instrument());
            for (int day = 0; day < returns.length; day++) {
                if (!Double.isNaN(returns[day])) {
                    sums[day] += holding.weight() * returns[day];
                    covered[day] += Math.abs(holding.weight()) / gross;
                }
            }
        }
        Arrays.setAll(sums, day -> covered[day] < LEAST_COVER - 1e-9 ? Double.NaN : sums[day] / covered[day]);
        return sums;
    }

    /** Earlier returns. Those of the window are also kept sorted and summed, so that a forecast costs next to nothing. */
    private static final class Past {
        private final double[] returns;
        private final double[] sorted = new double[WINDOW];
        private int size;
        private double sum;
        private double squares;

        Past(int capacity) {
            returns = new double[capacity];
        }

        void add(double value) {
            int kept = Math.min(size, WINDOW);
            if (kept == WINDOW) {
                double oldest = returns[size - WINDOW];
                int place = Arrays.binarySearch(sorted, oldest);
                System.arraycopy(sorted, place + 1, sorted, place, --kept - place);
                sum -= oldest;
                squares -= oldest * oldest;
            }
            int found = Arrays.binarySearch(sorted, 0, kept, value);
            int place = found < 0 ? -found - 1 : found;
            System.arraycopy(sorted, place, sorted, place + 1, kept - place);
            sorted[place] = value;
            sum += value;
            squares += value * value;
            returns[size++] = value;
        }

        /** The historical VaR is the same order statistic as {@link Sample#valueAtRisk}'s. */
        Forecast forecast(NormalTail tail, double level) {
            int days = Math.min(size, WINDOW);
            boolean flat = sorted[0] == sorted[days - 1];
            double mean = flat ? sorted[0] : sum / days;
            double sd = flat ? 0 : Math.sqrt(Math.max(0, squares - sum * mean) / (days - 1));
            return new Forecast(
                    tail.valueAtRisk(mean, sd),
                    0 - sorted[Math.max(0, (int) Math.ceil(days * (1 - level) - 1e-9) - 1)]);
        }
    }
}
