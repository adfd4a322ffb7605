package io.regimewatch.studies.pension.selection;

import io.regimewatch.model.InputException;
import io.regimewatch.model.risk.Sample;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;

/** The law of a year's rate, such as a fund's simple return, as 2,000 equally likely values in rising order. */
public final class AnnualLaw {
    private static final int POINTS = 2000;
    private static final int KNOTS = 400;

    private final double[] values;

    private AnnualLaw(double[] values) {
        this.values = values;
    }

    /** The law of a quantile function. */
    public static AnnualLaw of(DoubleUnaryOperator quantile) {
        double[] values = new double[POINTS];
        Arrays.setAll(values, i -> quantile.applyAsDouble((i + 0.5) / POINTS));
        return new AnnualLaw(values);
    }

    /**
     * The simple return whose log follows a law, given that it lies between two values. A stable log return needs
     * this: its exponential has no finite mean.
     *
     * @param cumulative the log return's distribution function
     */
    public static AnnualLaw ofLogReturn(DoubleUnaryOperator cumulative, double lowest, double highest) {
        double width = (highest - lowest) / KNOTS;
        double[] below = new double[KNOTS + 1];
        Arrays.setAll(below, knot -> cumulative.applyAsDouble(lowest + knot * width));
        if (!(below[KNOTS] > below[0])) {
            throw new InputException("the law has no mass between " + lowest + " and " + highest);
        }
        return of(share -> {
            double wanted = below[0] + share * (below[KNOTS] - below[0]);
            int knot = 0;
            while (below[knot + 1] < wanted) {
                knot++;
            }
            return Math.expm1(lowest + width * (knot + (wanted - below[knot]) / (below[knot + 1] - below[knot])));
        });
    }

    /** A shifted gamma law (Pearson's type III) with three given moments; normal if it has no skew. */
    public static AnnualLaw withMoments(double mean, double sd, double skewness) {
        if (!(Double.isFinite(mean + sd) && sd >= 0 && Math.abs(skewness) <= 4)) {
            throw new InputException(
                    "a law needs an SD of 0 or more and a skewness from −4 to 4, not " + sd + " and " + skewness);
        }
        if (Math.abs(skewness) < 0.01) {
            NormalDistribution normal = new NormalDistribution(null, 0, 1);
            return of(share -> mean + sd * normal.inverseCumulativeProbability(share));
        }
        double shape = 4 / (skewness * skewness);
        GammaDistribution gamma = new GammaDistribution(null, shape, 1);
        return of(share -> mean
                + sd * skewness / 2 * (gamma.inverseCumulativeProbability(skewness > 0 ? share : 1 - share) - shape));
    }

    /** The values, for their moments and quantiles. */
    public Sample sample() {
        return Sample.of(values);
    }

    /** The compound rate of many independent years. */
    public double growth() {
        return Math.expm1(Arrays.stream(values).map(Math::log1p).sum() / POINTS);
    }

    /** The means of some equally likely slices, in rising order. Together they have the law's own mean. */
    double[] slices(int count) {
        double[] means = new double[count];
        for (long piece = 0; piece < (long) count * POINTS; ) {
            long end = Math.min((piece / count + 1) * count, (piece / POINTS + 1) * POINTS);
            means[(int) (piece / POINTS)] += values[(int) (piece / count)] * (end - piece) / POINTS;
            piece = end;
        }
        return means;
    }
}
