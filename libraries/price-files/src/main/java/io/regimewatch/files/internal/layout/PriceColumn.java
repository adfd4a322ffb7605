package io.regimewatch.files.internal.layout;

/**
 * A column to read prices from.
 *
 * @param name its instrument, or empty if the rows or the file name it
 * @param hint what the header calls an instrument without a name, or empty
 * @param totalReturn whether its heading says that payouts are in it
 */
public record PriceColumn(int index, String name, String hint, boolean totalReturn) {}
