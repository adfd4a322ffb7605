package io.regimewatch.studies.pension.funding;

import io.regimewatch.model.InputException;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * A test of a unit root against a series that returns to a linear trend. A small p-value says that it does return.
 * The p-value is MacKinnon's (1994) asymptotic one, and the critical value is from his response surface (2010).
 *
 * @param lags lagged differences for Dickey-Fuller; autocovariances for Phillips-Perron
 */
public record UnitRoot(int lags, double statistic, double pValue, double criticalAt5Percent) {
    /** The augmented Dickey-Fuller test: the t statistic of γ in Δy = γ·y(t − 1) + a + b·t + lagged Δy. */
    public static UnitRoot dickeyFuller(double[] series, int lags) {
        Regression fit = regression(series, lags);
        return of(lags, fit.coefficients[0] / fit.errors[0], fit.residuals.length);
    }

    /**
     * Phillips and Perron's Z(t): the statistic with no lags, corrected by a Newey-West variance over ⌊4·(n/100)^(2/9)⌋
     * autocovariances (Hamilton, 1994, 17.6).
     */
    public static UnitRoot phillipsPerron(double[] series) {
        Regression fit = regression(series, 0);
        int n = fit.residuals.length;
        int lags = (int) (4 * Math.pow(n / 100.0, 2.0 / 9));
        double variance = autocovariance(fit.residuals, 0);
        double longRun = variance;
        for (int lag = 1; lag <= lags; lag++) {
            longRun += 2 * (1 - lag / (lags + 1.0)) * autocovariance(fit.residuals, lag);
        }
        double sd = Math.sqrt(variance * n / (n - 3));
        double statistic = Math.sqrt(variance / longRun) * fit.coefficients[0] / fit.errors[0]
                - (longRun - variance) / (2 * Math.sqrt(longRun)) * n * fit.errors[0] / sd;
        return of(lags, statistic, n);
    }

    private static Regression regression(double[] series, int lags) {
        int rows = series.length - 1 - lags;
        if (lags < 0 || rows < lags + 8) {
            throw new InputException("a unit-root test with " + lags + " lags needs " + (2 * lags + 9)
                    + " years, and there are " + series.length);
        }
        double[] changes = new double[rows];
        double[][] regressors = new double[rows][3 + lags];
        for (int row = 0; row < rows; row++) {
            int year = row + 1 + lags;
            changes[row] = series[year] - series[year - 1];
            regressors[row][0] = series[year - 1];
            regressors[row][1] = 1;
            regressors[row][2] = (double) row / rows;
            for (int lag = 1; lag <= lags; lag++) {
                regressors[row][2 + lag] = series[year - lag] - series[year - lag - 1];
            }
        }
        return new Regression(changes, regressors);
    }

    private static double autocovariance(double[] residuals, int lag) {
        return IntStream.range(lag, residuals.length)
                        .mapToDouble(i -> residuals[i] * residuals[i - lag])
                        .sum()
                / residuals.length;
    }

    private static UnitRoot of(int lags, double statistic, double n) {
        // The polynomials turn back outside this range.
        double t = Math.max(-16.18, Math.min(0.7, statistic));
        double score = t <= -2.89
                ? 3.2512 + t * (1.6047 + t * 0.049588)
                : 2.5261 + t * (0.61654 + t * (-0.37956 - t * 0.060285));
        return new UnitRoot(
                lags,
                statistic,
                new NormalDistribution(null, 0, 1).cumulativeProbability(score),
                -3.41049 - 4.3904 / n - 9.036 / (n * n) - 45.374 / (n * n * n));
    }
}
