package io.regimewatch.studies.pension.tails;

/** A continuous law of returns. */
public interface Law {
    double logDensity(double x);

    /** P(X ≤ x). */
    double cumulative(double x);

    /** The x at which {@link #cumulative} reaches a probability strictly between 0 and 1. */
    double quantile(double probability);
}
