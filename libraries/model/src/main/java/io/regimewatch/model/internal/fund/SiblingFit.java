package io.regimewatch.model.internal.fund;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A young fund as a multiple of an older one that moves like it. The older one has lived through more, and knows the
 * holdings that the two share and the indices lack.
 */
final class SiblingFit {

    private static final double LEAST_CORRELATION = 0.995;
    private static final int FEWEST_DAYS = 60;

    private final double correlation;
    private final double slope;
    private final double intercept;
    private final double[] residuals;

    private SiblingFit(double correlation, double[][] pairs) {
        this.correlation = correlation;
        SimpleRegression fit = regression(pairs);
        // An older fund that has not moved in this year gives no slope.
        slope = Double.isNaN(fit.getSlope()) ? 0 : fit.getSlope();
        double[] left = Arrays.stream(pairs)
                .mapToDouble(pair -> pair[1] - slope * pair[0])
                .toArray();
        double mean = Arrays.stream(left).average().orElseThrow();
        residuals = Arrays.stream(left).map(x -> x - mean).toArray();
        double squares = Arrays.stream(residuals).map(e -> e * e).sum();
        intercept = FundFit.shrunk(mean, Math.sqrt(squares) / residuals.length);
    }

    /**
     * The regression over their last 252 shared days, if the other fund is at least 252 days older and their daily
     * returns correlate at 0.995 or more over 60 days or more.
     */
    static Optional<SiblingFit> of(FundSteps young, FundSteps older) {
        if (young.firstDay(0) - older.firstDay(0) < FundFit.BLOCK) {
            return Optional.empty();
        }
        double[][] pairs = new double[young.size()][];
        int shared = 0;
        for (int step = 0, other = 0; step < young.size(); step++) {
            while (other < older.size() - 1 && older.lastDay(other) < young.lastDay(step)) {
                other++;
            }
            if (older.lastDay(other) == young.lastDay(step) && older.length(other) == 1 && young.length(step) == 1) {
                pairs[shared++] = new double[] {older.logReturn(other), young.logReturn(step)};
            }
        }
        double correlation = shared < FEWEST_DAYS
                ? 0
                : regression(Arrays.copyOf(pairs, shared)).getR();
        return correlation >= LEAST_CORRELATION
                ? Optional.of(new SiblingFit(
                        correlation, Arrays.copyOfRange(pairs, Math.max(0, shared - FundFit.BLOCK), shared)))
                : Optional.empty();
    }

    double correlation() {
        return correlation;
    }

    double slope() {
        return slope;
    }

    /** The young fund's own drift a day, shrunk like any other. */
    double intercept() {
        return intercept;
    }

    /** Not to be changed. */
    double[] residuals() {
        return residuals;
    }

    private static SimpleRegression regression(double[][] pairs) {
        SimpleRegression regression = new SimpleRegression();
        regression.addData(pairs);
        return regression;
    }
}
