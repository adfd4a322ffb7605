package io.regimewatch.schemas;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;

/** What made a regime or a band change. */
public enum Cause {
    /** A new trading day. */
    MARKET,
    /** A late or corrected index price. */
    CORRECTION,
    /** A changed definition of the market. */
    DEFINITION,
    /** A cause newer than this library. */
    @JsonEnumDefaultValue
    OTHER
}
