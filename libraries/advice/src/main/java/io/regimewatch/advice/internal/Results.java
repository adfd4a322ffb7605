package io.regimewatch.advice.internal;

import io.regimewatch.model.risk.Statistic;
import io.regimewatch.model.scenario.ByStrategy;
import io.regimewatch.model.scenario.Comparison;
import io.regimewatch.model.scenario.Outcome;
import io.regimewatch.model.scenario.Percentiles;
import io.regimewatch.model.scenario.Picture;
import io.regimewatch.model.scenario.Pool;
import io.regimewatch.model.scenario.SwitchStrategy;
import io.regimewatch.schemas.Estimate;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.Statistics;
import io.regimewatch.schemas.Strategy;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Puts a fund's scenarios into the published form. */
final class Results {

    private Results() {}

    /**
     * A result for each of the request's funds, in its order.
     *
     * @param levels for each simulated fund's place, its strategies at each of the plan's feasible levels
     * @param pictures likewise, its strategies' pictures at today's level
     */
    static List<ScenarioResult> all(
            ScenarioInputs inputs, IntFunction<List<Comparison>> levels, IntFunction<ByStrategy<Picture>> pictures) {
        return inputs.request().allFunds().stream()
                .map(fund -> inputs.histories()
                        .whyLeftOut(fund)
                        .map(reason -> leftOut(inputs, fund, reason))
                        .orElseGet(() -> {
                            int place = inputs.funds().indexOf(fund);
                            return of(inputs, fund, levels.apply(place), pictures.apply(place));
                        }))
                .toList();
    }

    private static ScenarioResult of(
            ScenarioInputs inputs, String fund, List<Comparison> levels, ByStrategy<Picture> pictures) {
        ScenarioRequest request = inputs.request();
        return new ScenarioResult(
                request.market(),
                fund,
                request.date(),
                request.id(),
                inputs.plan().k(),
                request.settings(),
                null,
                inputs.histories().simulated(fund).history(),
                inputs.pools().stream().map(Results::pool).toList(),
                inputs.plan().levels().stream()
                        .map(k -> level(inputs.plan(), levels, k))
                        .toList(),
                SwitchStrategy.ALL.stream()
                        .map(strategy -> picture(strategy, pictures.get(strategy)))
                        .toList(),
                request.whatIf(),
                Profiles.of(inputs, fund));
    }

    private static ScenarioResult leftOut(ScenarioInputs inputs, String fund, String reason) {
        ScenarioRequest request = inputs.request();
        return new ScenarioResult(
                request.market(),
                fund,
                request.date(),
                request.id(),
                inputs.plan().k(),
                request.settings(),
                reason,
                null,
                List.of(),
                List.of(),
                List.of(),
                request.whatIf(),
                null);
    }

    static Strategy strategy(SwitchStrategy strategy) {
        return Strategy.valueOf(strategy.name());
    }

    static Statistics statistics(Function<Statistic, io.regimewatch.model.risk.Estimate> estimates) {
        Function<Statistic, Estimate> of =
                estimates.andThen(estimate -> new Estimate(estimate.value(), estimate.error()));
        return new Statistics(
                of.apply(Statistic.MEAN),
                of.apply(Statistic.SD),
                of.apply(Statistic.SKEWNESS),
                of.apply(Statistic.KURTOSIS),
                of.apply(Statistic.DOWNSIDE_DEVIATION),
                of.apply(Statistic.UPSIDE_DEVIATION),
                of.apply(Statistic.VALUE_AT_RISK),
                of.apply(Statistic.CONDITIONAL_VALUE_AT_RISK),
                of.apply(Statistic.SHARPE),
                of.apply(Statistic.LOSS_PROBABILITY));
    }

    private static ScenarioResult.Pool pool(Pool pool) {
        return new ScenarioResult.Pool(
                pool.regime().number(), pool.switched(), pool.ownDays(), pool.source() != Pool.Source.OWN);
    }

    private static ScenarioResult.Level level(StressPlan plan, List<Comparison> levels, double k) {
        int place = plan.feasible().indexOf(k);
        if (place < 0) {
            return new ScenarioResult.Level(k, false, false, List.of());
        }
        Comparison comparison = levels.get(place);
        return new ScenarioResult.Level(
                k,
                place == plan.today(),
                true,
                SwitchStrategy.ALL.stream()
                        .map(strategy -> outcome(strategy, comparison.outcome(strategy)))
                        .toList());
    }

    private static ScenarioResult.Outcome outcome(SwitchStrategy strategy, Outcome outcome) {
        return new ScenarioResult.Outcome(
                strategy(strategy),
                outcome.crisisFund(),
                statistics(outcome::get),
                statistics(outcome::difference),
                percentiles(outcome.percentiles()));
    }

    private static ScenarioResult.Picture picture(SwitchStrategy strategy, Picture picture) {
        Picture.Histogram histogram = picture.histogram();
        return new ScenarioResult.Picture(
                strategy(strategy),
                new ScenarioResult.Histogram(histogram.from(), histogram.binWidth(), histogram.counts()),
                picture.fan().stream()
                        .map(point -> new ScenarioResult.FanPoint(point.day(), percentiles(point.percentiles())))
                        .toList());
    }

    private static ScenarioResult.Percentiles percentiles(Percentiles of) {
        return new ScenarioResult.Percentiles(of.p5(), of.p25(), of.p50(), of.p75(), of.p95());
    }
}
