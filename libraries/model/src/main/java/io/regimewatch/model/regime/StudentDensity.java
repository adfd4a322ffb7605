package io.regimewatch.model.regime;

import org.apache.commons.math3.special.Gamma;

/**
 * Student's t with ν degrees of freedom: f(x) ∝ (ν + z²)^−(ν+1)/2 / σ, with z = (x − μ)/σ. In a fit, a day weighs
 * w = (ν + 1)/(ν + z²), so outliers count for less. See Liu and Rubin (1995), "ML estimation of the t distribution
 * using EM and its extensions".
 */
final class StudentDensity implements Density {
    private static final double TINY = 1e-200;

    private final int degrees;
    private final double power;

    /** The c in log f = c + power · log w − log σ. */
    private final double constant;

    StudentDensity(int degrees) {
        this.degrees = degrees;
        power = (degrees + 1) / 2.0;
        constant = Gamma.logGamma(power)
                - Gamma.logGamma(degrees / 2.0)
                - 0.5 * StrictMath.log(degrees * Math.PI)
                + power * StrictMath.log(degrees / (degrees + 1.0));
    }

    @Override
    public double log(Hmm.State state, double logReturn) {
        double z = (logReturn - state.mean()) / state.scale();
        return constant + power * StrictMath.log((degrees + 1) / (degrees + z * z)) - StrictMath.log(state.scale());
    }

    @Override
    public double weigh(Hmm model, double[] returns, double[] ratios, double[] calmWeights, double[] crisisWeights) {
        int days = returns.length;
        weights(model.calm(), returns, calmWeights);
        weights(model.crisis(), returns, crisisWeights);
        double scales = model.crisis().scale() / model.calm().scale();
        if (degrees == 8) {
            for (int day = 0; day < days; day++) {
                double base = calmWeights[day] / crisisWeights[day];
                double square = base * base;
                ratios[day] = scales * square * square * Math.sqrt(base);
            }
        } else {
            for (int day = 0; day < days; day++) {
                ratios[day] = scales * raised(Math.sqrt(calmWeights[day] / crisisWeights[day]), degrees + 1);
            }
        }
        for (int day = 0; day < days; day++) {
            ratios[day] = Math.max(1 / LARGEST_RATIO, Math.min(LARGEST_RATIO, ratios[day]));
        }
        return days * (constant - StrictMath.log(model.crisis().scale())) + power * sumOfLogs(crisisWeights, days);
    }

    private void weights(Hmm.State state, double[] returns, double[] out) {
        double mean = state.mean();
        double variance = state.scale() * state.scale();
        double numerator = (degrees + 1) * variance;
        double offset = degrees * variance;
        for (int day = 0; day < returns.length; day++) {
            double gap = returns[day] - mean;
            out[day] = numerator / (offset + gap * gap);
        }
    }

    private static double raised(double base, int exponent) {
        double result = 1;
        double square = base;
        for (int rest = exponent; rest != 0; rest >>= 1) {
            result *= (rest & 1) == 0 ? 1 : square;
            square *= square;
        }
        return result;
    }

    /** Multiplies the values up, and takes a logarithm only when the product nears the end of a double's range. */
    private static double sumOfLogs(double[] values, int days) {
        double sum = 0;
        double product = 1;
        int day = 0;
        for (; day + 3 < days; day += 4) {
            product *= (values[day] * values[day + 1]) * (values[day + 2] * values[day + 3]);
            if (product < TINY || product > 1 / TINY) {
                sum += StrictMath.log(product);
                product = 1;
            }
        }
        for (; day < days; day++) {
            product *= values[day];
        }
        return sum + StrictMath.log(product);
    }
}
