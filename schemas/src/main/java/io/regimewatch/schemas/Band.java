package io.regimewatch.schemas;

/** The bands of the stress level, from the mildest. */
public enum Band {
    NORMAL,
    ELEVATED,
    HIGH,
    SEVERE
}
