package io.regimewatch.files.internal.layout;

/**
 * A column that says in which currency a row's price is.
 *
 * @param shared whether it stands for several columns of prices, so that it may not hold for each of them
 */
public record CurrencyColumn(int index, boolean shared) {}
