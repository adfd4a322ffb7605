package io.regimewatch.model.internal.fund;

import java.util.Arrays;
import java.util.Optional;

/**
 * One fund has lately swung clearly more than another.
 *
 * @param days the market days that were compared
 * @param wider with {@code calmer}, the two funds' standard deviations a day
 */
public record WiderSwings(int days, double wider, double calmer) {

    private static final int HALF_YEAR = 126;
    private static final int QUARTER = 63;
    private static final int WEEK = 5;
    private static final int FEWEST_DAYS = 40;

    /** Half a point a year. Between two funds that are all but cash, a ratio means nothing. */
    private static final double LEAST_EXCESS = 0.0003;

    /**
     * The swings, if a fund's are a quarter wider than the other's over the last 126 days that both cover, or a half
     * wider over the last 63. Either is over two standard errors, even for unrelated funds. Weeks must agree with days,
     * or a fund with smoothed prices would pass for the calm one.
     *
     * @param fund with {@code other}, a log return on each market day, NaN where there is none
     */
    public static Optional<WiderSwings> of(double[] fund, double[] other) {
        return over(fund, other, HALF_YEAR, 1.25).or(() -> over(fund, other, QUARTER, 1.5));
    }

    private static Optional<WiderSwings> over(double[] fund, double[] other, int most, double ratio) {
        double[] one = new double[most];
        double[] two = new double[most];
        int days = 0;
        for (int day = fund.length - 1; day >= 0 && days < most; day--) {
            if (!Double.isNaN(fund[day]) && !Double.isNaN(other[day])) {
                one[days] = fund[day];
                two[days++] = other[day];
            }
        }
        if (days < FEWEST_DAYS) {
            return Optional.empty();
        }
        double wider = sd(one, days, 1);
        double calmer = sd(two, days, 1);
        return wider > Math.max(ratio * calmer, calmer + LEAST_EXCESS) && sd(one, days, WEEK) > sd(two, days, WEEK)
                ? Optional.of(new WiderSwings(days, wider, calmer))
                : Optional.empty();
    }

    /** Of the overlapping sums of some days. */
    private static double sd(double[] returns, int days, int span) {
        double mean = Arrays.stream(returns, 0, days).sum() / days;
        double squares = 0;
        for (int first = 0; first + span <= days; first++) {
            double sum = -span * mean;
            for (int day = first; day < first + span; day++) {
                sum += returns[day];
            }
            squares += sum * sum;
        }
        return Math.sqrt(squares / (days - span + 1));
    }
}
