package io.regimewatch.console.tables;

import io.regimewatch.model.internal.calendar.YearLength;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Table;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.ScenarioSettings;
import io.regimewatch.schemas.Strategy;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Scenario results and recommendations as tables. */
public final class ScenarioTables {
    private ScenarioTables() {}

    /**
     * The table {@code scenarios}: every statistic for each fund, feasible stress level and strategy. CSV and JSON add
     * each figure's standard error and its difference from strategy A.
     */
    public static Table statistics(List<ScenarioResult> results) {
        return statistics(results, YearLength.USUAL.days());
    }

    /** The same, for a market with so many trading days a year. */
    public static Table statistics(List<ScenarioResult> results, double daysAYear) {
        List<Row> rows = rows(results).toList();
        Table.Builder<Row> table = headed("scenarios", "Outcomes by stress level and strategy", rows, results);
        for (Measure measure : Measure.values()) {
            measure.column(
                            table,
                            "",
                            measure.label,
                            row -> measure.of(row.outcome().statistics()).value())
                    .explained(measure.meaning);
            measure.column(
                            table,
                            "Error",
                            "",
                            row -> measure.of(row.outcome().statistics()).error())
                    .dataOnly();
        }
        for (Measure measure : Measure.values()) {
            measure.column(
                            table,
                            "Difference",
                            "",
                            row -> measure.of(row.outcome().differenceFromHold())
                                    .value())
                    .dataOnly();
            measure.column(
                            table,
                            "DifferenceError",
                            "",
                            row -> measure.of(row.outcome().differenceFromHold())
                                    .error())
                    .dataOnly();
        }
        if (!rows.isEmpty()) {
            ScenarioSettings settings = rows.get(0).result().settings();
            table.note("Cumulative log returns over " + Words.horizon(settings.days(), daysAYear) + ", from "
                    + Numbers.count(settings.paths(), "path")
                    + "; * marks the k of the recommendation. Monte Carlo standard errors are at most "
                    + largestError(rows, Measure.MEAN) + " for a mean and " + largestError(rows, Measure.CVAR)
                    + " for a CVaR; CSV and JSON have each one.");
        }
        gaps(results).forEach(table::note);
        return table.build();
    }

    /** The table {@code trade-offs}: what each move gains and gives up against holding, on the same paths. */
    public static Table tradeOffs(List<ScenarioResult> results) {
        List<Row> rows = rows(results)
                .filter(row -> row.outcome().strategy() != Strategy.A)
                .toList();
        Table.Builder<Row> table =
                headed("trade-offs", "What switching changes in the simulation, against holding", rows, results);
        for (Measure measure : List.of(Measure.MEAN, Measure.DOWNSIDE, Measure.CVAR, Measure.SHARPE, Measure.LOSS)) {
            measure.column(
                            table,
                            "Difference",
                            measure.label,
                            row -> measure.of(row.outcome().differenceFromHold())
                                    .value())
                    .signed();
            measure.column(
                    table,
                    "DifferenceError",
                    "±",
                    row -> measure.of(row.outcome().differenceFromHold()).error());
        }
        return table.note(
                        "Each figure is the strategy's less that of A on the same paths, and ± is its Monte Carlo standard"
                                + " error. A higher mean or Sharpe is better; a lower downside, CVaR or chance of a loss is better.")
                .note(
                        "The paths draw the past's own crises again, so a higher mean here is no proof that switching pays. The record of switching is the test of that.")
                .build();
    }

    /** The table {@code recommendations}: one row for each fund. CSV and JSON add the sentence and the errors. */
    public static Table recommendations(List<Recommendation> recommendations) {
        Table.Builder<Recommendation> table = Table.of("recommendations", "Recommendations", recommendations)
                .text("market", "Market", Recommendation::market);
        if (recommendations.stream().map(Recommendation::market).distinct().count() < 2) {
            table.dataOnly();
        }
        return table.text("fund", "Fund", Recommendation::fund)
                .asRowHeadings()
                .date("date", "As of", Recommendation::date)
                .dataOnly()
                .decimal("k", "k", 1, Recommendation::k)
                .dataOnly()
                .text("strategy", "Strategy", advice -> advice.strategy().name())
                .explained(strategies())
                .text("action", "Action", advice -> Json.name(advice.action()))
                .dataOnly()
                .text("holdFund", "Hold", Recommendation::holdFund)
                .dataOnly()
                .text("today", "Today", Words::action)
                .percent(
                        "meanDifference",
                        "Mean vs A",
                        1,
                        advice -> advice.differenceFromHold().mean().value())
                .dataOnly()
                .percent(
                        "meanDifferenceError",
                        "",
                        1,
                        advice -> advice.differenceFromHold().mean().error())
                .dataOnly()
                .percent(
                        "cvar95Difference",
                        "CVaR vs A",
                        1,
                        advice -> advice.differenceFromHold().cvar95().value())
                .dataOnly()
                .percent(
                        "cvar95DifferenceError",
                        "",
                        1,
                        advice -> advice.differenceFromHold().cvar95().error())
                .dataOnly()
                .percent("worst", "In the worst 5%", 1, ScenarioTables::cushion)
                .signed()
                .missingAs("–")
                .explained("The final value in the worst 5% of simulated outcomes, against that of holding the fund.")
                .peopleOnly()
                .percent("confidence", "Agreement", 0, Recommendation::confidence)
                .explained(
                        "The share of resamples of the model that choose the same strategy. Under a half, it is a toss-up.")
                .text(
                        "verdict",
                        "Against a fixed mix",
                        advice -> advice.evidence() == null
                                ? null
                                : Json.name(advice.evidence().verdict()))
                .missingAs("–")
                .explained(
                        "Whether switching has been ahead of a fixed mix in this market's history, behind it, or neither is proven.")
                .text("summary", "Why", Recommendation::summary)
                .dataOnly()
                .build();
    }

    /** What each strategy does, in a sentence. */
    private static String strategies() {
        return Strategy.known().stream()
                .map(Words::strategy)
                .collect(Collectors.joining("; ", "What a saver does in a stock crisis. ", "."));
    }

    private static @Nullable Double cushion(Recommendation advice) {
        return advice.strategy() == Strategy.A
                ? null
                : Math.expm1(-advice.differenceFromHold().cvar95().value());
    }

    private static Table.Builder<Row> headed(String name, String title, List<Row> rows, List<ScenarioResult> results) {
        Table.Builder<Row> table = Table.of(name, title, rows)
                .text("fund", "Fund", row -> row.result().fund());
        if (results.size() == 1) {
            table.dataOnly();
        }
        return table.text(
                        "level",
                        "k",
                        row -> Words.k(row.level().k()) + (row.level().today() ? "*" : ""))
                .peopleOnly()
                .decimal("k", "k", 1, row -> row.level().k())
                .dataOnly()
                .flag("today", "Today", row -> row.level().today())
                .dataOnly()
                .text("strategy", "Strategy", row -> row.outcome().strategy().name())
                .toned(row -> Words.tone(row.outcome().strategy()))
                .asRowHeadings()
                .text("crisisFund", "In a crisis", row -> row.outcome().crisisFund())
                .dataOnly();
    }

    private static String largestError(List<Row> rows, Measure measure) {
        return Numbers.percent(
                rows.stream()
                        .mapToDouble(
                                row -> measure.of(row.outcome().statistics()).error())
                        .max()
                        .orElse(0),
                1);
    }

    private static Stream<String> gaps(List<ScenarioResult> results) {
        String infeasible = results.stream()
                .flatMap(result -> result.levels().stream())
                .filter(level -> !level.feasible())
                .map(level -> Words.k(level.k()))
                .distinct()
                .collect(Collectors.joining(", "));
        return Stream.concat(
                Stream.of(infeasible)
                        .filter(levels -> !levels.isEmpty())
                        .map(levels -> "k = " + levels
                                + " is infeasible: the chances of leaving a regime would add up to more than 1."),
                results.stream()
                        .filter(result -> result.leftOut() != null)
                        .map(result -> result.fund() + " is left out: " + result.leftOut()));
    }

    private static Stream<Row> rows(List<ScenarioResult> results) {
        return results.stream()
                .flatMap(result -> result.levels().stream()
                        .flatMap(level -> level.outcomes().stream().map(outcome -> new Row(result, level, outcome))));
    }

    private record Row(ScenarioResult result, ScenarioResult.Level level, ScenarioResult.Outcome outcome) {}
}
