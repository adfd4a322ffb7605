package io.regimewatch.advice;

import io.regimewatch.model.scenario.ByStrategy;
import io.regimewatch.model.scenario.Comparison;
import io.regimewatch.model.scenario.Outcome;
import io.regimewatch.model.scenario.Picture;
import io.regimewatch.model.scenario.SwitchStrategy;
import io.regimewatch.schemas.ScenarioRequest;
import java.util.List;

/**
 * All that is known of one simulated fund.
 *
 * @param levels its strategies at each of the plan's feasible levels
 */
record FundScenarios(
        ScenarioRequest request,
        StressPlan plan,
        FundHistories histories,
        String fund,
        List<Comparison> levels,
        ByStrategy<Picture> pictures,
        double confidence) {

    Comparison today() {
        return levels.get(plan.today());
    }

    SwitchStrategy strategy() {
        return today().choice().strategy();
    }

    Outcome chosen() {
        return today().outcome(strategy());
    }

    String crisisFund(SwitchStrategy strategy) {
        return histories.ladder().crisisFund(fund, strategy);
    }

    /** Whether there is a fund to move to. */
    boolean canSwitch() {
        return !crisisFund(SwitchStrategy.C).equals(fund);
    }
}
