package io.regimewatch.files;

/** What parts the whole of a number from its fraction. */
public enum DecimalMark {
    POINT,
    COMMA
}
