package io.regimewatch.model.internal.fund;

import java.util.Optional;

/**
 * A fund's price has not come, or has not moved, for clearly longer than its own calendar explains.
 *
 * @param lastMove the market day on which it last moved
 * @param frozen whether the same price has kept coming since, for most of that time
 */
public record PriceStop(int lastMove, boolean frozen) {

    /** A price may always be a week late. */
    public static final int GRACE_DAYS = 5;

    /** Three years, in which a yearly holiday comes up more than once. */
    private static final int HABIT_DAYS = 756;

    /**
     * The stop, if there is one. A fund's usual pause is its second longest of the three years before, since one
     * suspension is no habit. It has stopped when its present pause is longer than that by a week and by a half. A price
     * that has never moved, as that of some cash funds, has not stopped for as long as it comes.
     *
     * @param today the market day by which its price is due
     */
    public static Optional<PriceStop> of(FundSteps steps, int today) {
        int last = lastMove(steps);
        if (last < 0) {
            return Optional.empty();
        }
        int longest = 0;
        int usual = 0;
        boolean moves = steps.logReturn(last) != 0;
        int later = steps.lastDay(last);
        for (int step = last - 1; step >= 0 && steps.lastDay(last) - later < HABIT_DAYS; step--) {
            if (steps.logReturn(step) != 0 || !moves) {
                int pause = later - steps.lastDay(step) - 1;
                usual = Math.max(usual, Math.min(longest, pause));
                longest = Math.max(longest, pause);
                later = steps.lastDay(step);
            }
        }
        int pause = today - steps.lastDay(last);
        int still = steps.lastDay(steps.size() - 1) - steps.lastDay(last);
        return pause > usual + Math.max(GRACE_DAYS, usual / 2)
                ? Optional.of(new PriceStop(steps.lastDay(last), 2 * still > pause))
                : Optional.empty();
    }

    /** The last step in which the price moved, or else the last of all. */
    private static int lastMove(FundSteps steps) {
        for (int step = steps.size() - 1; step >= 0; step--) {
            if (steps.logReturn(step) != 0) {
                return step;
            }
        }
        return steps.size() - 1;
    }
}
