package io.regimewatch.model.internal.signal;

/**
 * The last year's prices, as ratios to today's. They are worked out from the returns alone, so that no rounding is
 * carried from one day to the next, and a price that stands still is exactly at its mean and its high.
 */
final class RecentPrices {
    /** The prices in the moving average. */
    static final int TREND_DAYS = 200;

    /** The prices among which the high is sought. */
    static final int HIGH_DAYS = 252;

    /** Keeps every factor finite and above zero, so that no product of them is NaN. */
    private static final double LARGEST_LOG = 700;

    /** Each day's previous price over its own. */
    private final RecentValues factors = new RecentValues(HIGH_DAYS - 1);

    /**
     * Where today's price stands.
     *
     * @param gap the price over its moving average, less 1
     * @param drawdown 1 less the price over its high
     */
    record Standing(double gap, double drawdown) {}

    void add(double logReturn) {
        factors.add(StrictMath.exp(-Math.max(-LARGEST_LOG, Math.min(LARGEST_LOG, logReturn))));
    }

    /** Only once there are {@link #TREND_DAYS} prices. */
    Standing standing() {
        double ratio = 1;
        double sum = 1;
        double high = 1;
        for (int ago = 0; ago < factors.size(); ago++) {
            ratio *= factors.ago(ago);
            if (ago < TREND_DAYS - 1) {
                sum += ratio;
            }
            if (ratio > high) {
                high = ratio;
            }
        }
        return new Standing(TREND_DAYS / sum - 1, 1 - 1 / high);
    }
}
