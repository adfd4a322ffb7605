package io.regimewatch.model.risk;

import java.util.List;

/** The figures that describe a sample of returns; {@link Sample} defines each. */
public enum Statistic {
    MEAN,
    SD,
    SKEWNESS,
    KURTOSIS,
    DOWNSIDE_DEVIATION,
    UPSIDE_DEVIATION,
    VALUE_AT_RISK,
    CONDITIONAL_VALUE_AT_RISK,
    SHARPE,
    LOSS_PROBABILITY;

    /** Every statistic, in order. */
    public static final List<Statistic> ALL = List.of(values());

    /** This statistic's place in {@link #ALL}. */
    int index() {
        return ALL.indexOf(this);
    }
}
