package io.regimewatch.reports.internal.signal;

import io.regimewatch.advice.internal.AdviceLog;
import io.regimewatch.console.documents.MarketView;
import io.regimewatch.console.tables.Words;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Table;
import io.regimewatch.schemas.Evidence;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.ScenarioSettings;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Every change of a market's advice: when, why, on what evidence, and what the funds did afterwards. */
public final class AdviceLogDocument {
    private AdviceLogDocument() {}

    /** The console's page, newest change first. */
    public static Document of(MarketView view, LocalDate today) {
        List<AdviceLog.Entry> entries = new ArrayList<>(AdviceLog.of(view.pastAdvice(), view.days()));
        Collections.reverse(entries);
        Document.Builder document = view.document("Advice log: " + Words.market(view.definition()), today)
                .subtitle("The advice as it was published, one row for each change. A later correction of prices adds a"
                        + " row, and never rewrites one.");
        return (entries.isEmpty() ? document.paragraph("No advice has been given yet.") : document.add(table(entries)))
                .build();
    }

    /** The table {@code advice-log}. CSV and JSON have each setting and each figure of the evidence in a column. */
    public static Table table(List<AdviceLog.Entry> entries) {
        Table.Builder<AdviceLog.Entry> table = Table.of("advice-log", "Changes of advice", entries)
                .text("market", "", entry -> entry.advice().market())
                .dataOnly()
                .date("date", "Date", entry -> entry.advice().date())
                .text("fund", "Fund", entry -> entry.advice().fund())
                .text("advice", "Advice", entry -> Words.action(entry.advice()))
                .peopleOnly()
                .text("action", "", entry -> Json.name(entry.advice().action()))
                .dataOnly()
                .text("holdFund", "", entry -> entry.advice().holdFund())
                .dataOnly()
                .text("strategy", "Strategy", entry -> entry.advice().strategy().name())
                .explained(AdviceCards.strategies())
                .text("cause", "Cause", AdviceLogDocument::cause)
                .peopleOnly()
                .text(
                        "causes",
                        "",
                        entry -> entry.advice().requestReasons().stream()
                                .map(Json::name)
                                .collect(Collectors.joining(" ")))
                .dataOnly()
                .integer("regime", "", entry -> entry.advice().regime())
                .dataOnly()
                .decimal("k", "k", 1, entry -> entry.advice().k())
                .percent("confidence", "Agreement", 0, entry -> entry.advice().confidence());
        settings(table);
        evidence(table);
        return table.date("until", "Stood until", AdviceLog.Entry::until)
                .missingAs("stands")
                .percent("fundReturn", "The fund since", 1, AdviceLog.Entry::fundReturn)
                .signed()
                .missingAs("–")
                .explained(
                        "Its return from the close of the advice's date until the next change, before any lag or cost.")
                .text("otherFund", "Other fund", AdviceLog.Entry::otherFund)
                .missingAs("–")
                .explained("The fund that the advice moved to, or moved back from.")
                .percent("otherReturn", "That fund since", 1, AdviceLog.Entry::otherReturn)
                .signed()
                .missingAs("–")
                .text("summary", "", entry -> entry.advice().summary())
                .dataOnly()
                .text("requestId", "", entry -> entry.advice().requestId())
                .dataOnly()
                .build();
    }

    /** For how long a fund has been told to be where it is, such as {@code since 2020-03-12, 14 days ago}. */
    public static Optional<String> standing(List<Recommendation> published, String fund, LocalDate lastDay) {
        return AdviceLog.since(published, fund)
                .map(since -> since.isBefore(lastDay)
                        ? "unchanged since " + since + ", for "
                                + Numbers.count(ChronoUnit.DAYS.between(since, lastDay), "day")
                        : "new on " + since);
    }

    private static void settings(Table.Builder<AdviceLog.Entry> table) {
        table.text(
                        "settings",
                        "Settings",
                        ofSettings(settings -> Json.name(settings.trigger()) + ", depth "
                                + Numbers.brief(settings.depth(), 2) + ", lag " + settings.lagDays() + ", "
                                + Numbers.brief(settings.switchCostBasisPoints(), 1) + " bp, "
                                + Json.name(settings.objective())))
                .missingAs("not recorded")
                .explained("The trigger, the share that moves, the days until a switch is dealt, its cost in basis"
                        + " points, and the objective.")
                .peopleOnly()
                .text("trigger", "", ofSettings(settings -> Json.name(settings.trigger())))
                .dataOnly()
                .decimal("depth", "", 2, ofSettings(ScenarioSettings::depth))
                .dataOnly()
                .integer("lagDays", "", ofSettings(ScenarioSettings::lagDays))
                .dataOnly()
                .decimal("switchCostBasisPoints", "", 1, ofSettings(ScenarioSettings::switchCostBasisPoints))
                .dataOnly()
                .text("objective", "", ofSettings(settings -> Json.name(settings.objective())))
                .dataOnly()
                .text("fundModel", "", ofSettings(settings -> Json.name(settings.fundModel())))
                .dataOnly()
                .integer("horizonDays", "", entry -> entry.advice().horizonDays())
                .dataOnly();
    }

    private static void evidence(Table.Builder<AdviceLog.Entry> table) {
        table.text(
                        "evidence",
                        "Lead over the fixed mix",
                        ofEvidence(record -> Numbers.decimal(100 * record.leadOverMix(), 1) + " ± "
                                + Numbers.decimal(100 * record.leadOverMixError(), 1) + ", "
                                + Json.name(record.verdict())))
                .missingAs("no record")
                .explained("Points a year by which switching had beaten the fixed mix up to that day, with one standard"
                        + " error.")
                .peopleOnly()
                .text("verdict", "", ofEvidence(record -> Json.name(record.verdict())))
                .dataOnly()
                .decimal("years", "", 1, ofEvidence(Evidence::years))
                .dataOnly()
                .percent("leadOverMix", "", 2, ofEvidence(Evidence::leadOverMix))
                .dataOnly()
                .percent("leadOverMixError", "", 2, ofEvidence(Evidence::leadOverMixError))
                .dataOnly()
                .percent("worstFall", "", 1, ofEvidence(Evidence::worstFall))
                .dataOnly()
                .percent("holdWorstFall", "", 1, ofEvidence(Evidence::holdWorstFall))
                .dataOnly();
    }

    private static <V> Table.Value<AdviceLog.Entry, V> ofSettings(Function<ScenarioSettings, V> value) {
        return entry ->
                Optional.ofNullable(entry.advice().settings()).map(value).orElse(null);
    }

    private static <V> Table.Value<AdviceLog.Entry, V> ofEvidence(Function<Evidence, V> value) {
        return entry ->
                Optional.ofNullable(entry.advice().evidence()).map(value).orElse(null);
    }

    private static String cause(AdviceLog.Entry entry) {
        return entry.before() == null
                ? "first advice"
                : entry.advice().requestReasons().stream()
                        .map(reason -> switch (reason) {
                            case REGIME_CHANGE -> "new regime";
                            case STRESS_CHANGE -> "new stress band";
                            case SIGNAL_CHANGE -> "crisis confirmed or over";
                            case DEFINITION -> "new definition";
                            case CORRECTION -> "corrected prices";
                            case LATE_FUND_PRICES -> "late fund prices";
                            case BACKFILL -> "history loaded";
                            case SCHEDULE -> "regular rerun";
                            case FINDING -> "doubt about the prices";
                            default -> Json.name(reason);
                        })
                        .collect(Collectors.joining(", "));
    }
}
