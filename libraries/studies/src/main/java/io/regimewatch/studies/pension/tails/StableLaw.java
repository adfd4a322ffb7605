package io.regimewatch.studies.pension.tails;

import io.regimewatch.model.InputException;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * An α-stable law in Nolan's S0 form, which is continuous in all four parameters. At α = 2 it is the normal law of
 * variance 2σ². Below that, its tails fall as |x|^−α and it has no variance.
 *
 * <p>Densities and probabilities are good to about seven digits, and to about four within 0.005 of α = 1.
 */
public final class StableLaw implements Law {
    /** The heaviest tail that can be worked out. */
    public static final double LEAST_ALPHA = 0.5;

    private final double alpha;
    private final double beta;
    private final double scale;
    private final double location;
    private final StandardStable standard;

    private StableLaw(double alpha, double beta, double scale, double location, StandardStable standard) {
        this.alpha = alpha;
        this.beta = beta;
        this.scale = scale;
        this.location = location;
        this.standard = standard;
    }

    /** The law of α from 0.5 to 2, β from −1 to 1, a positive scale σ and a location μ. */
    public static StableLaw of(double alpha, double beta, double scale, double location) {
        if (!(alpha >= LEAST_ALPHA
                && alpha <= 2
                && Math.abs(beta) <= 1
                && scale > 0
                && Double.isFinite(scale + location))) {
            throw new InputException("a stable law needs α from 0.5 to 2, β from −1 to 1 and a positive scale, not α = "
                    + alpha + ", β = " + beta + ", scale " + scale + " and location " + location);
        }
        return new StableLaw(alpha, beta, scale, location, new StandardStable(alpha, beta));
    }

    public double alpha() {
        return alpha;
    }

    public double beta() {
        return beta;
    }

    public double scale() {
        return scale;
    }

    public double location() {
        return location;
    }

    public double density(double x) {
        return standard.density((x - location) / scale) / scale;
    }

    @Override
    public double logDensity(double x) {
        return standard.logDensity((x - location) / scale) - Math.log(scale);
    }

    @Override
    public double cumulative(double x) {
        return standard.cumulative((x - location) / scale);
    }

    @Override
    public double quantile(double probability) {
        if (!(probability > 0 && probability < 1)) {
            throw new IllegalArgumentException("a quantile needs a probability between 0 and 1, not " + probability);
        }
        UnivariateFunction excess = place -> standard.cumulative(Math.sinh(place)) - probability;
        return location + scale * Math.sinh(new BrentSolver(1e-11).solve(500, excess, -80, 80));
    }

    /**
     * The law of the sum of n independent draws. Its scale is n^(1/α)·σ and its location is nμ + βσ·tan(πα/2)·(n^(1/α)
     * − n), whose last term tends to βσ·(2/π)·n·ln n at α = 1.
     */
    public StableLaw sum(double draws) {
        double widening = Math.pow(draws, 1 / alpha);
        double drift = Math.abs(alpha - 1) < 1e-7
                ? 2 / Math.PI * draws * Math.log(draws)
                : Math.tan(Math.PI * alpha / 2) * (widening - draws);
        return new StableLaw(alpha, beta, widening * scale, draws * location + beta * scale * drift, standard);
    }
}
