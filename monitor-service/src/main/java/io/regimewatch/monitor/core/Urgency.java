package io.regimewatch.monitor.core;

/** How soon a market should settle after an input. */
public enum Urgency {
    /** The price was stored, but no definition names its instrument. */
    UNUSED,
    /** The input changed nothing. */
    NONE,
    /** More may be on its way: settle when the input pauses. */
    AFTER_BURST,
    /** The next trading day is complete and came on its own. */
    NOW
}
