package io.regimewatch.schemas;

/** A simulated figure and its Monte Carlo standard error. */
public record Estimate(double value, double error) {}
