package io.regimewatch.model.stress;

import org.jspecify.annotations.Nullable;

/**
 * The stress level k of one day, with the two estimates behind it.
 *
 * @param fromMatrices null while no break is open, or if nothing ever got worse before it
 * @param fromDuration null outside a joint crisis
 */
public record StressEstimate(
        double k,
        Band band,
        Source source,
        @Nullable FromMatrices fromMatrices,
        @Nullable FromDuration fromDuration) {

    /** Which estimate gave the headline. */
    public enum Source {
        NONE,
        MATRICES,
        DURATION
    }

    /** The posterior median of k from the transitions before and after the break, and its 90% interval. */
    public record FromMatrices(double k, double low, double high) {}

    /**
     * The severity of a joint crisis, from its length.
     *
     * @param rarity the chance that the unstressed chain stays out of calm for longer
     */
    public record FromDuration(double k, int days, double rarity) {}
}
