package io.regimewatch.model.regime;

/**
 * The law of a day's return within a state.
 *
 * <p>Implementations keep to arithmetic, square roots and {@link StrictMath}, which give the same bits on every machine
 * and in every compiler tier.
 */
sealed interface Density permits GaussianDensity, StudentDensity {
    /** Ratios of densities are kept between 1 over this and this. Past it, no probability changes visibly. */
    double LARGEST_RATIO = 1e30;

    /** The log density of a return. */
    double log(Hmm.State state, double logReturn);

    /**
     * Weighs each day's return under both states. This is the hot loop of a fit, so it takes no logarithm or power per
     * day, and is split into loops that are short enough for the compiler to vectorise.
     *
     * @param ratios receives the calm density over the crisis density
     * @param calmWeights with {@code crisisWeights}, receives the day's weight in a state's mean and scale
     * @return the sum of the crisis state's log densities
     */
    double weigh(Hmm model, double[] returns, double[] ratios, double[] calmWeights, double[] crisisWeights);
}
