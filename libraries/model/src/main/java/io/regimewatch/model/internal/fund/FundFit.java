package io.regimewatch.model.internal.fund;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a fund's prices say about it: how far it follows each index, how late, whether its mix has changed, and whether
 * its prices are smoothed.
 *
 * <ol>
 *   <li>Its steps are {@linkplain LagRegression regressed} on the indices at lags 0 to L, with the L from 0 to 5 that
 *       has the least information criterion.
 *   <li>With 504 steps or more, the last 252 are fitted apart. The mix has changed if that fit explains 80% or more, and
 *       one of its exposures differs from the whole history's by more than both 0.03 and three of its errors. Then each
 *       block of 252 steps, counted from the end, has its own coefficients.
 *   <li>The drift a day is the sum of what the index terms leave, over the days covered. The residuals are the rest.
 *   <li>The variance ratio VR (Lo and MacKinlay, 1988) is the variance of the sums of 21 residuals, over 21 times that
 *       of one. With 504 steps or more and VR &gt; 1 + 3·√(26/n), the prices are smoothed by the factor √VR.
 * </ol>
 */
public final class FundFit {

    /** The longest lag that is looked for, in market days. */
    public static final int LONGEST_LAG = 5;

    /** The steps in a block: a year of daily prices. */
    static final int BLOCK = 252;

    private static final int STEPS_PER_COEFFICIENT = 5;
    private static final double GLIDE_R_SQUARED = 0.8;
    private static final double GLIDE_MARGIN = 0.03;
    private static final int MONTH = 21;
    private static final double SHOWN = 0.8;
    private static final double DELAY_R_SQUARED = 0.1;
    private static final double EXACT_R_SQUARED = 1 - 1e-9;
    private static final int QUARTER = 63;
    private static final int FEWEST_WINDOWS = 6;
    private static final int MOST_WINDOWS = 100;

    /** The prior SD of a fund's own drift a day: two points a year. */
    private static final double DRIFT_PRIOR = 0.02 / BLOCK;

    private final FundSteps steps;
    private final LagRegression whole;
    private final LagRegression latest;
    private final boolean gliding;
    private final double drift;
    private final double[] residuals;
    private final double smoothing;

    private FundFit(FundSteps steps, LagRegression whole) {
        this.steps = steps;
        this.whole = whole;
        int n = steps.size();
        latest = n >= 2 * BLOCK ? whole.between(n - BLOCK, n) : whole;
        gliding = latest.rSquared() >= GLIDE_R_SQUARED && latest.exposure().differsFrom(whole.exposure(), GLIDE_MARGIN);
        double[] left = new double[n];
        for (int end = n; end > 0; ) {
            int first = gliding && end >= 2 * BLOCK ? end - BLOCK : 0;
            LagRegression block = gliding ? whole.between(first, end) : whole;
            for (int step = first; step < end; step++) {
                left[step] = block.left(step);
            }
            end = first;
        }
        drift = Arrays.stream(left).sum() / steps.coveredDays();
        residuals = new double[n];
        Arrays.setAll(residuals, step -> left[step] - drift * steps.length(step));
        double ratio = n >= 2 * BLOCK && whole.rSquared() < EXACT_R_SQUARED ? varianceRatio(residuals) : 1;
        smoothing = ratio > 1 + 3 * Math.sqrt(26.0 / n) ? Math.sqrt(ratio) : 1;
    }

    /** Fits a fund that has one step or more. One with few steps is allowed fewer lags, which would fit its noise. */
    public static FundFit of(FundSteps steps, IndexReturns indices) {
        if (steps.size() == 0 || steps.marketDays() != indices.days()) {
            throw new IllegalArgumentException("a fit needs a return of the fund, on the days of the indices");
        }
        int most = Math.max(0, Math.min(LONGEST_LAG, (steps.size() / STEPS_PER_COEFFICIENT - 3) / 2));
        LagRegression widest = LagRegression.of(steps, indices, most);
        LagRegression best = widest;
        for (int lags = most - 1; lags >= 0; lags--) {
            LagRegression fit = widest.withLags(lags);
            best = fit.criterion() <= best.criterion() ? fit : best;
        }
        return new FundFit(steps, best);
    }

    public FundSteps steps() {
        return steps;
    }

    /** The longest lag at which the indices still help to explain the fund. */
    public int lags() {
        return whole.lags();
    }

    /**
     * The market days until the fund's price shows four fifths of an index move. It is 0 for a fund that is priced on
     * time, and for one of which the indices explain under a tenth, whose lags mean nothing.
     */
    public int delayDays() {
        int days = 0;
        while (whole.rSquared() >= DELAY_R_SQUARED && days < lags() && whole.shownWithin(days) < SHOWN) {
            days++;
        }
        return days;
    }

    /** Whether the mix has changed. */
    public boolean gliding() {
        return gliding;
    }

    /** The exposure over the whole history. */
    public Exposure history() {
        return whole.exposure();
    }

    /** The exposure over the last 252 steps, or over all of a history of under 504. */
    public Exposure latest() {
        return latest.exposure();
    }

    /** The latest exposure if the mix has changed, and else that of the whole history. */
    public Exposure today() {
        return gliding ? latest() : history();
    }

    /** The share of the steps' variance that the fit behind {@link #today} explains. */
    public double rSquared() {
        return (gliding ? latest : whole).rSquared();
    }

    /** How many times wider the fund's own moves are over a month than its daily prices show; 1 if not smoothed. */
    public double smoothing() {
        return smoothing;
    }

    /** The exposure in windows of 252 steps, oldest first. A young fund's first windows are shorter. */
    public List<Window> overTime() {
        int n = steps.size();
        int spare = n - Math.min(BLOCK, (n + 1) / 2);
        int stride = Math.max(Math.min(QUARTER, spare / FEWEST_WINDOWS), spare / MOST_WINDOWS + 1);
        return IntStream.iterate(n - spare / stride * stride, end -> end <= n, end -> end + stride)
                .mapToObj(end -> new Window(
                        steps.lastDay(end - 1),
                        whole.between(Math.max(0, end - BLOCK), end).exposure()))
                .toList();
    }

    double drift() {
        return drift;
    }

    /** A step's residual, widened by the smoothing. */
    double residual(int step) {
        return smoothing * residuals[step];
    }

    /** The drift for the days that the fund has not lived through. */
    double driftBeforeLaunch() {
        double squares = Arrays.stream(residuals).map(e -> e * e).sum();
        return shrunk(drift, smoothing * Math.sqrt(squares) / steps.coveredDays());
    }

    /** The posterior mean of a drift under a normal prior around 0, so that a lucky start is not repeated for decades. */
    static double shrunk(double drift, double error) {
        return drift * DRIFT_PRIOR * DRIFT_PRIOR / (DRIFT_PRIOR * DRIFT_PRIOR + error * error);
    }

    /** The residuals add up to 0, so no mean is taken off. */
    private static double varianceRatio(double[] residuals) {
        double single = 0;
        double monthly = 0;
        double sum = 0;
        for (int step = 0; step < residuals.length; step++) {
            single += residuals[step] * residuals[step];
            sum += residuals[step] - (step >= MONTH ? residuals[step - MONTH] : 0);
            monthly += step >= MONTH - 1 ? sum * sum : 0;
        }
        // A fund that earns the same every day leaves only rounding.
        return single < 1e-24 * residuals.length
                ? 1
                : monthly / (residuals.length - MONTH + 1) / (MONTH * single / residuals.length);
    }

    /** The exposure over the steps up to a market day. */
    public record Window(int lastDay, Exposure exposure) {}
}
