package io.regimewatch.advice.internal;

import io.regimewatch.model.scenario.ByStrategy;
import io.regimewatch.model.scenario.Comparison;
import io.regimewatch.model.scenario.Outcome;
import io.regimewatch.model.scenario.Picture;
import io.regimewatch.model.scenario.SwitchStrategy;
import io.regimewatch.schemas.Evidence;
import io.regimewatch.schemas.ScenarioRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one simulated fund.
 *
 * @param levels its strategies at each of the plan's feasible levels
 * @param evidence absent if it has no record of switching
 */
record FundScenarios(
        ScenarioInputs inputs,
        String fund,
        List<Comparison> levels,
        ByStrategy<Picture> pictures,
        double confidence,
        @Nullable Evidence evidence) {

    ScenarioRequest request() {
        return inputs.request();
    }

    StressPlan plan() {
        return inputs.plan();
    }

    Comparison today() {
        return levels.get(plan().today());
    }

    SwitchStrategy strategy() {
        return today().choice().strategy();
    }

    Outcome chosen() {
        return today().outcome(strategy());
    }

    String crisisFund(SwitchStrategy strategy) {
        return inputs.destinations().crisisFund(fund, strategy);
    }

    /** Whether there is a fund to move to. */
    boolean canSwitch() {
        return !inputs.destinations().safest(fund).equals(fund);
    }

    /** Whether the chosen strategy leaves the fund when the trigger is on. */
    boolean switches() {
        return !chosen().crisisFund().equals(fund);
    }

    boolean isTossUp() {
        return AdviceText.isTossUp(confidence);
    }
}
