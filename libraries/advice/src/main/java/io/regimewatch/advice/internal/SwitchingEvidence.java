package io.regimewatch.advice.internal;

import io.regimewatch.advice.internal.backtest.MarketBacktest;
import io.regimewatch.model.internal.backtest.StrategyRun;
import io.regimewatch.model.internal.backtest.SwitchingRecord;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.scenario.SwitchStrategy;
import io.regimewatch.model.scenario.Trading;
import io.regimewatch.schemas.Evidence;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketSettings;
import io.regimewatch.schemas.ScenarioSettings;
import io.regimewatch.schemas.Strategy;
import java.util.List;
import java.util.Optional;

/** Looks up what switching has been worth to a fund's savers, in the market's own backtest. Thread-safe. */
final class SwitchingEvidence {

    private static final List<Double> DEPTHS = List.of(0.5, 1.0);

    private final ScenarioInputs inputs;
    private final int lag;
    private final MarketBacktest backtest;

    SwitchingEvidence(ScenarioInputs inputs) {
        this.inputs = inputs;
        ScenarioSettings settings = inputs.settings();
        // With no lag the record would step aside on the very day of each fall, and come out far ahead.
        lag = settings.lagDays() == 0 ? ScenarioSettings.defaults().lagDays() : settings.lagDays();
        backtest = MarketBacktest.of(
                inputs.market().days(), firstLiveDay(inputs), new Trading(lag, settings.switchCostBasisPoints()));
    }

    /** The record of the chosen strategy, or of the furthest move if the choice is to hold. */
    Optional<Evidence> of(String fund, SwitchStrategy chosen) {
        Destinations destinations = inputs.destinations();
        SwitchStrategy strategy = destinations.crisisFund(fund, chosen).equals(fund) ? Destinations.furthest() : chosen;
        String crisisFund = destinations.crisisFund(fund, strategy);
        String safest = destinations.safest(fund);
        if (crisisFund.equals(fund)) {
            return Optional.empty();
        }
        ScenarioSettings settings = inputs.settings();
        return backtest.record(fund, crisisFund, safest, settings.trigger(), settings.depth())
                .map(record -> {
                    StrategyRun whole = record.whole();
                    List<Evidence.AtDepth> byDepth = DEPTHS.stream()
                            .map(depth -> atDepth(
                                    depth,
                                    depth == settings.depth()
                                            ? whole
                                            : backtest.rule(settings.trigger(), depth)
                                                    .walk(
                                                            backtest.moves(fund),
                                                            backtest.moves(crisisFund),
                                                            backtest.moves(safest),
                                                            whole.days())))
                            .toList();
                    return evidence(Results.strategy(strategy), crisisFund, safest, record, byDepth);
                });
    }

    private Evidence evidence(
            Strategy strategy,
            String crisisFund,
            String safest,
            SwitchingRecord record,
            List<Evidence.AtDepth> byDepth) {
        StrategyRun whole = record.whole();
        Evidence.AtDepth own = atDepth(inputs.settings().depth(), whole);
        Estimate recent = record.recent().leadOverMix();
        return new Evidence(
                strategy,
                crisisFund,
                safest,
                lag,
                whole.days().years(),
                own.leadOverMix(),
                own.leadOverMixError(),
                record.recent().days().years(),
                recent.value(),
                recent.error(),
                own.mixFundShare(),
                own.cost(),
                own.costError(),
                own.worstFall(),
                own.mixWorstFall(),
                StrategyRun.worstFall(whole.hold()),
                whole.strategy().alarms(),
                whole.strategy().alarmsThatPaid(),
                own.verdict(),
                byDepth);
    }

    private static Evidence.AtDepth atDepth(double depth, StrategyRun run) {
        Estimate overMix = run.leadOverMix();
        Estimate overHold = run.leadOverHold();
        return new Evidence.AtDepth(
                depth,
                overMix.value(),
                overMix.error(),
                run.mixFundShare(),
                0 - overHold.value(),
                overHold.error(),
                StrategyRun.worstFall(run.strategy()),
                StrategyRun.worstFall(run.mix()),
                Evidence.Verdict.valueOf(run.verdict().name()));
    }

    /** The request knows it; failing that the days, unless they come from a store that does not keep it. */
    private static int firstLiveDay(ScenarioInputs inputs) {
        int marked = (int)
                inputs.market().days().stream().takeWhile(MarketDay::warmUp).count();
        int stated = inputs.request().warmUpDays();
        return stated > 0
                ? stated
                : marked > 0 ? marked : MarketSettings.defaults().detector().warmUpDays();
    }
}
