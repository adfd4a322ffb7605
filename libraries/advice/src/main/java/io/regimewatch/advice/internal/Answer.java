package io.regimewatch.advice.internal;

import io.regimewatch.model.chain.RegimeTable;
import io.regimewatch.model.scenario.ByStrategy;
import io.regimewatch.model.scenario.Comparison;
import io.regimewatch.model.scenario.Confidence;
import io.regimewatch.model.scenario.Picture;
import io.regimewatch.model.scenario.Simulation;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioResult;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The results and recommendations of one request, worked out. */
public record Answer(List<ScenarioResult> results, List<Recommendation> recommendations) {

    /**
     * Runs the scenarios.
     *
     * @param factors in place of the request's k, if any
     * @param progress told roughly what share of the work is done
     */
    public static Answer of(
            ScenarioRequest request,
            List<MarketDay> days,
            @Nullable RegimeTable factors,
            Workers workers,
            DoubleConsumer progress) {
        ScenarioInputs inputs = new ScenarioInputs(request, days, factors, workers);
        List<FundScenarios> simulated = inputs.funds().isEmpty() ? List.of() : simulate(inputs, workers, progress);
        List<ScenarioResult> results = Results.all(
                inputs, i -> simulated.get(i).levels(), i -> simulated.get(i).pictures());
        List<Recommendation> recommendations =
                simulated.stream().map(Recommendations::of).toList();
        progress.accept(1);
        return new Answer(results, recommendations);
    }

    /** The same results as the full answer's, without the confidence, the evidence and the recommendations. */
    public static List<ScenarioResult> resultsOf(ScenarioRequest request, List<MarketDay> days) {
        Workers workers = Workers.all();
        ScenarioInputs inputs = new ScenarioInputs(request, days, null, workers);
        boolean none = inputs.funds().isEmpty();
        List<List<Comparison>> levels = none
                ? List.of()
                : inputs.simulation().compareByFund(inputs.plan().matrices(), inputs::objective, workers);
        List<ByStrategy<Picture>> pictures =
                none ? List.of() : inputs.simulation().pictures(inputs.plan().todaysMatrix(), workers);
        return Results.all(inputs, levels::get, pictures::get);
    }

    private static List<FundScenarios> simulate(ScenarioInputs inputs, Workers workers, DoubleConsumer progress) {
        StressPlan plan = inputs.plan();
        Simulation simulation = inputs.simulation();
        List<List<Comparison>> comparisons = simulation.compareByFund(plan.matrices(), inputs::objective, workers);
        progress.accept(0.3);
        List<ByStrategy<Picture>> pictures = simulation.pictures(plan.todaysMatrix(), workers);
        progress.accept(0.6);
        List<Comparison> today =
                comparisons.stream().map(levels -> levels.get(plan.today())).toList();
        List<Double> confidence = Confidence.of(simulation, plan.evidence(), plan::stressedAsToday)
                .shares(today, inputs.settings().resamples(), workers);
        progress.accept(0.8);
        SwitchingEvidence evidence = new SwitchingEvidence(inputs);
        return workers.map(today.size(), i -> {
            String fund = inputs.funds().get(i);
            return new FundScenarios(
                    inputs,
                    fund,
                    comparisons.get(i),
                    pictures.get(i),
                    confidence.get(i),
                    evidence.of(fund, today.get(i).choice().strategy()).orElse(null));
        });
    }
}
