package io.regimewatch.model.stress;

/** The bands of the stress level, from the mildest. */
public enum Band {
    NORMAL,
    ELEVATED,
    HIGH,
    SEVERE
}
