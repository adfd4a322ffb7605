package io.regimewatch.studies.pension.funding;

import io.regimewatch.model.InputException;
import io.regimewatch.model.risk.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A vector autoregression of inflation, bonds and stocks, y(t) = c + A₁·y(t − 1) + … + Aₚ·y(t − p) + u(t), fitted
 * equation by equation. The formulas are those of Lütkepohl (2005), "New Introduction to Multiple Time Series Analysis".
 */
public final class Autoregression {
    public static final int MOST_LAGS = 12;

    /** No model is fitted to fewer years. */
    public static final int LEAST_YEARS = 15;

    static final int SERIES = 3;

    /** The residuals that each equation must have to spare. */
    private static final int SPARE = 10;

    /** A linear model can draw a loss of more than everything. */
    private static final double LEAST_RATE = -0.99;

    private final List<Year> history;
    private final int lags;
    private final List<Regression> equations;
    private final RealMatrix residuals;
    private final RealMatrix covariance;

    private Autoregression(List<Year> history, int lags) {
        this(history, lags, history);
    }

    /** Fits some years, for paths that go on from the end of others. */
    private Autoregression(List<Year> history, int lags, List<Year> start) {
        this.history = List.copyOf(start);
        this.lags = lags;
        double[][] regressors = new double[history.size() - lags][1 + SERIES * lags];
        for (int row = 0; row < regressors.length; row++) {
            regressors[row][0] = 1;
            for (int lag = 1; lag <= lags; lag++) {
                System.arraycopy(
                        history.get(row + lags - lag).values(), 0, regressors[row], 1 + SERIES * (lag - 1), SERIES);
            }
        }
        equations = Year.Variable.ALL.stream()
                .map(variable -> new Regression(
                        history.stream()
                                .skip(lags)
                                .mapToDouble(year -> year.get(variable))
                                .toArray(),
                        regressors))
                .toList();
        residuals = new Array2DRowRealMatrix(
                equations.stream().map(fit -> fit.residuals).toArray(double[][]::new));
        covariance = autocovariance(0);
        if (!new LUDecomposition(covariance, 1e-14).getSolver().isNonSingular()) {
            throw Regression.degenerate();
        }
    }

    /** Fits consecutive years, oldest first. */
    public static Autoregression of(List<Year> history, int lags) {
        if (lags < 0 || lags > MOST_LAGS) {
            throw new InputException("the model takes 0 to " + MOST_LAGS + " lags, not " + lags);
        }
        if (history.size() < yearsNeeded(lags)) {
            throw new InputException("the series is too short: it has " + history.size() + " years, and a model"
                    + (lags > 1 ? " with " + lags + " lags" : "") + " needs " + yearsNeeded(lags));
        }
        return new Autoregression(history, lags);
    }

    static int yearsNeeded(int lags) {
        return Math.max(LEAST_YEARS, lags + 1 + SERIES * lags + SPARE);
    }

    /** Fits the years that a model with more lags would, so that the two compare. */
    static Autoregression onCommonYears(List<Year> history, int lags, int mostLags) {
        return new Autoregression(history.subList(mostLags - lags, history.size()), lags);
    }

    public List<Year> history() {
        return history;
    }

    public int lags() {
        return lags;
    }

    /** The years that have a residual. */
    public int fittedYears() {
        return history.size() - lags;
    }

    public Estimate constant(Year.Variable equation) {
        return estimate(equation, 0);
    }

    /** The weight, in one equation, of a series some years before. */
    public Estimate coefficient(Year.Variable equation, Year.Variable of, int lag) {
        return estimate(equation, 1 + SERIES * (lag - 1) + Year.Variable.ALL.indexOf(of));
    }

    /** The Gaussian log-likelihood, given the first p years. */
    public double logLikelihood() {
        return -fittedYears() / 2.0 * (SERIES * (1 + Math.log(2 * Math.PI)) + logDeterminant());
    }

    /** The moduli of the companion matrix's eigenvalues, largest first. The model is stable if all are below 1. */
    public List<Double> roots() {
        if (lags == 0) {
            return List.of();
        }
        double[][] companion = new double[SERIES * lags][SERIES * lags];
        for (int row = 0; row < companion.length; row++) {
            if (row < SERIES) {
                System.arraycopy(equations.get(row).coefficients, 1, companion[row], 0, companion.length);
            } else {
                companion[row][row - SERIES] = 1;
            }
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(companion, false));
        return IntStream.range(0, companion.length)
                .mapToObj(i -> Math.hypot(eigen.getRealEigenvalue(i), eigen.getImagEigenvalue(i)))
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    public double largestRoot() {
        return roots().stream().findFirst().orElse(0.0);
    }

    /**
     * The means to which the series return: (I − ΣAᵢ)⁻¹·c.
     *
     * @throws InputException if the model is unstable
     */
    public Year longRun() {
        refuseUnstable();
        RealMatrix sum = MatrixUtils.createRealIdentityMatrix(SERIES);
        for (int row = 0; row < SERIES; row++) {
            for (int column = 0; column < SERIES * lags; column++) {
                sum.addToEntry(row, column % SERIES, -equations.get(row).coefficients[1 + column]);
            }
        }
        return floored(MatrixUtils.inverse(sum)
                .operate(equations.stream()
                        .mapToDouble(fit -> fit.coefficients[0])
                        .toArray()));
    }

    /** The portmanteau test, adjusted for a small sample, that the residuals are not correlated over 10 or p + 4 years. */
    public Portmanteau serialCorrelation() {
        int span = Math.max(10, lags + 4);
        int n = fittedYears();
        RealMatrix inverse = new LUDecomposition(covariance, 1e-14).getSolver().getInverse();
        double sum = 0;
        for (int lag = 1; lag <= span; lag++) {
            RealMatrix lagged = autocovariance(lag);
            sum += lagged.transpose()
                            .multiply(inverse)
                            .multiply(lagged)
                            .multiply(inverse)
                            .getTrace()
                    / (n - lag);
        }
        double statistic = sum * n * n;
        int degrees = SERIES * SERIES * (span - lags);
        return new Portmanteau(
                span,
                statistic,
                degrees,
                1 - new ChiSquaredDistribution(null, degrees).cumulativeProbability(statistic));
    }

    /**
     * The model that another history could have given: one of the same length, drawn from this model from the same first
     * years. Its paths still start from the real last years.
     *
     * @param lagsFor chooses the lags for the drawn history
     * @throws InputException if the drawn history cannot be fitted
     */
    public Autoregression refitted(ToIntFunction<List<Year>> lagsFor, UniformRandomProvider random) {
        List<Year> drawn = new ArrayList<>(history.subList(0, lags));
        drawn.addAll(simulate(lags, fittedYears(), random));
        return new Autoregression(drawn, lagsFor.applyAsInt(drawn), history);
    }

    /** The years after history's last. Each takes the three residuals of one year of history, which keeps their correlation. */
    List<Year> simulate(int years, UniformRandomProvider random) {
        return simulate(history.size(), years, random);
    }

    private List<Year> simulate(int after, int years, UniformRandomProvider random) {
        double[] recent = new double[SERIES * lags];
        for (int lag = 0; lag < lags; lag++) {
            System.arraycopy(history.get(after - 1 - lag).values(), 0, recent, SERIES * lag, SERIES);
        }
        List<Year> path = new ArrayList<>(years);
        double[] next = new double[SERIES];
        while (path.size() < years) {
            int drawn = random.nextInt(fittedYears());
            for (int series = 0; series < SERIES; series++) {
                Regression equation = equations.get(series);
                next[series] = equation.coefficients[0] + equation.residuals[drawn];
                for (int i = 0; i < recent.length; i++) {
                    next[series] += equation.coefficients[1 + i] * recent[i];
                }
            }
            if (lags > 0) {
                System.arraycopy(recent, 0, recent, SERIES, recent.length - SERIES);
                System.arraycopy(next, 0, recent, 0, SERIES);
            }
            path.add(floored(next));
        }
        return path;
    }

    void refuseUnstable() {
        double root = largestRoot();
        if (root >= 1) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the model is unstable: its largest root is %.3f, and at 1 or more its paths explode;"
                            + " try fewer lags than %d, or other years",
                    root,
                    lags));
        }
    }

    double logDeterminant() {
        return Math.log(new LUDecomposition(covariance, 1e-14).getDeterminant());
    }

    private static Year floored(double[] rates) {
        return new Year(Math.max(LEAST_RATE, rates[0]), Math.max(LEAST_RATE, rates[1]), Math.max(LEAST_RATE, rates[2]));
    }

    private Estimate estimate(Year.Variable equation, int place) {
        Regression fit = equations.get(Year.Variable.ALL.indexOf(equation));
        return new Estimate(fit.coefficients[place], fit.errors[place]);
    }

    private RealMatrix autocovariance(int lag) {
        int n = fittedYears();
        return residuals
                .getSubMatrix(0, SERIES - 1, lag, n - 1)
                .multiply(residuals.getSubMatrix(0, SERIES - 1, 0, n - 1 - lag).transpose())
                .scalarMultiply(1.0 / n);
    }

    /** A χ² test over so many years of lag. A small p-value says that the model leaves correlation unexplained. */
    public record Portmanteau(int span, double statistic, int degrees, double pValue) {}
}
