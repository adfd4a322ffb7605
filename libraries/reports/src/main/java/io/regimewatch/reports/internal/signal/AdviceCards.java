package io.regimewatch.reports.internal.signal;

import io.regimewatch.advice.internal.AdviceText;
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
 * A recommendation as insurance: what switching has cost, what it saved, and which fixed mix would have done as well.
 */
public final class AdviceCards {
    private AdviceCards() {}

    public static Block.Card of(Recommendation advice, String link, String text) {
        Evidence record = EvidenceWords.tried(advice.evidence()).orElse(null);
        return new Block.Card(
                advice.fund() + " · " + Words.strategy(advice.strategy()),
                link,
                Words.action(advice),
                Words.tone(advice.strategy()),
                text,
                List.of(cost(record), worstFall(record), agreement(advice)));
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

    private static Figure cost(@Nullable Evidence record) {
        String label = "Its cost a year";
        return record == null
                ? Figure.text("cost", label, "–").remark("no record")
                : Figure.text("cost", label, EvidenceWords.cost(record.cost()))
                        .remark("± " + Numbers.percent(record.costError(), 1) + ", in " + EvidenceWords.years(record));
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
                .remark(AdviceText.isTossUp(advice.confidence()) ? "a toss-up" : "within the model");
    }
}
