package io.regimewatch.studies.portfolio.risk;

import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.studies.portfolio.DayWeights;
import io.regimewatch.studies.portfolio.Portfolio;
import io.regimewatch.studies.portfolio.RegimeHistory;
import io.regimewatch.studies.portfolio.ReturnTable;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;

/**
 * The days ahead, given today's regime and a stressed chain. A day that takes the chain from one regime to another is
 * one of history's days that took the same step, so the falls that set off an alarm become k times as frequent.
 *
 * <p>A step that history has seldom taken borrows the days on which stocks' label did the same, then those that ended
 * with the same stock label, then all.
 */
public final class RegimeOutlook {
    private static final int FEWEST_CHANGES = 5;
    private static final int REGIMES = Regime.ALL.size();

    private final RegimeHistory history;
    private final Regime today;
    private final RealMatrix chain;
    private final int[][][] pools = new int[REGIMES][REGIMES][];

    private RegimeOutlook(RegimeHistory history, Regime today, TransitionMatrix matrix) {
        this.history = history;
        this.today = today;
        chain = new Array2DRowRealMatrix(REGIMES, REGIMES);
        for (Regime from : Regime.ALL) {
            for (Regime to : Regime.ALL) {
                chain.setEntry(from.index(), to.index(), matrix.get(from, to));
                pools[from.index()][to.index()] = pool(from, to);
            }
        }
    }

    public static RegimeOutlook of(RegimeHistory history, Regime today, TransitionMatrix stressed) {
        return new RegimeOutlook(history, today, stressed);
    }

    /** Whether history has too few days in today's regime, so that others stand in. */
    public boolean borrows() {
        return matching(day -> history.before(day) == today && history.after(day) == today).length
                < RegimeHistory.FEWEST_DAYS;
    }

    /** The chance that a day within the horizon is each of history's days. */
    DayWeights weights(int horizon) {
        double[] visits = new double[REGIMES];
        double[] chances = new double[REGIMES];
        chances[today.index()] = 1;
        for (int day = 0; day < horizon; day++) {
            visits = MathArrays.ebeAdd(visits, chances);
            chances = chain.preMultiply(chances);
        }
        double[] weights = new double[history.days()];
        for (int from = 0; from < REGIMES; from++) {
            for (int to = 0; to < REGIMES; to++) {
                for (int day : pools[from][to]) {
                    weights[day] += visits[from] * chain.getEntry(from, to) / pools[from][to].length;
                }
            }
        }
        return DayWeights.of(weights);
    }

    /** The returns of a portfolio, bought and held, along paths of the chain made of history's days. */
    Sample resample(Portfolio portfolio, ReturnTable table, RiskSettings settings, UniformRandomProvider random) {
        double[] weights = portfolio.weights();
        double[][] days = new Array2DRowRealMatrix(
                        portfolio.instruments().stream().map(table::logReturns).toArray(double[][]::new), false)
                .transpose()
                .getData();
        List<DiscreteSampler> steps = Regime.ALL.stream()
                .<DiscreteSampler>map(from -> GuideTableDiscreteSampler.of(random, chain.getRow(from.index())))
                .toList();
        double[] returns = new double[settings.paths()];
        for (int path = 0; path < returns.length; path++) {
            double[] growth = new double[weights.length];
            int regime = today.index();
            for (int step = 0; step < settings.horizon(); step++) {
                int next = steps.get(regime).sample();
                int[] pool = pools[regime][next];
                double[] day = days[pool[random.nextInt(pool.length)]];
                for (int i = 0; i < growth.length; i++) {
                    growth[i] += day[i];
                }
                regime = next;
            }
            for (int i = 0; i < growth.length; i++) {
                returns[path] += weights[i] * Math.expm1(growth[i]);
            }
        }
        return Sample.of(returns);
    }

    private int[] pool(Regime from, Regime to) {
        IntPredicate sameStep = day -> history.before(day) == from && history.after(day) == to;
        IntPredicate sameEnd = day -> history.after(day).stockCrisis() == to.stockCrisis();
        IntPredicate sameForStocks = sameEnd.and(day -> history.before(day).stockCrisis() == from.stockCrisis());
        int fewest = from == to ? RegimeHistory.FEWEST_DAYS : FEWEST_CHANGES;
        return Stream.of(sameStep, sameForStocks, sameEnd)
                .map(this::matching)
                .filter(days -> days.length >= fewest)
                .findFirst()
                .orElseGet(() -> matching(day -> true));
    }

    private int[] matching(IntPredicate test) {
        return IntStream.range(0, history.days()).filter(test).toArray();
    }
}
