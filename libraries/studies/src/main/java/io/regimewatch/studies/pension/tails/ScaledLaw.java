package io.regimewatch.studies.pension.tails;

import org.apache.commons.math3.distribution.AbstractRealDistribution;

/** A standard law of Commons Math, moved and widened. */
record ScaledLaw(AbstractRealDistribution standard, double scale, double location) implements Law {
    @Override
    public double logDensity(double x) {
        return standard.logDensity((x - location) / scale) - Math.log(scale);
    }

    @Override
    public double cumulative(double x) {
        return standard.cumulativeProbability((x - location) / scale);
    }

    @Override
    public double quantile(double probability) {
        return location + scale * standard.inverseCumulativeProbability(probability);
    }
}
