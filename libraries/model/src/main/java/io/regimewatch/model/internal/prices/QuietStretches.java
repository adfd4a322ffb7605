package io.regimewatch.model.internal.prices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Finds the stretches in which a price is not that of a market: it stands still, it earns interest like cash, or it
 * belongs to a new fund that has hardly begun to invest.
 */
public final class QuietStretches {
    /** A tenth of a basis point: less than one tick of a price with five digits. */
    private static final double STILL = 1e-5;

    /** A week. Shorter runs happen to live prices that are quoted with few digits. */
    private static final int SHORTEST_STILL_RUN = 5;

    /** A long weekend's interest at 25% a year. */
    private static final double LARGEST_INTEREST = 0.003;

    /** Six weeks are cash-like if their returns scatter by less than two basis points, around a mean as large. */
    private static final int CASH_DAYS = 30;

    private static final double STEADY = 2e-4;
    private static final double STEADY_LOSSES = 0.08;

    /** High rates and coarse prices scatter more. Then it takes a quarter with no loss, longer than a bond's rally. */
    private static final int LOSSLESS_DAYS = 63;

    /** At rates near zero cash gains nothing either, and moves by less than this on average. */
    private static final double IDLE = 1e-4;

    /** A launch is quiet if all that follows swings this many times as much. No calm year is so far from a crisis. */
    private static final double LAUNCH_RATIO = 5;

    private static final int SHORTEST_LAUNCH = 10;
    private static final int LONGEST_LAUNCH = 1260;
    private static final int FEWEST_DAYS_AFTER_LAUNCH = 126;

    private QuietStretches() {}

    /** The days from one place up to, and without, another. */
    public record Stretch(int from, int to) {
        public int days() {
            return to - from;
        }
    }

    /** The quiet stretches of some daily log returns, in order, with none touching the next. */
    public static List<Stretch> in(double[] returns) {
        BitSet quiet = new BitSet();
        markStill(returns, quiet);
        markCash(returns, quiet);
        quiet.set(0, launch(returns));
        List<Stretch> stretches = new ArrayList<>();
        for (int from = quiet.nextSetBit(0); from >= 0; from = quiet.nextSetBit(quiet.nextClearBit(from))) {
            stretches.add(new Stretch(from, quiet.nextClearBit(from)));
        }
        return stretches;
    }

    // Every run holds a day whose place is divisible by the shortest run's length, so most days need no look.
    private static void markStill(double[] returns, BitSet quiet) {
        for (int day = 0; day < returns.length; day += SHORTEST_STILL_RUN) {
            Stretch run = around(returns, day, STILL);
            if (run.days() >= SHORTEST_STILL_RUN) {
                quiet.set(run.from(), run.to());
                day += (run.to() - 1 - day) / SHORTEST_STILL_RUN * SHORTEST_STILL_RUN;
            }
        }
    }

    private static void markCash(double[] returns, BitSet quiet) {
        for (int day = 0; day < returns.length; day += CASH_DAYS) {
            Stretch run = around(returns, day, LARGEST_INTEREST);
            for (int first = run.from(); first + CASH_DAYS <= run.to(); first++) {
                if (isCash(returns, first)) {
                    quiet.set(first, first + CASH_DAYS);
                }
            }
            for (int from = run.from(), last = from; last < run.to(); last++) {
                if (returns[last] < -STILL) {
                    from = last + 1;
                } else if (last + 1 - from >= LOSSLESS_DAYS) {
                    quiet.set(from, last + 1);
                }
            }
            day += Math.max(0, run.to() - 1 - day) / CASH_DAYS * CASH_DAYS;
        }
    }

    private static boolean isCash(double[] returns, int first) {
        double sum = 0;
        double sizes = 0;
        double squares = 0;
        for (int day = first; day < first + CASH_DAYS; day++) {
            sum += returns[day];
            sizes += Math.abs(returns[day]);
            squares += returns[day] * returns[day];
        }
        boolean steady = squares - sum * sum / CASH_DAYS < STEADY * STEADY * CASH_DAYS;
        return sizes < IDLE * CASH_DAYS || (steady && sizes - sum < STEADY_LOSSES * (sizes + sum));
    }

    /** The run of returns smaller than a bound that holds a day; empty if that day's is not. */
    private static Stretch around(double[] returns, int day, double bound) {
        int to = day;
        while (to < returns.length && Math.abs(returns[to]) < bound) {
            to++;
        }
        int from = day;
        while (to > day && from > 0 && Math.abs(returns[from - 1]) < bound) {
            from--;
        }
        return new Stretch(from, to);
    }

    /**
     * The days of a quiet launch, or 0. It ends where two Laplace laws, one before and one after, fit best. The days
     * after it are measured by their median, so that a crisis among them does not make a calm start look quiet.
     */
    private static int launch(double[] returns) {
        int days = Math.min(returns.length, LONGEST_LAUNCH + FEWEST_DAYS_AFTER_LAUNCH);
        if (days < SHORTEST_LAUNCH + FEWEST_DAYS_AFTER_LAUNCH) {
            return 0;
        }
        double[] sums = new double[days + 1];
        double widest = 0;
        for (int day = 0; day < days; day++) {
            sums[day + 1] = sums[day] + Math.abs(returns[day]) + STILL;
            widest = Math.max(widest, sums[day + 1] - sums[Math.max(0, day + 1 - FEWEST_DAYS_AFTER_LAUNCH)]);
        }
        if (LAUNCH_RATIO / 2 * sums[SHORTEST_LAUNCH] / SHORTEST_LAUNCH > widest / FEWEST_DAYS_AFTER_LAUNCH) {
            return 0;
        }
        int end = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int split = SHORTEST_LAUNCH; split <= days - FEWEST_DAYS_AFTER_LAUNCH; split++) {
            double before = sums[split] / split;
            double after = (sums[days] - sums[split]) / (days - split);
            if (after > LAUNCH_RATIO / 2 * before) {
                double cost = split * StrictMath.log(before) + (days - split) * StrictMath.log(after);
                end = cost < least ? split : end;
                least = Math.min(least, cost);
            }
        }
        return end > 0 && LAUNCH_RATIO * sums[end] / end < typical(returns, end, days) ? end : 0;
    }

    /** The mean size that a normal law with these returns' median size would have. */
    private static double typical(double[] returns, int from, int to) {
        double[] sizes =
                Arrays.stream(returns, from, to).map(Math::abs).sorted().toArray();
        return 1.18 * sizes[sizes.length / 2];
    }
}
