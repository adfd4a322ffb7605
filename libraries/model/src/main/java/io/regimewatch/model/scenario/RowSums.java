package io.regimewatch.model.scenario;

import org.apache.commons.rng.core.source64.SplitMix64;

/** The innermost loop: draws days from a pool and sums eight funds' returns, each in a register of its own. */
final class RowSums {

    private RowSums() {}

    /** At each of some sorted stops, adds the sum of the days drawn so far to the totals of that stop's walk. */
    static void add(double[] rows, long seed, int[] stops, int from, int to, double[] totals, int firstWalk) {
        SplitMix64 random = new SplitMix64(seed);
        long size = rows.length / Pools.LANES;
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        int drawn = 0;
        for (int stop = from; stop < to; stop++) {
            for (int days = stops[stop] >> PathBatch.WALK_BITS; drawn < days; drawn++) {
                int row = (int) (((random.next() >>> 32) * size) >>> 32) * Pools.LANES;
                s0 += rows[row];
                s1 += rows[row + 1];
                s2 += rows[row + 2];
                s3 += rows[row + 3];
                s4 += rows[row + 4];
                s5 += rows[row + 5];
                s6 += rows[row + 6];
                s7 += rows[row + 7];
            }
            int at = (firstWalk + (stops[stop] & (PathBatch.MOST_WALKS - 1))) * Pools.LANES;
            totals[at] += s0;
            totals[at + 1] += s1;
            totals[at + 2] += s2;
            totals[at + 3] += s3;
            totals[at + 4] += s4;
            totals[at + 5] += s5;
            totals[at + 6] += s6;
            totals[at + 7] += s7;
        }
    }
}
