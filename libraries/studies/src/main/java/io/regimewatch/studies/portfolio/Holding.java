package io.regimewatch.studies.portfolio;

/**
 * One position.
 *
 * @param weight its share of the portfolio's net value; negative for a short position
 */
public record Holding(String instrument, String assetClass, double weight) {}
