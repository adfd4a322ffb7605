package io.regimewatch.model.scenario;

import io.regimewatch.model.risk.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A fund's returns, with the days that it lacks filled in: r = α + Σβⱼ·fⱼ + e, where α and β are the least-squares fit
 * to the factors f on the fund's own days, and e is one of that fit's residuals, drawn at random. Without e the filled
 * days would be calmer than the fund is.
 */
public final class FilledReturns {

    private final double[] returns;
    /** The residual drawn for each filled day, and NaN on the fund's own. */
    private final double[] drawn;

    private final int ownDays;
    private final double intercept;
    private final List<Double> betas;
    private final double rSquared;

    private FilledReturns(
            double[] returns, double[] drawn, int ownDays, double intercept, List<Double> betas, double rSquared) {
        this.returns = returns;
        this.drawn = drawn;
        this.ownDays = ownDays;
        this.intercept = intercept;
        this.betas = betas;
        this.rSquared = rSquared;
    }

    /**
     * Fills a fund's returns. Factors that are flat, or repeat each other, are allowed.
     *
     * @param returns one per day, NaN where the fund has none; it needs more of its own than there are factors
     * @param factors one or more series of finite returns on the same days
     */
    public static FilledReturns of(double[] returns, List<double[]> factors, UniformRandomProvider random) {
        int[] own = IntStream.range(0, returns.length)
                .filter(day -> !Double.isNaN(returns[day]))
                .toArray();
        requireEnough(returns.length, own.length, factors);
        Sample fund = Sample.of(on(own, returns));
        List<Sample> seen =
                factors.stream().map(factor -> Sample.of(on(own, factor))).toList();
        RealMatrix centred = new Array2DRowRealMatrix(own.length, factors.size());
        for (int j = 0; j < factors.size(); j++) {
            for (int i = 0; i < own.length && seen.get(j).sd() > 0; i++) {
                centred.setEntry(i, j, factors.get(j)[own[i]] - seen.get(j).mean());
            }
        }
        RealVector target = new ArrayRealVector(on(own, returns), false).mapSubtractToSelf(fund.mean());
        RealVector betas = new SingularValueDecomposition(centred).getSolver().solve(target);
        RealVector residuals = target.subtract(centred.operate(betas));
        double intercept = fund.mean()
                - betas.dotProduct(new ArrayRealVector(
                        seen.stream().mapToDouble(Sample::mean).toArray()));

        double[] filled = returns.clone();
        double[] drawn = new double[filled.length];
        Arrays.fill(drawn, Double.NaN);
        for (int day = 0; day < filled.length; day++) {
            if (Double.isNaN(filled[day])) {
                drawn[day] = residuals.getEntry(random.nextInt(own.length));
                filled[day] = intercept + drawn[day];
                for (int j = 0; j < factors.size(); j++) {
                    filled[day] += betas.getEntry(j) * factors.get(j)[day];
                }
            }
        }
        double explained = fund.sd() == 0 ? 0 : 1 - residuals.dotProduct(residuals) / target.dotProduct(target);
        return new FilledReturns(
                filled,
                drawn,
                own.length,
                intercept,
                Arrays.stream(betas.toArray()).boxed().toList(),
                Math.max(0, explained));
    }

    /** A return for every day: the fund's own where it has one. */
    public double[] returns() {
        return returns.clone();
    }

    /** The returns, with the drawn residuals {@linkplain PooledDays#centred centred} within each pool. */
    public double[] returnsIn(PooledDays days) {
        double[] centred = days.centred(drawn);
        Arrays.setAll(centred, day -> returns[day] + (Double.isNaN(drawn[day]) ? 0 : centred[day] - drawn[day]));
        return centred;
    }

    /** The returns with no residual drawn: on a filled day, the fit's best guess α + Σβⱼ·fⱼ. */
    public double[] expectedReturns() {
        double[] expected = new double[returns.length];
        Arrays.setAll(expected, day -> Double.isNaN(drawn[day]) ? returns[day] : returns[day] - drawn[day]);
        return expected;
    }

    public int ownDays() {
        return ownDays;
    }

    /** The share of days that were filled, from 0 to 1. */
    public double filledShare() {
        return (double) (returns.length - ownDays) / returns.length;
    }

    public double intercept() {
        return intercept;
    }

    /** The fund's slope on each factor. */
    public List<Double> betas() {
        return betas;
    }

    /** The share of the variance of the fund's own returns that the factors explain; 0 for a flat fund. */
    public double rSquared() {
        return rSquared;
    }

    private static void requireEnough(int days, int ownDays, List<double[]> factors) {
        if (factors.isEmpty()
                || factors.stream()
                        .anyMatch(f -> f.length != days || !Arrays.stream(f).allMatch(Double::isFinite))) {
            throw new IllegalArgumentException(
                    "filling needs one or more factors, each with a finite return on all " + days + " days");
        }
        if (ownDays <= factors.size()) {
            throw new IllegalArgumentException("a fund with " + ownDays + " returns of its own cannot be regressed on "
                    + factors.size() + " factors");
        }
    }

    private static double[] on(int[] days, double[] series) {
        return Arrays.stream(days).mapToDouble(day -> series[day]).toArray();
    }
}
