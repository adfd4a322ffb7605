package io.regimewatch.model.regime;

import java.util.function.ToDoubleFunction;

/** Fits a two-state model by expectation-maximisation, {@linkplain Extrapolation accelerated} near the end. */
final class BaumWelch {
    /** A fit ends with the first step that changes the log-likelihood by less than this. */
    static final double TOLERANCE = 1e-4;

    private static final int MOST_STEPS = 200;

    /** While steps gain more than this, the path still bends, and an extrapolation could jump to another optimum. */
    private static final double NEAR = 1;

    /** The stationary first day is not part of the maximisation, so even a plain step can lose a little. */
    private static final double SETBACK = 0.05;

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
        Extrapolation extrapolation = new Extrapolation();
        Hmm model = start;
        Hmm plain = start;
        double lastLikelihood = Double.NEGATIVE_INFINITY;
        double lastObjective = Double.NEGATIVE_INFINITY;
        for (int steps = 0; ; steps++) {
            double logLikelihood = trellis.forward(model, firstCrisis.applyAsDouble(model));
            double gain = logLikelihood + logPrior(model) - lastObjective;
            if (gain < -SETBACK && !model.equals(plain)) {
                extrapolation.forget();
                model = plain;
            } else if (Math.abs(logLikelihood - lastLikelihood) < TOLERANCE || steps >= MOST_STEPS) {
                return new Fit(model, logLikelihood, trellis.lastProbability(), steps);
            } else {
                if (steps > 0 && gain > NEAR) {
                    extrapolation.forget();
                }
                lastLikelihood = logLikelihood;
                lastObjective = logLikelihood + logPrior(model);
                Expectations sums = trellis.backward(model);
                plain = sums.maximised(model, stayPseudoCount, leavePseudoCount);
                model = extrapolation.next(model, plain, sums);
            }
        }
    }

    private double logPrior(Hmm model) {
        return stayPseudoCount * StrictMath.log((1 - model.enter()) * (1 - model.leave()))
                + leavePseudoCount * StrictMath.log(model.enter() * model.leave());
    }

    /** A fitted model, with its filtered P(crisis) on the last day. */
    record Fit(Hmm model, double logLikelihood, double lastProbability, int steps) {}
}
