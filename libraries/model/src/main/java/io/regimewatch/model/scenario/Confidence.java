package io.regimewatch.model.scenario;

import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.risk.Statistic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * How often a choice survives another history. A resample draws each pool's days again, with replacement, and each row
 * of the matrix, and each chance of a flag, from its posterior (Efron, 1979; Rubin, 1981).
 *
 * <p>No paths are run. A resample's mean and SD are exact; its CVaR lies as many SDs below its mean as the simulation's
 * did; and its downside deviation is that of a normal. The choice then follows the same rule as the simulation's.
 */
public final class Confidence {

    // Nothing is sampled from it, so it needs no generator.
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private final Simulation simulation;
    private final TransitionCounts evidence;
    private final UnaryOperator<TransitionMatrix> stress;

    private Confidence(Simulation simulation, TransitionCounts evidence, UnaryOperator<TransitionMatrix> stress) {
        this.simulation = simulation;
        this.evidence = evidence;
        this.stress = stress;
    }

    /**
     * The confidence in a simulation's choices under one stress.
     *
     * @param evidence the counts behind the unstressed matrix, prior included
     * @param stress what is done to a matrix before paths are drawn from it; it must accept any matrix
     */
    public static Confidence of(
            Simulation simulation, TransitionCounts evidence, UnaryOperator<TransitionMatrix> stress) {
        return new Confidence(simulation, evidence, stress);
    }

    /** For each fund's comparison, in the ladder's order, the share of resamples in which the same strategy wins. */
    public List<Double> shares(List<Comparison> comparisons, int resamples, Workers workers) {
        if (resamples < 1 || comparisons.size() != simulation.pools().funds().size()) {
            throw new IllegalArgumentException(
                    "confidence needs at least one resample, and a comparison for each fund");
        }
        List<List<SwitchStrategy>> winners = workers.map(resamples, resample -> winners(comparisons, resample));
        return IntStream.range(0, comparisons.size())
                .mapToObj(fund -> (double) winners.stream()
                                .filter(won -> won.get(fund)
                                        == comparisons.get(fund).choice().strategy())
                                .count()
                        / resamples)
                .toList();
    }

    private List<SwitchStrategy> winners(List<Comparison> comparisons, int resample) {
        UniformRandomProvider random = new SplitMix64(simulation.seeds().resample(resample));
        TransitionMatrix matrix = stress.apply(evidence.draw(random));
        PoolMoments returns = PoolMoments.resampled(simulation.pools(), random);
        FlagChain flags = simulation.pools().days().flagChain();
        List<ByStrategy<Moments>> moments =
                simulation.exactMoments(matrix, flags == null ? null : flags.draw(random), returns);
        List<SwitchStrategy> winners = new ArrayList<>();
        for (int fund = 0; fund < comparisons.size(); fund++) {
            Comparison simulated = comparisons.get(fund);
            ByStrategy<Moments> exact = moments.get(fund);
            winners.add(simulated
                    .choose(ByStrategy.of(strategy -> merits(exact.get(strategy), simulated.outcome(strategy))))
                    .strategy());
        }
        return winners;
    }

    private static Merits merits(Moments exact, Outcome simulated) {
        double mean = exact.mean();
        double sd = exact.sd();
        double simulatedSd = simulated.get(Statistic.SD).value();
        if (sd == 0 || simulatedSd == 0) {
            return new Merits(mean, Math.max(0, -mean), -mean, 0);
        }
        double tailDepth = (simulated.get(Statistic.CONDITIONAL_VALUE_AT_RISK).value()
                        + simulated.get(Statistic.MEAN).value())
                / simulatedSd;
        double sharpe = mean / sd;
        // For a normal, E[min(X, 0)²] = (μ² + σ²)·Φ(−μ/σ) − μσ·φ(μ/σ).
        double shortfall =
                (mean * mean + sd * sd) * NORMAL.cumulativeProbability(-sharpe) - mean * sd * NORMAL.density(sharpe);
        return new Merits(mean, Math.sqrt(Math.max(0, shortfall)), tailDepth * sd - mean, sharpe);
    }
}
