package io.regimewatch.studies.portfolio.risk;

/** A way to estimate VaR and CVaR. */
public enum RiskMethod {
    DELTA_NORMAL,
    HISTORICAL,
    MONTE_CARLO_NORMAL,
    MONTE_CARLO_STUDENT,
    FACTOR_MODEL,
    /** Filtered historical simulation, which starts from today's volatility. */
    FILTERED
}
