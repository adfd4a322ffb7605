package io.regimewatch.model.scenario;

import io.regimewatch.model.risk.PairedSamples;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.model.risk.SampleStatistics;

/** One fund's strategies at one stress level, and the choice among them. */
public final class Comparison {

    private static final double TAIL_LEVEL = 0.95;

    private final ByStrategy<Outcome> outcomes;
    private final Objective objective;
    /** The error of the gap between two scores, by the further strategy and then the nearer. */
    private final ByStrategy<ByStrategy<Double>> gapErrors;

    private final Choice choice;

    Comparison(ByStrategy<String> crisisFunds, ByStrategy<Sample> returns, Objective objective) {
        this.objective = objective;
        ByStrategy<SampleStatistics> statistics = returns.map(sample -> SampleStatistics.of(sample, TAIL_LEVEL));
        PairedSamples paired = PairedSamples.of(statistics.values(), objective.weights());
        outcomes = ByStrategy.of(strategy -> new Held(crisisFunds.get(strategy), statistics.get(strategy)))
                .map(held -> held.among(paired));
        gapErrors = ByStrategy.of(further -> ByStrategy.of(nearer ->
                nearer.compareTo(further) < 0 ? paired.gapError(statistics.get(further), statistics.get(nearer)) : 0));
        choice = choose(statistics.map(Merits::of));
    }

    public Outcome outcome(SwitchStrategy strategy) {
        return outcomes.get(strategy);
    }

    public Choice choice() {
        return choice;
    }

    /** The choice that other merits would give, under the same objective and with the same width of a tie. */
    Choice choose(ByStrategy<Merits> merits) {
        return Choice.of(
                merits::get,
                objective,
                (further, nearer) -> gapErrors.get(further).get(nearer));
    }

    private record Held(String crisisFund, SampleStatistics statistics) {
        Outcome among(PairedSamples paired) {
            return new Outcome(
                    crisisFund,
                    paired.estimates(statistics),
                    paired.lessFirst(statistics),
                    Percentiles.of(statistics.sample()));
        }
    }
}
