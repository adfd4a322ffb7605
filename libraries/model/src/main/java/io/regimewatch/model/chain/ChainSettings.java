package io.regimewatch.model.chain;

import io.regimewatch.model.InputException;
import io.regimewatch.model.internal.Defaults;

/**
 * How transitions are counted.
 *
 * @param windowDays the rolling window; 0 for the whole history
 * @param priorDays the weight of each row of the published matrix; 0 for no prior
 */
public record ChainSettings(int windowDays, double priorDays) {

    public ChainSettings {
        if (windowDays < 0 || windowDays == 1) {
            throw new InputException("windowDays is " + windowDays + "; it must be 0 or at least 2");
        }
        if (!(priorDays >= 0 && Double.isFinite(priorDays))) {
            throw new InputException("priorDays is " + priorDays + "; it must be zero or more");
        }
    }

    /** Ten years, and half a year of prior in each row. */
    public static ChainSettings defaults() {
        return new ChainSettings(Defaults.CHAIN_WINDOW_DAYS, Defaults.CHAIN_PRIOR_DAYS);
    }

    /** The whole history and no prior, as in Kabašinskas et al. (2024). */
    public static ChainSettings published() {
        return new ChainSettings(0, 0);
    }
}
