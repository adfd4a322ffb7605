package io.regimewatch.model.internal.fund;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The least-squares fit of a fund's steps to their length in days and to both indices at lags 0 to L, each summed over
 * the step's days. An exposure is the sum of one index's coefficients (Dimson, 1979), and its error is robust to
 * changing variance (White, 1980).
 */
final class LagRegression {

    /** Directions in which the scaled regressors vary less than this, relative to the widest, are left at 0. */
    private static final double RANK_TOLERANCE = 1e-11;

    /** Residuals below this share of the returns' own squares are rounding, as when an index is also a fund. */
    private static final double ROUNDING = 1e-12;

    private final FundSteps steps;
    /** One array for each regressor: the length, then stocks and bonds at lag 0, at lag 1, and so on. */
    private final double[][] columns;

    private final int from;
    private final int to;
    private final double[][] gram;
    private final double[] coefficients;
    private final double squares;
    private final double rSquared;
    private final Exposure exposure;

    private LagRegression(FundSteps steps, double[][] columns, int from, int to, double[][] gram) {
        this.steps = steps;
        this.columns = columns;
        this.from = from;
        this.to = to;
        this.gram = gram;
        double[] returns = new double[to];
        Arrays.setAll(returns, steps::logReturn);
        double[] products = new double[columns.length];
        Arrays.setAll(products, j -> dot(columns[j], returns, from, to));
        RealMatrix inverse = pseudoInverse(gram, columns.length);
        coefficients = inverse.operate(products);
        double[] residuals = new double[to];
        for (int step = from; step < to; step++) {
            residuals[step] = left(step) - coefficients[0] * columns[0][step];
        }
        double raw = dot(returns, returns, from, to);
        squares = Math.max(dot(residuals, residuals, from, to), ROUNDING * raw + Double.MIN_NORMAL);
        double total = raw - products[0] * products[0] / gram[0][0];
        rSquared = total > squares ? 1 - squares / total : 0;
        exposure = new Exposure(
                sum(IndexReturns.STOCKS),
                sum(IndexReturns.BONDS),
                error(IndexReturns.STOCKS, inverse, residuals),
                error(IndexReturns.BONDS, inverse, residuals));
    }

    /** The fit to all steps, of which there must be one or more. */
    static LagRegression of(FundSteps steps, IndexReturns indices, int lags) {
        double[][] columns = new double[3 + 2 * lags][steps.size()];
        Arrays.setAll(columns[0], steps::length);
        for (int j = 1; j < columns.length; j++) {
            int index = (j - 1) % 2;
            int lag = (j - 1) / 2;
            Arrays.setAll(
                    columns[j], step -> indices.over(index, steps.firstDay(step) - lag, steps.lastDay(step) - lag));
        }
        return new LagRegression(steps, columns, 0, steps.size(), gram(columns, 0, steps.size()));
    }

    /** The fit to the same steps with no more lags than this one has. */
    LagRegression withLags(int lags) {
        return new LagRegression(steps, Arrays.copyOf(columns, 3 + 2 * lags), from, to, gram);
    }

    /** The fit with the same lags to the steps from one up to, and without, another. */
    LagRegression between(int first, int end) {
        return new LagRegression(steps, columns, first, end, gram(columns, first, end));
    }

    int lags() {
        return (columns.length - 3) / 2;
    }

    /** The Bayesian information criterion (Schwarz, 1978): n·ln(mean e²) + 2L·ln n. Lower is better. */
    double criterion() {
        int n = to - from;
        return n * StrictMath.log(squares / n) + 2 * lags() * StrictMath.log(n);
    }

    double perDay() {
        return coefficients[0];
    }

    Exposure exposure() {
        return exposure;
    }

    double rSquared() {
        return rSquared;
    }

    /** What the index terms leave of a step's return. */
    double left(int step) {
        double left = steps.logReturn(step);
        for (int j = 1; j < columns.length; j++) {
            left -= coefficients[j] * columns[j][step];
        }
        return left;
    }

    /**
     * The share of an index move that the fund's price shows within some days. The two indices count by how much they
     * move the fund: it is the slope of the fit's terms up to that lag on those of all lags.
     */
    double shownWithin(int days) {
        double stocks = 0;
        double bonds = 0;
        for (int lag = 0; lag <= Math.min(days, lags()); lag++) {
            stocks += coefficients[1 + 2 * lag];
            bonds += coefficients[2 + 2 * lag];
        }
        double withStocks = exposure.stocks() * gram[1][1] + exposure.bonds() * gram[1][2];
        double withBonds = exposure.stocks() * gram[1][2] + exposure.bonds() * gram[2][2];
        double whole = exposure.stocks() * withStocks + exposure.bonds() * withBonds;
        return whole > 0 ? (stocks * withStocks + bonds * withBonds) / whole : 1;
    }

    private double sum(int index) {
        double sum = 0;
        for (int j = 1 + index; j < columns.length; j += 2) {
            sum += coefficients[j];
        }
        return sum;
    }

    /** A sum of coefficients is Σ wᵢ·yᵢ for weights w that the regressors fix, so its variance is Σ (wᵢ·eᵢ)². */
    private double error(int index, RealMatrix inverse, double[] residuals) {
        double[] picked = new double[columns.length];
        Arrays.setAll(picked, j -> j > 0 && (j - 1) % 2 == index ? 1 : 0);
        double[] direction = inverse.operate(picked);
        double variance = 0;
        for (int step = from; step < to; step++) {
            double weight = 0;
            for (int j = 0; j < columns.length; j++) {
                weight += direction[j] * columns[j][step];
            }
            variance += weight * weight * residuals[step] * residuals[step];
        }
        return Math.sqrt(variance);
    }

    private static double[][] gram(double[][] columns, int from, int to) {
        double[][] gram = new double[columns.length][columns.length];
        for (int i = 0; i < columns.length; i++) {
            for (int j = 0; j <= i; j++) {
                gram[i][j] = dot(columns[i], columns[j], from, to);
                gram[j][i] = gram[i][j];
            }
        }
        return gram;
    }

    /** Regressors that are flat, or repeat each other, are allowed. Scaling lets one tolerance serve days and returns. */
    private static RealMatrix pseudoInverse(double[][] gram, int size) {
        double[] scale = new double[size];
        Arrays.setAll(scale, i -> gram[i][i] > 0 ? 1 / Math.sqrt(gram[i][i]) : 0);
        double[][] scaled = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                scaled[i][j] = gram[i][j] * scale[i] * scale[j];
            }
        }
        SingularValueDecomposition parts = new SingularValueDecomposition(new Array2DRowRealMatrix(scaled, false));
        double[] values = parts.getSingularValues();
        double[][] vectors = parts.getVT().getData();
        double[][] inverse = new double[size][size];
        for (int k = 0; k < size && values[k] > RANK_TOLERANCE * values[0]; k++) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    inverse[i][j] += scale[i] * vectors[k][i] * vectors[k][j] * scale[j] / values[k];
                }
            }
        }
        return new Array2DRowRealMatrix(inverse, false);
    }

    private static double dot(double[] one, double[] other, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
