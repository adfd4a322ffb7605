package io.regimewatch.studies.portfolio;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Holdings' returns as r = α + B·f + e, with factors f of covariance F and residuals e that are taken as independent:
 * Σ = BFBᵀ + D. B is the least-squares fit, and a holding that is itself a factor has no residual.
 */
public final class FactorModel {
    /** The most factors that a user may name. */
    public static final int MOST_FACTORS = 50;

    private final Portfolio portfolio;
    private final List<String> factors;
    private final ReturnMoments moments;
    private final RealMatrix betas;
    private final RealVector specific;

    private FactorModel(Portfolio portfolio, List<String> factors, ReturnMoments moments) {
        this.portfolio = portfolio;
        this.factors = List.copyOf(factors);
        this.moments = moments;
        List<String> held = portfolio.instruments();
        RealMatrix shared = moments.covariance(held, factors);
        betas = factors.containsAll(held)
                ? new Array2DRowRealMatrix(held.size(), factors.size())
                : shared.multiply(moments.precision(factors));
        specific = new ArrayRealVector(held.size());
        for (int i = 0; i < held.size(); i++) {
            int itself = factors.indexOf(held.get(i));
            if (itself >= 0) {
                betas.setRow(i, new double[factors.size()]);
                betas.setEntry(i, itself, 1);
            } else {
                double explained = betas.getRowVector(i).dotProduct(shared.getRowVector(i));
                specific.setEntry(i, Math.max(0, moments.variance(held.get(i)) - explained));
            }
        }
    }

    /**
     * Fits the model to the moments of the holdings and factors together.
     *
     * @throws IllegalArgumentException if a holding must be regressed on factors whose covariance is singular
     */
    public static FactorModel of(Portfolio portfolio, List<String> factors, ReturnMoments moments) {
        return new FactorModel(portfolio, factors, moments);
    }

    public Portfolio portfolio() {
        return portfolio;
    }

    public List<String> factors() {
        return factors;
    }

    public ReturnMoments moments() {
        return moments;
    }

    /** B: a row for each holding, a column for each factor. */
    public RealMatrix betas() {
        return betas.copy();
    }

    /** F. */
    public RealMatrix factorCovariance() {
        return moments.covariance(factors, factors);
    }

    /** The diagonal of D. */
    public RealVector specificVariances() {
        return specific.copy();
    }

    /** The portfolio's beta to each factor: Bᵀw. */
    public RealVector exposures() {
        return betas.preMultiply(new ArrayRealVector(portfolio.weights()));
    }

    /** The standard errors of the betas, in the same layout: √(Dᵢ·F⁻¹ⱼⱼ / n). */
    public RealMatrix betaErrors() {
        RealMatrix errors = new Array2DRowRealMatrix(betas.getRowDimension(), factors.size());
        if (specific.getMaxValue() > 0) {
            RealMatrix precision = moments.precision(factors);
            for (int j = 0; j < factors.size(); j++) {
                errors.setColumnVector(
                        j,
                        specific.mapMultiply(precision.getEntry(j, j) / moments.days())
                                .map(Math::sqrt));
            }
        }
        return errors;
    }

    /** The share of a holding's variance that the factors explain; NaN for one that never moves. */
    public double rSquared(int holding) {
        return 1
                - specific.getEntry(holding)
                        / moments.variance(portfolio.instruments().get(holding));
    }
}
