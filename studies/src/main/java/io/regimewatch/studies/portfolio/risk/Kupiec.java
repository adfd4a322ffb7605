package io.regimewatch.studies.portfolio.risk;

import org.apache.commons.math3.special.Erf;

/**
 * Kupiec's (1995) test that x breaches in n days fit a VaR's level: with p = 1 − level and p̂ = x/n,
 * 2[x·ln(p̂/p) + (n − x)·ln((1 − p̂)/(1 − p))] is χ² with one degree of freedom.
 */
public record Kupiec(int days, int breaches, double level) {
    public double expected() {
        return days * (1 - level);
    }

    public double statistic() {
        return Math.max(0, 2 * (term(breaches, expected()) + term(days - breaches, days - expected())));
    }

    /** The chance of a count at least this far off, if the VaR is right. */
    public double pValue() {
        return Erf.erfc(Math.sqrt(statistic() / 2));
    }

    private static double term(int seen, double due) {
        return seen == 0 ? 0 : seen * Math.log(seen / due);
    }
}
