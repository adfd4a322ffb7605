package io.regimewatch.model.scenario;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Statistic;
import java.util.Map;
import java.util.Objects;

/**
 * The cumulative log return of one strategy for one fund, at one stress level. VaR and CVaR are at 95%.
 *
 * @param crisisFund the fund held while stocks are in crisis
 * @param differenceFromHold each statistic less that of strategy A, on the same paths
 */
public record Outcome(
        String crisisFund,
        Map<Statistic, Estimate> statistics,
        Map<Statistic, Estimate> differenceFromHold,
        Percentiles percentiles) {

    public Estimate get(Statistic statistic) {
        return Objects.requireNonNull(statistics.get(statistic));
    }

    public Estimate difference(Statistic statistic) {
        return Objects.requireNonNull(differenceFromHold.get(statistic));
    }
}
