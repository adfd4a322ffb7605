package io.regimewatch.schemas;

/** Statistics of the cumulative log return at the horizon. VaR and CVaR are at 95%, and a loss is positive. */
public record Statistics(
        Estimate mean,
        Estimate sd,
        Estimate skewness,
        Estimate kurtosis,
        Estimate downsideDeviation,
        Estimate upsideDeviation,
        Estimate var95,
        Estimate cvar95,
        Estimate sharpe,
        Estimate lossProbability) {}
