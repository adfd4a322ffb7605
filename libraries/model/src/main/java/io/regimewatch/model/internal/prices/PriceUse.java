package io.regimewatch.model.internal.prices;

import java.util.List;

/** What a price is used for. */
public enum PriceUse {
    /** A return ends on it. */
    COUNTED,
    /** It is wrong, or too far off to be used yet. The next return starts from the price before it. */
    SKIPPED,
    /** It is the first in a new unit. The next return starts from it, but none ends on it. */
    NEW_UNIT,
    /** It stands on a day on which the market rests. */
    REST_DAY;

    /** In the order of their stored codes. */
    static final List<PriceUse> ALL = List.of(values());
}
