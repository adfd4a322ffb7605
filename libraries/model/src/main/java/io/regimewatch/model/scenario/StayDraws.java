package io.regimewatch.model.scenario;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The random numbers behind one path's stays. The n-th stay in a regime has the same two at every stress level: a
 * standard exponential for its length, and a uniform for where it leads. They are drawn when first needed.
 */
final class StayDraws {

    /** The uniforms are whole numbers below this. */
    static final long RANGE = 1L << 32;

    /** The kind of a spell with the flag off; the next is with it on. Those before are the regimes, by index. */
    static final int FLAG = 4;

    static final int KINDS = FLAG + 2;

    private static final int BATCH = 4;

    private final RandomSeeds seeds;
    private final SplitMix64[] random = new SplitMix64[KINDS];
    private final int[] drawn = new int[KINDS];
    private double[] exponentials = new double[64 * KINDS];
    private long[] uniforms = new long[64 * KINDS];

    StayDraws(RandomSeeds seeds) {
        this.seeds = seeds;
    }

    void begin(int path) {
        for (int kind = 0; kind < KINDS; kind++) {
            random[kind] = new SplitMix64(seeds.stays(path, kind));
            drawn[kind] = 0;
        }
    }

    /** The slot of the n-th stay of a kind. Stays must be asked for in order. */
    int slot(int kind, int n) {
        if (n == drawn[kind]) {
            draw(kind);
        }
        return n * KINDS + kind;
    }

    double exponential(int slot) {
        return exponentials[slot];
    }

    long uniform(int slot) {
        return uniforms[slot];
    }

    private void draw(int kind) {
        int from = drawn[kind];
        if ((from + BATCH) * KINDS > uniforms.length) {
            exponentials = Arrays.copyOf(exponentials, 2 * uniforms.length);
            uniforms = Arrays.copyOf(uniforms, 2 * uniforms.length);
        }
        for (int n = from; n < from + BATCH; n++) {
            long bits = random[kind].next();
            exponentials[n * KINDS + kind] = -Math.log(((double) (bits >>> 32) + 0.5) / RANGE);
            uniforms[n * KINDS + kind] = bits & (RANGE - 1);
        }
        drawn[kind] = from + BATCH;
    }
}
