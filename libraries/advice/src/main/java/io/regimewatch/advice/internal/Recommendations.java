package io.regimewatch.advice.internal;

import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioSettings;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a fund's scenarios into what to do today. */
final class Recommendations {

    private Recommendations() {}

    static Recommendation of(FundScenarios scenarios) {
        ScenarioRequest request = scenarios.request();
        ScenarioSettings settings = request.settings();
        Recommendation.Action action = action(scenarios);
        List<Double> levels = scenarios.plan().feasible();
        return Recommendation.builder()
                .market(request.market())
                .fund(scenarios.fund())
                .date(request.date())
                .strategy(Results.strategy(scenarios.strategy()))
                .action(action)
                .holdFund(
                        action == Recommendation.Action.MOVE
                                ? scenarios.chosen().crisisFund()
                                : scenarios.fund())
                .summary(Summary.of(scenarios))
                .reasons(Reasons.of(scenarios))
                .confidence(scenarios.confidence())
                .regime(request.regime())
                .k(scenarios.plan().k())
                .horizonDays(settings.days())
                .statistics(Results.statistics(scenarios.chosen()::get))
                .differenceFromHold(Results.statistics(scenarios.chosen()::difference))
                .efficient(scenarios.today().choice().efficient().stream()
                        .map(Results::strategy)
                        .toList())
                .byLevel(IntStream.range(0, levels.size())
                        .mapToObj(i -> new Recommendation.Choice(
                                levels.get(i),
                                Results.strategy(
                                        scenarios.levels().get(i).choice().strategy())))
                        .toList())
                .requestId(request.id())
                .requestReasons(request.reasons())
                .whatIf(request.whatIf())
                .rule(new Recommendation.Rule(
                        settings.trigger(), scenarios.inputs().isOn(), settings.depth()))
                .evidence(scenarios.evidence())
                .settings(settings)
                .build();
    }

    private static Recommendation.Action action(FundScenarios scenarios) {
        if (!scenarios.switches()) {
            return Recommendation.Action.STAY;
        }
        if (scenarios.inputs().isOn()) {
            return Recommendation.Action.MOVE;
        }
        return scenarios.inputs().hasJustEnded() ? Recommendation.Action.MOVE_BACK : Recommendation.Action.STAY;
    }
}
