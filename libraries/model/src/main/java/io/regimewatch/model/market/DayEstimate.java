package io.regimewatch.model.market;

import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.stress.StressEstimate;
import java.time.LocalDate;
import java.util.List;

/**
 * One trading day, as it could be known at its close.
 *
 * @param warmUp whether the day was labelled afterwards, by the first fit
 * @param daysInRegime the trading days in a row in this regime, this one included
 */
public record DayEstimate(
        LocalDate date,
        Regime regime,
        double stockCrisisProbability,
        double bondCrisisProbability,
        boolean warmUp,
        int daysInRegime,
        StressEstimate stress) {

    /** The chance of each of the four regimes: the products of the two indices' probabilities. */
    public List<Double> regimeProbabilities() {
        return Regime.ALL.stream()
                .map(each -> (each.stockCrisis() ? stockCrisisProbability : 1 - stockCrisisProbability)
                        * (each.bondCrisis() ? bondCrisisProbability : 1 - bondCrisisProbability))
                .toList();
    }
}
