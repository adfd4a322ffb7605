package io.regimewatch.model.scenario;

import io.regimewatch.model.risk.SampleStatistics;
import io.regimewatch.model.risk.Statistic;

/** The four figures on which strategies are compared. */
record Merits(double mean, double downside, double cvar, double sharpe) {

    static Merits of(SampleStatistics statistics) {
        return new Merits(
                statistics.value(Statistic.MEAN),
                statistics.value(Statistic.DOWNSIDE_DEVIATION),
                statistics.value(Statistic.CONDITIONAL_VALUE_AT_RISK),
                statistics.value(Statistic.SHARPE));
    }

    /** Whether this is no worse on all four, and better on one. */
    boolean beats(Merits other) {
        return noWorseThan(other) && !other.noWorseThan(this);
    }

    private boolean noWorseThan(Merits other) {
        return mean >= other.mean && downside <= other.downside && cvar <= other.cvar && sharpe >= other.sharpe;
    }
}
