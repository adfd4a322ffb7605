package io.regimewatch.model.scenario;

import io.regimewatch.model.risk.PairedSamples;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.model.risk.SampleStatistics;
import java.util.List;

/** One fund's three strategies at one stress level, and the choice among them. */
public final class Comparison {

    private static final double TAIL_LEVEL = 0.95;

    private final ByStrategy<Outcome> outcomes;
    private final Objective objective;
    private final double[] gapErrors;
    private final Choice choice;

    Comparison(ByStrategy<String> crisisFunds, ByStrategy<Sample> returns, Objective objective) {
        this.objective = objective;
        ByStrategy<SampleStatistics> statistics = returns.map(sample -> SampleStatistics.of(sample, TAIL_LEVEL));
        PairedSamples paired =
                PairedSamples.of(List.of(statistics.a(), statistics.b(), statistics.c()), objective.weights());
        outcomes = ByStrategy.of(strategy -> new Held(crisisFunds.get(strategy), statistics.get(strategy)))
                .map(held -> held.among(paired));
        gapErrors = new double[] {
            paired.gapError(statistics.b(), statistics.a()),
            paired.gapError(statistics.c(), statistics.a()),
            paired.gapError(statistics.c(), statistics.b())
        };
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
                (bolder, calmer) -> gapErrors[bolder == SwitchStrategy.B ? 0 : calmer == SwitchStrategy.A ? 1 : 2]);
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
