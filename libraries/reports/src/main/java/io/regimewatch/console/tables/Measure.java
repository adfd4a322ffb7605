package io.regimewatch.console.tables;

import io.regimewatch.presentation.Table;
import io.regimewatch.schemas.Estimate;
import io.regimewatch.schemas.Statistics;

/** The statistics of a simulated return, with their names and meanings. */
enum Measure {
    MEAN("mean", "Mean", true, "The average outcome."),
    SD("sd", "SD", true, "The standard deviation: how far outcomes spread."),
    SKEWNESS("skewness", "Skew", false, "Below 0, bad surprises are larger than good ones."),
    KURTOSIS("kurtosis", "Kurtosis", false, "The weight of the tails; 3 for a normal curve."),
    DOWNSIDE("downsideDeviation", "Downside", true, "The root mean square of losses."),
    UPSIDE("upsideDeviation", "Upside", true, "The root mean square of gains."),
    VAR("var95", "VaR", true, "The loss that 1 outcome in 20 exceeds; a negative loss is a gain."),
    CVAR("cvar95", "CVaR", true, "The average loss in the worst 5% of outcomes."),
    SHARPE("sharpe", "Sharpe", false, "The mean over the SD."),
    LOSS("lossProbability", "Loss chance", true, "The share of outcomes below zero.");

    final String key;
    final String label;
    final String meaning;
    private final boolean percent;

    Measure(String key, String label, boolean percent, String meaning) {
        this.key = key;
        this.label = label;
        this.percent = percent;
        this.meaning = meaning;
    }

    Estimate of(Statistics statistics) {
        return switch (this) {
            case MEAN -> statistics.mean();
            case SD -> statistics.sd();
            case SKEWNESS -> statistics.skewness();
            case KURTOSIS -> statistics.kurtosis();
            case DOWNSIDE -> statistics.downsideDeviation();
            case UPSIDE -> statistics.upsideDeviation();
            case VAR -> statistics.var95();
            case CVAR -> statistics.cvar95();
            case SHARPE -> statistics.sharpe();
            case LOSS -> statistics.lossProbability();
        };
    }

    /** Adds a column of numbers in this measure's unit. */
    <T> Table.Builder<T> column(Table.Builder<T> table, String suffix, String heading, Table.Value<T, Number> value) {
        return percent
                ? table.percent(key + suffix, heading, 1, value)
                : table.decimal(key + suffix, heading, 2, value);
    }
}
