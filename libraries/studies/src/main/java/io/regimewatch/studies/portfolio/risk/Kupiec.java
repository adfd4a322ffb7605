package io.regimewatch.studies.portfolio.risk;

import io.regimewatch.model.internal.signal.Breaches;

/**
 * Kupiec's (1995) test that x breaches in n days fit a VaR's level: with p = 1 − level and p̂ = x/n,
 * 2[x·ln(p̂/p) + (n − x)·ln((1 − p̂)/(1 − p))] is χ² with one degree of freedom.
 */
public record Kupiec(int days, int breaches, double level) {
    public double expected() {
        return days * (1 - level);
    }

    public double statistic() {
        return Breaches.coverage(days, breaches, 1 - level);
    }

    /** The chance of a count at least this far off, if the VaR is right. */
    public double pValue() {
        return Breaches.pValue(statistic());
    }
}
