package io.regimewatch.model.history;

import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.model.scenario.ByStrategy;
import io.regimewatch.model.scenario.Ladder;
import io.regimewatch.model.scenario.SwitchStrategy;
import io.regimewatch.model.scenario.Trading;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * One fund's strategies, walked through history on the labels that were known at the time.
 *
 * @param days the places, in the history, of the days walked
 */
public record Backtest(String fund, List<Integer> days, ByStrategy<Run> runs) {
    /** A fund with fewer days to walk has no backtest. */
    public static final int FEWEST_DAYS = 60;

    /**
     * One strategy, and its fair rival: the mix of the fund and the safest fund, restored daily at no cost, whose
     * volatility is nearest the strategy's.
     *
     * @param fundShare the fund's share of that mix
     */
    public record Run(
            String crisisFund, Performance performance, int switches, double fundShare, Performance fixedMix) {}

    /**
     * Walks a fund over the days on which it, and each fund that it may move to, has a return of its own.
     *
     * @param regimes each day's as-of label
     * @param firstDay the first day after the warm-up
     * @param returnsOf a fund's log return on each day, NaN where it has none
     */
    public static Optional<Backtest> of(
            String fund,
            Ladder ladder,
            List<Regime> regimes,
            int firstDay,
            Function<String, double[]> returnsOf,
            Trading trading) {
        List<double[]> needed = SwitchStrategy.ALL.stream()
                .map(strategy -> returnsOf.apply(ladder.crisisFund(fund, strategy)))
                .toList();
        List<Integer> days = IntStream.range(firstDay, regimes.size())
                .filter(day -> needed.stream().noneMatch(returns -> Double.isNaN(returns[day])))
                .boxed()
                .toList();
        if (days.size() < FEWEST_DAYS) {
            return Optional.empty();
        }
        Function<SwitchStrategy, double[]> held = strategy -> {
            double[] returns = needed.get(SwitchStrategy.ALL.indexOf(strategy));
            return days.stream().mapToDouble(day -> returns[day]).toArray();
        };
        double[] own = held.apply(SwitchStrategy.A);
        double[] safest = held.apply(SwitchStrategy.C);
        return Optional.of(new Backtest(fund, days, ByStrategy.of(strategy -> {
            String crisisFund = ladder.crisisFund(fund, strategy);
            double[] returns = held.apply(strategy);
            int switches = 0;
            boolean away = false;
            for (int i = 0; i < returns.length && !crisisFund.equals(fund); i++) {
                int seen = days.get(i) - trading.lagDays();
                boolean leave = seen >= 0 && regimes.get(seen).stockCrisis();
                returns[i] = (leave ? returns[i] : own[i]) - (leave == away ? 0 : trading.logCost());
                switches += leave == away ? 0 : 1;
                away = leave;
            }
            Performance performance = new Performance(returns);
            double share = switches == 0 ? 1 : shareWith(performance.volatility(), own, safest);
            return new Run(crisisFund, performance, switches, share, mix(share, own, safest));
        })));
    }

    /** Volatility is convex in the share, so the largest share that stays within it lies right of the calmest mix. */
    private static double shareWith(double volatility, double[] fund, double[] safest) {
        UnivariateFunction excess = share -> mix(share, fund, safest).volatility() - volatility;
        if (excess.value(1) <= 0) {
            return 1;
        }
        Sample bold = Sample.of(fund);
        Sample safe = Sample.of(safest);
        double covariance = bold.correlation(safe) * bold.sd() * safe.sd();
        double spread = bold.sd() * bold.sd() + safe.sd() * safe.sd() - 2 * covariance;
        double calmest = spread > 0 ? Math.max(0, Math.min(1, (safe.sd() * safe.sd() - covariance) / spread)) : 1;
        return excess.value(calmest) >= 0 ? calmest : new BrentSolver(1e-9).solve(100, excess, calmest, 1);
    }

    private static Performance mix(double share, double[] fund, double[] safest) {
        double[] returns = fund.clone();
        if (share < 1) {
            Arrays.setAll(
                    returns, day -> Math.log1p(share * Math.expm1(fund[day]) + (1 - share) * Math.expm1(safest[day])));
        }
        return new Performance(returns);
    }
}
