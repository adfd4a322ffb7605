package io.regimewatch.studies.pension.tails;

import java.util.Arrays;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;

/**
 * How well a law fits some returns.
 *
 * @param kolmogorovSmirnov the largest gap between the two distribution functions
 * @param pValue Kolmogorov's limit for that gap. It is too high for a law that was fitted to the same returns, so a
 *     rejection stands and a pass proves little
 * @param andersonDarling A², which weighs the tails more
 */
public record Goodness(
        int days, double logLikelihood, double kolmogorovSmirnov, double pValue, double andersonDarling) {
    /** A normal law gives a crash a probability that rounds to 0, and A² would be infinite. */
    private static final double LEAST_TAIL = 1e-16;

    static Goodness of(Law law, double[] returns) {
        double[] sorted = returns.clone();
        Arrays.sort(sorted);
        int n = sorted.length;
        double logLikelihood = 0;
        double gap = 0;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double below = law.cumulative(sorted[i]);
            logLikelihood += law.logDensity(sorted[i]);
            gap = Math.max(gap, Math.max(below - (double) i / n, (i + 1.0) / n - below));
            sum += (2.0 * i + 1) * Math.log(Math.max(LEAST_TAIL, below))
                    + (2.0 * (n - i) - 1) * Math.log(Math.max(LEAST_TAIL, 1 - below));
        }
        double pValue = 1 - new KolmogorovSmirnovTest().ksSum(gap * Math.sqrt(n), 1e-20, 100_000);
        return new Goodness(n, logLikelihood, gap, Math.max(0, Math.min(1, pValue)), -n - sum / n);
    }
}
