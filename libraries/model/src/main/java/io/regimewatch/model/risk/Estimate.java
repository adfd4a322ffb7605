package io.regimewatch.model.risk;

/** A figure from a sample, and its standard error. */
public record Estimate(double value, double error) {}
