package io.regimewatch.studies.internal;

import io.regimewatch.model.risk.Sample;
import io.regimewatch.studies.pension.selection.AnnualLaw;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * The stationary bootstrap of Politis and Romano (1994): runs of consecutive days that wrap around history's end, and
 * last a year on average. Such runs keep a crash with its rebound, and a spell of low interest rates in one piece.
 */
public final class BlockBootstrap {
    private static final int YEARS = 20_000;

    /** A short history has shorter runs, so that it holds at least this many. */
    private static final int FEWEST_RUNS = 10;

    private final int days;
    private final int year;
    private final double logOfGoingOn;

    /** For a history of so many days, of which so many make a year. */
    public BlockBootstrap(int days, int year) {
        this.days = days;
        this.year = year;
        logOfGoingOn = Math.log1p(-1 / Math.max(1.5, Math.min(year, (double) days / FEWEST_RUNS)));
    }

    /** The days of another history of the same length. */
    public int[] history(UniformRandomProvider random) {
        int[] drawn = new int[days];
        for (int filled = 0; filled < days; ) {
            int start = random.nextInt(days);
            for (int run = run(random, days - filled), i = 0; i < run; i++) {
                drawn[filled++] = (start + i) % days;
            }
        }
        return drawn;
    }

    /**
     * The law of a year's return, from daily log returns. Its mean log return is exactly theirs. Every fund gets the same
     * runs of days, whatever a study's seed, so that no seed favours a fund.
     */
    public AnnualLaw yearOf(double[] returns) {
        double[] sums = new double[2 * days + 1];
        for (int day = 0; day < 2 * days; day++) {
            sums[day + 1] = sums[day] + returns[day % days];
        }
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(0L);
        double[] years = new double[YEARS];
        for (int i = 0; i < YEARS; i++) {
            for (int left = year; left > 0; ) {
                int start = random.nextInt(days);
                int run = run(random, Math.min(left, days));
                years[i] += sums[start + run] - sums[start];
                left -= run;
            }
        }
        Arrays.sort(years);
        double shift = sums[days] * year / days - Sample.of(years).mean();
        return AnnualLaw.of(share -> Math.expm1(years[(int) (share * YEARS)] + shift));
    }

    private int run(UniformRandomProvider random, int most) {
        return (int) Math.min(most, 1 + Math.floor(Math.log(1 - random.nextDouble()) / logOfGoingOn));
    }
}
