package io.regimewatch.model.internal.backtest;

import io.regimewatch.model.risk.Estimate;
import java.util.Arrays;

/**
 * The mean of daily values that depend on their neighbours, with an error from overlapping blocks of days. With S the
 * sum of b deviations in a row, the mean's variance is mean(S²) / (b·(n − b)).
 */
public final class BlockMeans {
    /** A short run gets shorter blocks, so that it still holds this many side by side. */
    private static final int FEWEST_BLOCKS = 12;

    private BlockMeans() {}

    /** The mean of two or more values, as a sum over a year. A block is a quarter of a year. */
    public static Estimate yearly(double[] daily, double daysAYear) {
        Estimate mean = of(daily, (int) Math.round(daysAYear / 4));
        return new Estimate(daysAYear * mean.value(), daysAYear * mean.error());
    }

    /** The mean of two or more values, from blocks of so many. */
    static Estimate of(double[] daily, int blockDays) {
        int days = daily.length;
        int block = Math.max(1, Math.min(blockDays, days / FEWEST_BLOCKS));
        double mean = Arrays.stream(daily).sum() / days;
        double sum = 0;
        double squares = 0;
        for (int day = 0; day < days; day++) {
            sum += daily[day] - (day < block ? mean : daily[day - block]);
            squares += day >= block - 1 ? sum * sum : 0;
        }
        double variance = squares / (days - block + 1) / block / (days - block);
        return new Estimate(mean, StrictMath.sqrt(variance));
    }
}
