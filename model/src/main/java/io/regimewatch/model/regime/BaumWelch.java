package io.regimewatch.model.regime;

import java.util.function.ToDoubleFunction;

/** Fits a two-state model by expectation-maximisation. */
final class BaumWelch {
    /** A fit ends with the first step that changes the log-likelihood by less than this. */
    static final double TOLERANCE = 1e-4;

    private static final int MOST_STEPS = 200;

    private final Density density;
    private final double stayPseudoCount;
    private final double leavePseudoCount;

    BaumWelch(Density density, double stayPseudoCount, double leavePseudoCount) {
        this.density = density;
        this.stayPseudoCount = stayPseudoCount;
        this.leavePseudoCount = leavePseudoCount;
    }

    /** The fit whose first day follows the stationary distribution. */
    Fit fit(double[] returns, Hmm start) {
        return fit(new Trellis(density, returns), start, Hmm::crisisShare);
    }

    /** Leaves the trellis after a forward pass under the fitted model. */
    Fit fit(Trellis trellis, Hmm start, ToDoubleFunction<Hmm> firstCrisis) {
        Hmm model = start;
        double previous = Double.NEGATIVE_INFINITY;
        for (int steps = 0; ; steps++) {
            double logLikelihood = trellis.forward(model, firstCrisis.applyAsDouble(model));
            if (Math.abs(logLikelihood - previous) < TOLERANCE || steps == MOST_STEPS) {
                return new Fit(model, logLikelihood, trellis.lastProbability(), steps);
            }
            previous = logLikelihood;
            model = trellis.backward(model).maximised(model, stayPseudoCount, leavePseudoCount);
        }
    }

    /** A fitted model, with its filtered P(crisis) on the last day. */
    record Fit(Hmm model, double logLikelihood, double lastProbability, int steps) {}
}
