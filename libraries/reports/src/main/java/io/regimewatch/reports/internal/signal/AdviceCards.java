package io.regimewatch.reports.internal.signal;

import io.regimewatch.console.tables.Words;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Figure;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.Evidence;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.ScenarioSettings;
import io.regimewatch.schemas.Strategy;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A recommendation as insurance: what switching has cost, what it saved, and which fixed mix would have done as well. A
 * card says that switching earns more only if the market's own record is ahead of that mix.
 */
public final class AdviceCards {
    private AdviceCards() {}

    public static Block.Card of(Recommendation advice, String link, String text) {
        Evidence record = advice.evidence();
        boolean tried = record != null && record.alarms() > 0;
        return new Block.Card(
                advice.fund() + " · " + Words.strategy(advice.strategy()),
                link,
                Words.action(advice),
                Words.tone(advice.strategy()),
                text,
                List.of(cost(tried ? record : null), worstFall(tried ? record : null), agreement(advice)));
    }

    /** When a strategy is out of its fund, such as {@code while a stock crisis is confirmed}. */
    public static String when(Recommendation advice) {
        Recommendation.Rule rule = advice.rule();
        return rule != null && rule.trigger() == ScenarioSettings.Trigger.CONFIRMED
                ? "while a stock crisis is confirmed"
                : "while stocks are turbulent";
    }

    /** Every strategy's letter and what it does, as a sentence. */
    public static String strategies() {
        return Strategy.known().stream().map(Words::strategy).collect(Collectors.joining("; ", "", "."));
    }

    /** The verdict against the fixed mix, and half out beside all out. */
    public static String verdict(@Nullable Evidence record) {
        if (record == null || record.alarms() == 0) {
            return "Switching has no record here yet.";
        }
        String mix = "a fixed mix with " + Numbers.percent(record.mixFundShare(), 0) + " in this fund";
        String verdict = switch (record.verdict()) {
            case AHEAD -> "Switching has earned more than " + mix + ".";
            case BEHIND -> "Switching has earned less than " + mix + ".";
            default -> "Within chance, " + mix + " has done as well as switching.";
        };
        for (Evidence.AtDepth other : record.byDepth()) {
            if (other.worstFall() != record.worstFall() || other.cost() != record.cost()) {
                verdict += (other.depth() < 1 ? " Half" : " All") + " out has cost " + cost(other.cost())
                        + (other.cost() > 0 ? " a year" : "") + ", with a worst fall of "
                        + Numbers.percent(other.worstFall(), 0) + ".";
            }
        }
        return verdict;
    }

    private static Figure cost(@Nullable Evidence record) {
        String label = "Its cost a year";
        return record == null
                ? Figure.text("cost", label, "–").remark("no record")
                : Figure.text("cost", label, cost(record.cost()))
                        .remark("± " + Numbers.percent(record.costError(), 1) + ", in "
                                + Numbers.count(Math.max(1, Math.round(record.years())), "year"));
    }

    /** A cost below zero is not shown as a gain: holding is the riskier course, so only the mix can judge that. */
    private static String cost(double cost) {
        return cost > 0 ? Numbers.percent(cost, 1) : "nothing";
    }

    private static Figure worstFall(@Nullable Evidence record) {
        return record == null
                ? Figure.text("worstFall", "Its worst fall", "–").remark("no record")
                : Figure.percent("worstFall", "Its worst fall", 0, record.worstFall())
                        .remark("held " + Numbers.percent(record.holdWorstFall(), 0) + ", mix "
                                + Numbers.percent(record.mixWorstFall(), 0));
    }

    private static Figure agreement(Recommendation advice) {
        return Figure.percent("confidence", "Resamples agree", 0, advice.confidence())
                .remark(advice.confidence() < 0.5 ? "a toss-up" : "within the model");
    }
}
