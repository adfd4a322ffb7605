package io.regimewatch.model.internal.backtest;

import io.regimewatch.model.risk.Estimate;

/** What a record shows of a lead over the fixed mix, at two standard errors. */
public enum Verdict {
    AHEAD,
    BEHIND,
    UNPROVEN;

    /** Far below a basis point a year: what rounding leaves between two runs that are the same. */
    private static final double ROUNDING = 1e-9;

    public static Verdict of(Estimate lead) {
        if (Math.abs(lead.value()) > 2 * lead.error() + ROUNDING) {
            return lead.value() > 0 ? AHEAD : BEHIND;
        }
        return UNPROVEN;
    }
}
