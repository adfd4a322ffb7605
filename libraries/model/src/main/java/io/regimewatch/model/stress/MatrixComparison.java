package io.regimewatch.model.stress;

import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import java.util.Optional;
import java.util.OptionalDouble;

/** Measures the transitions after a break against those before it. */
public final class MatrixComparison {
    private final TransitionMatrix before;
    private final double known;
    private final double priorSpread;

    private MatrixComparison(TransitionCounts before, double priorSpread) {
        this.before = before.matrix();
        this.priorSpread = priorSpread;
        known = before.worsening();
    }

    /** A comparison with these counts, under a normal prior on ln k with this standard deviation. */
    public static MatrixComparison with(TransitionCounts before, double priorSpread) {
        return new MatrixComparison(before, priorSpread);
    }

    /** The posterior of k. Empty if nothing got worse before the break, since no multiple of zero says anything. */
    public Optional<StressEstimate.FromMatrices> estimate(TransitionCounts after) {
        if (known == 0) {
            return Optional.empty();
        }
        double due = 0;
        for (Regime from : Regime.ALL) {
            due += after.days(from) * before.worsening(from);
        }
        return Optional.of(new StressPosterior(after.worsening(), known, due, priorSpread).summary());
    }

    /** A cell's frequency after the break over its probability before. Empty where either is unknown or 0 before. */
    public OptionalDouble ratio(TransitionCounts after, Regime from, Regime to) {
        return after.days(from) == 0 || before.get(from, to) == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(after.get(from, to) / after.days(from) / before.get(from, to));
    }
}
