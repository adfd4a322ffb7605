package io.regimewatch.advice.internal;

import io.regimewatch.model.risk.Statistic;
import io.regimewatch.model.scenario.Outcome;
import io.regimewatch.schemas.Evidence;
import io.regimewatch.schemas.ScenarioSettings;
import org.jspecify.annotations.Nullable;

/**
 * A recommendation's one sentence. Its percentages compare final values, exp(difference of log returns) − 1, so its
 * averages are geometric. A simulation that draws the past's crises again easily shows a gain from switching, so the
 * sentence names one only where the market's own record bears it out.
 */
final class Summary {

    private Summary() {}

    static String of(FundScenarios scenarios) {
        ScenarioSettings settings = scenarios.request().settings();
        String stress = scenarios.plan().isGeneral()
                ? "under the given stress matrix"
                : "at k = " + AdviceText.level(scenarios.plan().runAt());
        String opening = "Over " + AdviceText.count(settings.days(), "trading day") + " " + stress + ", ";
        String fund = scenarios.fund();
        if (!scenarios.canSwitch()) {
            Outcome held = scenarios.chosen();
            return opening + fund + ", which has no safer fund to move to, ends "
                    + AdviceText.change(held.get(Statistic.MEAN).value()) + " than today on average and "
                    + AdviceText.change(
                            -held.get(Statistic.CONDITIONAL_VALUE_AT_RISK).value())
                    + " in the worst 5% of outcomes.";
        }
        // The furthest move shows best what staying gains and gives up.
        Outcome shown =
                scenarios.switches() ? scenarios.chosen() : scenarios.today().outcome(Destinations.furthest());
        String moving =
                "moving " + (settings.depth() < 1 ? AdviceText.share(settings.depth()) + " of the holding " : "")
                        + "to " + shown.crisisFund() + " during a " + AdviceText.crisis(settings.trigger());
        String choice = scenarios.switches()
                ? moving + (relief(shown) > 0 ? " is insurance" : " is the simulation's choice")
                        + ": against staying in " + fund + ", it "
                : "staying in " + fund + " is the better choice: " + moving + " ";
        return opening
                + choice
                + tail(shown)
                + average(shown, scenarios.evidence())
                + (scenarios.isTossUp() ? "; the choice is a toss-up." : ".");
    }

    private static double relief(Outcome outcome) {
        return -outcome.difference(Statistic.CONDITIONAL_VALUE_AT_RISK).value();
    }

    private static String tail(Outcome outcome) {
        double relief = relief(outcome);
        return (relief < 0 ? "deepens" : "cushions") + " the worst 5% of simulated outcomes by "
                + AdviceText.size(relief);
    }

    private static String average(Outcome outcome, @Nullable Evidence evidence) {
        double gain = outcome.difference(Statistic.MEAN).value();
        if (gain <= 0) {
            return " and costs " + AdviceText.size(gain) + " on average";
        }
        return evidence != null && evidence.verdict() == Evidence.Verdict.AHEAD
                ? " and ends " + AdviceText.change(gain) + " on average"
                : ", with no proven gain on average";
    }
}
