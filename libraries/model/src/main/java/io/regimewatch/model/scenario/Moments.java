package io.regimewatch.model.scenario;

/** The exact mean and standard deviation of a cumulative log return. */
public record Moments(double mean, double sd) {}
