package io.regimewatch.studies.portfolio.risk;

import io.regimewatch.model.risk.Estimate;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * The tail of a sum of h independent normal days: VaR = z·σ√h − μh and CVaR = σ√h·φ(z)/(1 − level) − μh.
 *
 * @param quantile z
 * @param tailMean φ(z)/(1 − level)
 */
record NormalTail(double quantile, double tailMean, int horizon) {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    static NormalTail of(double level, int horizon) {
        double z = NORMAL.inverseCumulativeProbability(level);
        return new NormalTail(z, NORMAL.density(z) / (1 - level), horizon);
    }

    double valueAtRisk(double dailyMean, double dailySd) {
        return quantile * Math.sqrt(horizon) * dailySd - horizon * dailyMean;
    }

    double conditional(double dailyMean, double dailySd) {
        return tailMean * Math.sqrt(horizon) * dailySd - horizon * dailyMean;
    }

    /**
     * Both figures, with the errors of a mean and an SD estimated from so many days. The SD's variance is
     * σ²(κ − 1)/4n, with the kurtosis κ that the days had rather than the normal's.
     */
    TailRisk estimated(double dailyMean, double dailySd, double kurtosis, double days) {
        double ofMean = horizon * dailySd / Math.sqrt(days);
        double ofSd = dailySd * Math.sqrt(horizon * Math.max(0, kurtosis - 1) / (4 * days));
        return new TailRisk(
                new Estimate(valueAtRisk(dailyMean, dailySd), Math.hypot(ofMean, quantile * ofSd)),
                new Estimate(conditional(dailyMean, dailySd), Math.hypot(ofMean, tailMean * ofSd)));
    }
}
