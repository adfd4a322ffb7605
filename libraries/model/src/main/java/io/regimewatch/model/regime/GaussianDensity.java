package io.regimewatch.model.regime;

import java.util.Arrays;

/** The normal law: f(x) = exp(−z²/2) / (σ√(2π)), with z = (x − μ)/σ. */
final class GaussianDensity implements Density {
    private static final double LOG_ROOT_TWO_PI = 0.5 * StrictMath.log(2 * Math.PI);

    /** exp(y) is taken as exp(y / 1024) squared ten times. */
    private static final double SHRINK = 1.0 / 1024;

    private static final double LARGEST_EXPONENT = SHRINK * StrictMath.log(LARGEST_RATIO);

    @Override
    public double log(Hmm.State state, double logReturn) {
        double z = (logReturn - state.mean()) / state.scale();
        return -0.5 * z * z - StrictMath.log(state.scale()) - LOG_ROOT_TWO_PI;
    }

    @Override
    public double weigh(Hmm model, double[] returns, double[] ratios, double[] calmWeights, double[] crisisWeights) {
        int days = returns.length;
        halfSquares(model.calm(), returns, calmWeights);
        halfSquares(model.crisis(), returns, crisisWeights);
        double logScales = StrictMath.log(model.crisis().scale() / model.calm().scale());
        double sum = 0;
        for (int day = 0; day < days; day++) {
            sum += crisisWeights[day];
        }
        for (int day = 0; day < days; day++) {
            double exponent = SHRINK * (logScales + crisisWeights[day] - calmWeights[day]);
            ratios[day] = Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent));
        }
        exponentiate(ratios, days);
        Arrays.fill(calmWeights, 0, days, 1);
        Arrays.fill(crisisWeights, 0, days, 1);
        return -sum - days * (StrictMath.log(model.crisis().scale()) + LOG_ROOT_TWO_PI);
    }

    private static void halfSquares(Hmm.State state, double[] returns, double[] out) {
        double mean = state.mean();
        double factor = 0.5 / (state.scale() * state.scale());
        for (int day = 0; day < returns.length; day++) {
            double gap = returns[day] - mean;
            out[day] = factor * gap * gap;
        }
    }

    /** Replaces y / 1024 by exp(y). The relative error is about 1e-12 for |y| ≤ 10, and 1e-7 at the bounds. */
    private static void exponentiate(double[] values, int days) {
        for (int day = 0; day < days; day++) {
            double y = values[day];
            values[day] = 1 + y * (1 + y * (1.0 / 2 + y * (1.0 / 6 + y * (1.0 / 24 + y * (1.0 / 120)))));
        }
        for (int day = 0; day < days; day++) {
            values[day] = fourth(fourth(fourth(fourth(fourth(values[day])))));
        }
    }

    private static double fourth(double value) {
        double square = value * value;
        return square * square;
    }
}
