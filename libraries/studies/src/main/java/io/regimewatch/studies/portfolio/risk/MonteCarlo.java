package io.regimewatch.studies.portfolio.risk;

import io.regimewatch.model.risk.Sample;
import io.regimewatch.studies.portfolio.Portfolio;
import io.regimewatch.studies.portfolio.ReturnMoments;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Draws the holdings' log returns over the horizon, with mean μh and covariance Σh, and revalues the portfolio. The
 * Student-t draws are the normal ones times √((ν − 2)/χ²), which keeps the covariance and makes all holdings fall
 * together in the tail.
 */
record MonteCarlo(Sample normal, Sample student) {
    static MonteCarlo of(Portfolio portfolio, ReturnMoments logs, RiskSettings settings, UniformRandomProvider random) {
        List<String> held = portfolio.instruments();
        double[] weights = portfolio.weights();
        double[] drift = logs.mean(held).mapMultiply(settings.horizon()).toArray();
        RealMatrix root = root(logs.covariance(held, held).scalarMultiply(settings.horizon()));
        ContinuousSampler gaussian = ZigguratSampler.NormalizedGaussian.of(random);
        ContinuousSampler chiSquare = AhrensDieterMarsagliaTsangGammaSampler.of(random, settings.degrees() / 2, 2);
        double[] normal = new double[settings.paths()];
        double[] student = new double[settings.paths()];
        double[] draws = new double[held.size()];
        for (int path = 0; path < settings.paths(); path++) {
            Arrays.setAll(draws, i -> gaussian.sample());
            double[] moves = root.operate(draws);
            double stretch = Math.sqrt((settings.degrees() - 2) / chiSquare.sample());
            for (int i = 0; i < moves.length; i++) {
                normal[path] += weights[i] * Math.expm1(drift[i] + moves[i]);
                student[path] += weights[i] * Math.expm1(drift[i] + bounded(stretch * moves[i], moves[i]));
            }
        }
        return new MonteCarlo(Sample.of(normal), Sample.of(student));
    }

    /** The exponential of a Student-t has no mean, so a short position would have no CVaR: stop at a tenfold rise. */
    private static double bounded(double stretched, double move) {
        return Math.min(stretched, Math.max(move, Math.log(10)));
    }

    /** A matrix R with RRᵀ = Σ. Unlike Cholesky's it exists for cash, and for holdings that repeat each other. */
    private static RealMatrix root(RealMatrix covariance) {
        SingularValueDecomposition parts = new SingularValueDecomposition(covariance);
        double[] scales =
                Arrays.stream(parts.getSingularValues()).map(Math::sqrt).toArray();
        return new Array2DRowRealMatrix(
                parts.getU().multiply(new DiagonalMatrix(scales)).getData(), false);
    }
}
