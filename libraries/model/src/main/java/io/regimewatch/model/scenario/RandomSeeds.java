package io.regimewatch.model.scenario;

import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * A random stream of its own for each part of each path and resample. What a path draws thus depends on the seed and on
 * its number, and not on which thread runs it or on what ran before.
 */
final class RandomSeeds {

    private static final long GOLDEN = 0x9E3779B97F4A7C15L;
    private static final int PER_PATH = 16;
    private static final int FIRST_STAY = 8;
    private static final int RESAMPLE = 12;
    private static final int FIRST_FLAG = 13;

    private final long key;

    RandomSeeds(long seed) {
        key = new SplitMix64(seed).next();
    }

    /** The seed of the days that a path draws from a pool. */
    long days(int path, int pool) {
        return seed(path, pool);
    }

    /** The seed of a path's stays of one {@linkplain StayDraws#FLAG kind}. */
    long stays(int path, int kind) {
        return seed(path, kind < StayDraws.FLAG ? FIRST_STAY + kind : FIRST_FLAG + kind - StayDraws.FLAG);
    }

    long resample(int resample) {
        return seed(resample, RESAMPLE);
    }

    private long seed(int number, int part) {
        return new SplitMix64(key + ((long) number * PER_PATH + part) * GOLDEN).next();
    }
}
