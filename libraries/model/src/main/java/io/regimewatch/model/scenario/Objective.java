package io.regimewatch.model.scenario;

import io.regimewatch.model.risk.Statistic;
import java.util.Map;

/** What the best strategy is best at: the highest weighted sum of mean, −CVaR and Sharpe ratio. */
public final class Objective {

    public static final Objective SHARPE = new Objective(0, 0, 1);

    private final double mean;
    private final double tail;
    private final double sharpe;

    private Objective(double mean, double tail, double sharpe) {
        this.mean = mean;
        this.tail = tail;
        this.sharpe = sharpe;
    }

    /** w·mean − (1 − w)·CVaR, for a weight w from 0 (CVaR alone) to 1 (the mean alone). */
    public static Objective meanAndCvar(double meanWeight) {
        if (!(meanWeight >= 0 && meanWeight <= 1)) {
            throw new IllegalArgumentException("the weight of the mean is " + meanWeight + "; it must be from 0 to 1");
        }
        return new Objective(meanWeight, 1 - meanWeight, 0);
    }

    double score(Merits merits) {
        return mean * merits.mean() - tail * merits.cvar() + sharpe * merits.sharpe();
    }

    Map<Statistic, Double> weights() {
        return Map.of(Statistic.MEAN, mean, Statistic.CONDITIONAL_VALUE_AT_RISK, -tail, Statistic.SHARPE, sharpe);
    }
}
