package io.regimewatch.model.internal.signal;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Tomorrow's variance of one series of returns, and its losses by filtered historical simulation. The filter is a
 * GJR-GARCH(1,1) with fixed weights, whose long variance L is the mean of r² over ten years:
 *
 * <pre>v(t) = 0.02·L(t) + (0.02 + 0.12·[r(t) &lt; 0])·r(t)² + 0.90·v(t − 1),   v(0) = L(1)</pre>
 *
 * <p>No mean is subtracted anywhere. Not thread-safe.
 */
public final class FilteredVolatility {
    /** The days that the long variance, the percentile and the residuals look back: ten years. */
    public static final int WINDOW = 2520;

    /** The returns needed before the percentile and the losses can be told: two years. */
    public static final int FEWEST_DAYS = 504;

    static final int BYTES = Integer.BYTES + 3 * Double.BYTES;

    /** Before this day the variance still remembers its start, so it is not ranked. */
    private static final int FIRST_RANKED = 64;

    /** Keeps the residuals of a price that stands still finite. */
    private static final double LEAST_VARIANCE = 1e-8;

    /** The share of a shock to the variance that is left after a day, on average: 0.02 + 0.12 / 2 + 0.90. */
    private static final double PERSISTENCE = 0.98;

    private final RecentValues squares = new RecentValues(WINDOW);
    private final RankedWindow variances;
    private final RankedWindow residuals;
    private int days;
    private double sumOfSquares;
    private double variance;
    private double percentile;

    private FilteredVolatility(double[] variances, double[] residuals) {
        this.variances = new RankedWindow(WINDOW, variances);
        this.residuals = new RankedWindow(WINDOW, residuals);
    }

    /** A filter that has seen no return. */
    public static FilteredVolatility start() {
        return new FilteredVolatility(new double[0], new double[0]);
    }

    /**
     * Goes on from saved bytes, with the last {@link #WINDOW} days before them, or all if there were fewer. The oldest
     * residual of a full window cannot be rebuilt from these, so losses are right only from the next day on.
     */
    static FilteredVolatility resume(ByteBuffer saved, double[] returns, double[] variances) {
        int days = saved.getInt();
        int firstRanked = Math.min(returns.length, Math.max(0, FIRST_RANKED - 1 - (days - returns.length)));
        int firstResidual = Math.min(returns.length, Math.max(1, firstRanked));
        double[] residuals = new double[returns.length - firstResidual];
        Arrays.setAll(residuals, i -> residual(returns[firstResidual + i], variances[firstResidual + i - 1]));
        FilteredVolatility filter =
                new FilteredVolatility(Arrays.copyOfRange(variances, firstRanked, variances.length), residuals);
        for (double value : returns) {
            filter.squares.add(value * value);
        }
        filter.days = days;
        filter.sumOfSquares = saved.getDouble();
        filter.variance = saved.getDouble();
        filter.percentile = saved.getDouble();
        return filter;
    }

    void save(ByteBuffer out) {
        out.putInt(days).putDouble(sumOfSquares).putDouble(variance).putDouble(percentile);
    }

    /** One step of the filter: the variance after a day with this return. */
    public static double next(double variance, double longVariance, double value) {
        return 0.02 * longVariance + (value < 0 ? 0.14 : 0.02) * value * value + 0.90 * variance;
    }

    /** Takes the next day's return. */
    public void add(double value) {
        double square = value * value;
        if (!Double.isFinite(square)) {
            throw new IllegalArgumentException("return " + (days + 1) + " is " + value + "; no prices give that");
        }
        // Rounding can leave the sum just under zero when the last move drops out of a window of still prices.
        sumOfSquares = Math.max(0, sumOfSquares + square - (squares.isFull() ? squares.oldest() : 0));
        squares.add(square);
        double before = ++days == 1 ? flooredLongVariance() : variance;
        variance = next(before, flooredLongVariance(), value);
        if (days >= FIRST_RANKED) {
            // The factor keeps a variance that has settled from ranking above itself by rounding.
            percentile = 100.0 * variances.countBelow(variance * (1 - 1e-9)) / Math.max(1, variances.size());
            variances.add(variance);
            residuals.add(residual(value, before));
        }
    }

    /** The number of returns taken. */
    public int days() {
        return days;
    }

    /** Whether {@link #FEWEST_DAYS} returns have been taken. */
    public boolean isReady() {
        return days >= FEWEST_DAYS;
    }

    /** The variance of tomorrow's return. */
    public double variance() {
        return variance;
    }

    /** The share of the last ten years' days, from 0 to 100, on which the variance was lower than it is today. */
    double percentile() {
        return percentile;
    }

    double longVariance() {
        return sumOfSquares / squares.size();
    }

    /** The variance of the sum of so many days' returns, as today's decays towards the long one. */
    double varianceOver(int horizon) {
        double level = flooredLongVariance();
        return horizon * level + (variance - level) * (1 - StrictMath.pow(PERSISTENCE, horizon)) / (1 - PERSISTENCE);
    }

    /**
     * The loss that tomorrow exceeds with a given chance: that quantile of the past returns, each divided by the
     * volatility that was forecast for it, times tomorrow's volatility.
     *
     * @param tail such as 0.01
     * @return in the unit of the returns; NaN before the filter is ready, or where history is too short for the tail
     */
    public double valueAtRisk(double tail) {
        double rank = tail * (residuals.size() + 1);
        int below = (int) rank;
        if (!isReady() || below < 1 || below >= residuals.size()) {
            return Double.NaN;
        }
        double low = residuals.ranked(below);
        return 0 - (low + (rank - below) * (residuals.ranked(below + 1) - low)) * StrictMath.sqrt(variance);
    }

    /** The past returns, each divided by the volatility that was forecast for it, smallest first. */
    public double[] residuals() {
        double[] sorted = new double[residuals.size()];
        Arrays.setAll(sorted, i -> residuals.ranked(i + 1));
        return sorted;
    }

    /** The variance that the filter decays towards. */
    public double flooredLongVariance() {
        return Math.max(longVariance(), LEAST_VARIANCE);
    }

    /** Adding zero turns −0 into 0, which a sort and a search would otherwise rank differently. */
    private static double residual(double value, double variance) {
        return value / StrictMath.sqrt(variance) + 0.0;
    }
}
