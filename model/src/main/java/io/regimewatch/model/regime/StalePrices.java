package io.regimewatch.model.regime;

import java.util.Arrays;

/**
 * Finds the stretches in which a price stands still. A fit that saw them would take "still" and "moving" for its two
 * states, and call every ordinary day a crisis.
 */
final class StalePrices {
    /** A tenth of a basis point: less than one tick of a price with five digits. */
    private static final double STILL = 1e-5;

    /** A week. Shorter runs happen to live prices that are quoted with few digits. */
    private static final int SHORTEST_RUN = 5;

    private StalePrices() {}

    /** The returns outside stale stretches; the same array if there is no such stretch. */
    static double[] without(double[] returns) {
        if (!mayHaveRun(returns)) {
            return returns;
        }
        double[] kept = new double[returns.length];
        int size = 0;
        int run = 0;
        for (double logReturn : returns) {
            run = isStill(logReturn) ? run + 1 : 0;
            if (run < SHORTEST_RUN) {
                kept[size++] = logReturn;
            } else if (run == SHORTEST_RUN) {
                size -= SHORTEST_RUN - 1;
            }
        }
        return size == returns.length ? returns : Arrays.copyOf(kept, size);
    }

    // Every run holds two neighbours of which the later has an index divisible by four, so most days need no look.
    private static boolean mayHaveRun(double[] returns) {
        for (int day = SHORTEST_RUN - 1; day < returns.length; day += SHORTEST_RUN - 1) {
            if (isStill(returns[day]) && isStill(returns[day - 1])) {
                return true;
            }
        }
        return false;
    }

    private static boolean isStill(double logReturn) {
        return Math.abs(logReturn) < STILL;
    }
}
