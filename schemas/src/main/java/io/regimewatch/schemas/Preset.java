package io.regimewatch.schemas;

/** A named starting point for a market's settings. */
public enum Preset {
    DEFAULT,
    PUBLISHED;

    /** Every setting of this preset. */
    public MarketSettings settings() {
        return this == PUBLISHED ? MarketSettings.published() : MarketSettings.defaults();
    }
}
