package io.regimewatch.studies.portfolio.coherent;

/** The least and the most that a quantity can be. */
public record Range(double low, double high) {}
