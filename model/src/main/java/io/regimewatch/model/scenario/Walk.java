package io.regimewatch.model.scenario;

import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import java.util.Arrays;

/**
 * Walks a chain for some days, a whole stay at a time, and counts a path's days in each pool and its switches. A stay
 * is geometric: 1 + ⌊E / −ln p(i,i)⌋ days, for a standard exponential E (Devroye, 1986, X.2).
 */
final class Walk {

    /** Where the number of switches stands among a path's counts, after the pools'. */
    static final int SWITCHES = Pool.COUNT;

    static final int COUNTS = SWITCHES + 1;

    private final double[] meanStay = new double[4];
    private final long[] thresholds = new long[16];
    private final int days;
    private final int span;
    private final int firstRegime;
    private final int firstPositions;

    Walk(TransitionMatrix matrix, int days, PathStart start, int lagDays) {
        this.days = days;
        span = lagDays + 1;
        firstRegime = start.regime().index();
        firstPositions = start.positions(lagDays);
        for (Regime from : Regime.ALL) {
            double[] upTo = new double[4];
            double leave = 0;
            for (Regime to : Regime.ALL) {
                leave += to == from ? 0 : matrix.get(from, to);
                upTo[to.index()] = leave;
            }
            meanStay[from.index()] = leave == 0 ? Double.POSITIVE_INFINITY : -1 / Math.log1p(-Math.min(1, leave));
            for (int to = 0; to < 4; to++) {
                thresholds[4 * from.index() + to] = Math.round(upTo[to] / leave * StayDraws.RANGE) - 1;
            }
        }
    }

    /** Fills {@code counts} for the path whose draws these are. */
    void count(StayDraws draws, int[] counts) {
        Arrays.fill(counts, 0);
        int[] stays = new int[4];
        int regime = firstRegime;
        // Bit 0 is the last day's position; the next bits are the positions that known labels have already fixed.
        int positions = firstPositions;
        int switches = 0;
        for (int left = days; left > 0; ) {
            int slot = draws.slot(regime, stays[regime]++);
            int stay = 1 + Math.min(left - 1, (int) (draws.exponential(slot) * meanStay[regime]));
            int crisis = regime & 1;
            // From the lag on, every position follows this stay's label.
            int line = positions | (-crisis << span);
            int head = Math.min(stay, span);
            int window = (1 << head) - 1;
            int switched = Integer.bitCount((line >> 1) & window) + (stay - head) * crisis;
            counts[Pool.index(regime, false)] += stay - switched;
            counts[Pool.index(regime, true)] += switched;
            switches += Integer.bitCount((line ^ (line >> 1)) & window);
            positions = (line >> head) & ((1 << span) - 1);
            left -= stay;

            long u = draws.uniform(slot);
            int row = 4 * regime;
            // Each sign bit says that u has passed a threshold; comparisons would be branches taken at random.
            regime = (int) (((thresholds[row] - u) >>> 63)
                    + ((thresholds[row + 1] - u) >>> 63)
                    + ((thresholds[row + 2] - u) >>> 63));
        }
        counts[SWITCHES] = switches;
    }
}
