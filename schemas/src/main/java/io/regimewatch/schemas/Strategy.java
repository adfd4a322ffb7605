package io.regimewatch.schemas;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What a saver does while stocks are in crisis. */
public enum Strategy {
    /** Hold. */
    @JsonProperty("A")
    A,
    /** Step down one fund. */
    @JsonProperty("B")
    B,
    /** Flee to the safest fund. */
    @JsonProperty("C")
    C
}
