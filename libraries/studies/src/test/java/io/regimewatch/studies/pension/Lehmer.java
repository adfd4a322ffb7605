package io.regimewatch.studies.pension;

import org.apache.commons.math3.distribution.NormalDistribution;

/** Park and Miller's generator, which is short enough to repeat in the tool that made the expected values. */
public final class Lehmer {
    private long state;

    public Lehmer(long seed) {
        state = seed;
    }

    public double uniform() {
        state = state * 48_271 % Integer.MAX_VALUE;
        return (double) state / Integer.MAX_VALUE;
    }

    public double normal() {
        return new NormalDistribution(null, 0, 1).inverseCumulativeProbability(uniform());
    }
}
