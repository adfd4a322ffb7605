package io.regimewatch.model.scenario;

import io.regimewatch.model.risk.Sample;

/** Percentiles of a cumulative log return. */
public record Percentiles(double p5, double p25, double p50, double p75, double p95) {

    static Percentiles of(Sample sample) {
        double[] at = sample.quantiles(0.05, 0.25, 0.5, 0.75, 0.95);
        return new Percentiles(at[0], at[1], at[2], at[3], at[4]);
    }
}
