package io.regimewatch.advice.internal;

import io.regimewatch.schemas.Evidence;
import io.regimewatch.schemas.ScenarioSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A record of switching in words, as insurance: its price, what it saved, and what would have done as well. */
final class EvidenceText {

    /** A shorter record has seen too few crises to say much. */
    private static final double SHORT_YEARS = 10;

    private EvidenceText() {}

    static List<String> of(String fund, @Nullable Evidence evidence, ScenarioSettings settings) {
        if (evidence == null) {
            return List.of("There is no record of switching out of " + fund + " yet, so nothing shows that it pays.");
        }
        String span = "In this market's own " + AdviceText.years(evidence.years()) + ", ";
        if (evidence.alarms() == 0) {
            return List.of(span + "no " + AdviceText.crisis(settings.trigger()) + " has set off a move out of " + fund
                    + ", so nothing shows that switching pays.");
        }
        List<String> sentences = new ArrayList<>();
        sentences.add(span + "moving " + (settings.depth() < 1 ? AdviceText.share(settings.depth()) + " " : "") + "to "
                + evidence.crisisFund()
                + (evidence.lagDays() == settings.lagDays() ? "" : " with a lag of " + evidence.lagDays() + " days")
                + " has " + cost(evidence.cost(), evidence.costError()) + " against holding " + fund + ". "
                + fall(evidence) + ", and " + evidence.alarmsThatPaid() + " of its "
                + AdviceText.count(evidence.alarms(), "alarm") + " paid."
                + (evidence.years() < SHORT_YEARS ? " A record this short says little." : ""));
        sentences.add(
                "A fixed mix of " + AdviceText.share(evidence.mixFundShare()) + " in " + fund + " and the rest in "
                        + evidence.safestFund() + " swung as much, and its worst fall was "
                        + AdviceText.percent(evidence.mixWorstFall()) + ". " + verdict(evidence));
        sentences.add(evidence.byDepth().stream().map(EvidenceText::atDepth).collect(Collectors.joining(" ")));
        return sentences;
    }

    /** A negative cost is not called a gain: holding the fund is the riskier course, so only the mix can judge that. */
    private static String cost(double cost, double error) {
        return cost > 0
                ? "cost " + AdviceText.points(cost, error)
                : String.format(Locale.ROOT, "cost nothing so far (± %.1f points a year)", 100 * error);
    }

    private static String fall(Evidence evidence) {
        String own = AdviceText.percent(evidence.worstFall());
        String held = AdviceText.percent(evidence.holdWorstFall());
        if (own.equals(held)) {
            return "It left the worst fall at " + held;
        }
        return "It " + (evidence.worstFall() < evidence.holdWorstFall() ? "cut" : "deepened") + " the worst fall from "
                + held + " to " + own;
    }

    private static String verdict(Evidence evidence) {
        String size = AdviceText.points(evidence.leadOverMix(), evidence.leadOverMixError());
        String recent = evidence.recentYears() < evidence.years()
                ? " Over the last " + AdviceText.years(evidence.recentYears()) + ", switching less the mix was "
                        + signed(evidence.recentLeadOverMix(), evidence.recentLeadOverMixError()) + "."
                : "";
        return switch (evidence.verdict()) {
                    case AHEAD -> "Switching has earned more than that mix, by " + size + ".";
                    case BEHIND -> "That mix has earned more than switching, by " + size + ".";
                    default ->
                        "It would have done as well: switching less the mix was "
                                + signed(evidence.leadOverMix(), evidence.leadOverMixError())
                                + ", which is within chance.";
                }
                + recent;
    }

    private static String atDepth(Evidence.AtDepth record) {
        return (record.depth() < 1 ? "Half" : "All") + " out has " + cost(record.cost(), record.costError())
                + ", with a worst fall of " + AdviceText.percent(record.worstFall()) + ".";
    }

    private static String signed(double value, double error) {
        return (value < 0 ? "−" : "+") + AdviceText.points(value, error);
    }
}
