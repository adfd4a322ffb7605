package io.regimewatch.model.scenario;

import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Walks a chain for some days, a whole stay at a time, and counts a path's days in each pool and its switches. A stay
 * is geometric: 1 + ⌊E / −ln p(i,i)⌋ days, for a standard exponential E (Devroye, 1986, X.2).
 *
 * <p>Positions follow a trigger, which is the stock label or a {@linkplain FlagChain flag}. A flag's spell draws an E of
 * its own, each day takes −ln(1 − chance) off it, and the flag turns over on the day that uses it up. So a flag, too,
 * costs no random number a day.
 */
final class Walk {

    /** Where the number of switches stands among a path's counts, after the pools'. */
    static final int SWITCHES = Pool.COUNT;

    static final int COUNTS = SWITCHES + 1;

    private final double[] meanStay = new double[4];
    private final long[] thresholds = new long[16];
    /** By twice the regime plus the flag; none if the trigger is the stock label. */
    private final double @Nullable [] hazards;

    private final int days;
    private final int span;
    private final int firstRegime;
    private final int firstFlag;
    private final int firstPositions;

    Walk(TransitionMatrix matrix, @Nullable FlagChain flags, int days, PathStart start, int lagDays) {
        this.days = days;
        span = lagDays + 1;
        firstRegime = start.regime().index();
        firstFlag = start.isOn() ? 1 : 0;
        firstPositions = start.positions(lagDays);
        hazards = flags == null ? null : hazards(flags);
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
        if (hazards != null) {
            countWithFlag(hazards, draws, counts);
            return;
        }
        int[] stays = new int[4];
        int regime = firstRegime;
        int positions = firstPositions;
        for (int left = days; left > 0; ) {
            int slot = draws.slot(regime, stays[regime]++);
            int stay = stay(regime, draws.exponential(slot), left);
            positions = spend(stay, regime, regime & 1, positions, counts);
            left -= stay;
            regime = next(regime, draws.uniform(slot));
        }
    }

    private void countWithFlag(double[] hazard, StayDraws draws, int[] counts) {
        int[] spells = new int[StayDraws.KINDS];
        int regime = firstRegime;
        int flag = firstFlag;
        int positions = firstPositions;
        double budget = draws.exponential(draws.slot(StayDraws.FLAG + flag, spells[StayDraws.FLAG + flag]++));
        // Days on which the flag cannot turn: the path's first, which is like today, and that on which it has just done
        // so.
        int certain = 1;
        for (int left = days; left > 0; ) {
            int slot = draws.slot(regime, spells[regime]++);
            int stay = stay(regime, draws.exponential(slot), left);
            left -= stay;
            while (budget < hazard[2 * regime + flag] * (stay - certain)) {
                int before = Math.min(stay - 1, certain + (int) (budget / hazard[2 * regime + flag]));
                positions = spend(before, regime, flag, positions, counts);
                stay -= before;
                flag ^= 1;
                certain = 1;
                budget = draws.exponential(draws.slot(StayDraws.FLAG + flag, spells[StayDraws.FLAG + flag]++));
            }
            budget -= hazard[2 * regime + flag] * (stay - certain);
            certain = 0;
            positions = spend(stay, regime, flag, positions, counts);
            regime = next(regime, draws.uniform(slot));
        }
    }

    private int stay(int regime, double exponential, int left) {
        return 1 + Math.min(left - 1, (int) (exponential * meanStay[regime]));
    }

    /**
     * Counts some days with one regime and one trigger, and gives the positions after them. Bit 0 of the positions is the
     * last day's, and bit t that of t days later, which an earlier trigger has already fixed; 1 is switched.
     *
     * <p>With a lag of 2, a saver at home (positions 000) meets five days of crisis. The trigger fills every bit from the
     * third up, so the line is …111000. Of days 1 to 3, bits 1 to 3 (100) show one switched, and days 4 and 5 both are.
     * Neighbouring bits differ once (line ^ line &gt;&gt; 1 ends in 100), which is one switch. The positions end as 111.
     */
    private int spend(int length, int regime, int trigger, int positions, int[] counts) {
        int line = positions | (-trigger << span);
        int head = Math.min(length, span);
        int window = (1 << head) - 1;
        int switched = Integer.bitCount((line >> 1) & window) + (length - head) * trigger;
        counts[Pool.index(regime, false)] += length - switched;
        counts[Pool.index(regime, true)] += switched;
        counts[SWITCHES] += Integer.bitCount((line ^ (line >> 1)) & window);
        return (line >> head) & ((1 << span) - 1);
    }

    /**
     * Each sign bit says that u has passed a threshold; comparisons would be branches taken at random. Thresholds of 20,
     * 20 and 70 and a u of 50 give the signs 1, 1 and 0, and so the regime with index 2.
     */
    private int next(int regime, long u) {
        int row = 4 * regime;
        return (int) (((thresholds[row] - u) >>> 63)
                + ((thresholds[row + 1] - u) >>> 63)
                + ((thresholds[row + 2] - u) >>> 63));
    }

    private static double[] hazards(FlagChain flags) {
        double[] hazards = new double[8];
        Arrays.setAll(hazards, i -> 0 - StrictMath.log1p(-flags.turn(i / 2, i % 2)));
        return hazards;
    }
}
