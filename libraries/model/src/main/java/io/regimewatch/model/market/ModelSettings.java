package io.regimewatch.model.market;

import io.regimewatch.model.chain.ChainSettings;
import io.regimewatch.model.regime.DetectorSettings;
import io.regimewatch.model.stress.StressSettings;

/** Every setting that a market's regimes and stress level depend on. */
public record ModelSettings(DetectorSettings detector, ChainSettings chain, StressSettings stress) {

    /** The settings for live use. */
    public static ModelSettings defaults() {
        return new ModelSettings(DetectorSettings.defaults(), ChainSettings.defaults(), StressSettings.defaults());
    }

    /** The choices of Kabašinskas et al. (2024). */
    public static ModelSettings published() {
        return new ModelSettings(DetectorSettings.published(), ChainSettings.published(), StressSettings.published());
    }
}
