package io.regimewatch.advice.internal;

import io.regimewatch.model.scenario.Comparison;
import io.regimewatch.model.scenario.SwitchStrategy;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.Strategy;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The heart of one fund's advice, for callers that need it for many days: the same choice as the full answer's, without
 * the other stress levels, the pictures, the confidence and the evidence.
 *
 * @param crisisFund where the strategy leads; the fund itself if it holds
 * @param on whether the trigger is on, so that the advice is to be in that fund today
 */
public record ChosenStrategy(String fund, Strategy strategy, String crisisFund, boolean on) {

    /** One for each fund that is not left out. Days after the request's date are ignored. */
    public static List<ChosenStrategy> of(ScenarioRequest request, List<MarketDay> days, int threads) {
        Workers workers = new Workers(threads);
        ScenarioInputs inputs = new ScenarioInputs(request, days, null, workers);
        List<List<Comparison>> byFund =
                inputs.simulation().compareByFund(List.of(inputs.plan().todaysMatrix()), inputs::objective, workers);
        return IntStream.range(0, byFund.size())
                .mapToObj(i -> {
                    Comparison today = byFund.get(i).get(0);
                    SwitchStrategy chosen = today.choice().strategy();
                    return new ChosenStrategy(
                            inputs.funds().get(i),
                            Results.strategy(chosen),
                            today.outcome(chosen).crisisFund(),
                            inputs.isOn());
                })
                .toList();
    }
}
