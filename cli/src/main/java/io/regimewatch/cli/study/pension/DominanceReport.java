package io.regimewatch.cli.study.pension;

import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.RegimeName;
import io.regimewatch.studies.pension.dominance.DominanceStudy;
import io.regimewatch.studies.pension.dominance.Order;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The document of {@code study dominance}. */
final class DominanceReport {
    /** The number of the scope that is no one regime. */
    static final int ALL_DAYS = 0;

    private final List<String> funds;
    private final List<Scope> scopes;
    private final int resamples;

    DominanceReport(List<String> funds, List<Scope> scopes, int resamples) {
        this.funds = funds;
        this.scopes = scopes;
        this.resamples = resamples;
    }

    /** With {@code everyPair} false, the pairs in which neither fund dominates are left out. */
    Document document(String kind, boolean everyPair) {
        Document.Builder document = Document.titled("Stochastic dominance")
                .subtitle("Daily " + kind + " returns of " + funds.size()
                        + " funds, each pair on the days that both have");
        int pairs = funds.size() * (funds.size() - 1) / 2;
        for (Scope scope : scopes) {
            int missing = pairs - scope.study.relations().size();
            if (missing > 0) {
                document.notice(scope.title() + ": not compared for having under " + DominanceStudy.LEAST_DAYS
                        + " days in common: " + missing + " of " + Numbers.count(pairs, "pair") + ".");
            }
        }
        IntSummaryStatistics days = scopes.get(0).study.relations().stream()
                .mapToInt(DominanceStudy.Relation::days)
                .summaryStatistics();
        if (days.getMax() > 2 * days.getMin()) {
            document.notice(
                    "The pairs have from " + Numbers.integer(days.getMin()) + " to " + Numbers.integer(days.getMax())
                            + " days in common, so a young fund may put an old one out of the efficient set on recent days alone."
                            + " Choose funds of a like age with --funds.");
        }
        List<Scope> compared = scopes.stream()
                .filter(scope -> !scope.study.relations().isEmpty())
                .toList();
        document.items(compared.stream().map(this::efficientSet).toList());
        if (scopes.size() == 1) {
            document.paragraph("Name a market with --stock and --bond to see each regime too.");
        }
        return document.section("Relations")
                .addAll(compared.stream().map(this::heatMap).toList())
                .add(relations(everyPair))
                .section("Efficient sets")
                .add(standings())
                .add(new Block.Terms(List.of(
                        new Block.Term("First order", "Better for everyone who prefers a higher return."),
                        new Block.Term("Second order", "Better for all of those who also dislike risk in that return."),
                        new Block.Term(
                                "Third order",
                                "Better for all of those who also mind a risk more the worse off they are."),
                        new Block.Term(
                                "Efficient", "Dominated by no other fund. A mix of funds may still dominate it."))))
                .build();
    }

    private String efficientSet(Scope scope) {
        String efficient = scope.study.standings().stream()
                .filter(standing -> standing.isEfficient(Order.SECOND))
                .map(standing -> funds.get(standing.fund()))
                .collect(Collectors.joining(", "));
        return scope.title() + ", efficient at the second order: " + (efficient.isEmpty() ? "none" : efficient) + ".";
    }

    private Table relations(boolean everyPair) {
        record Row(Scope scope, DominanceStudy.Relation relation) {}
        List<Row> rows = scopes.stream()
                .flatMap(scope -> scope.study.relations().stream()
                        .filter(one -> everyPair || one.order().isPresent())
                        .sorted(Comparator.comparing((DominanceStudy.Relation one) ->
                                        one.order().isEmpty())
                                .thenComparingInt(DominanceStudy.Relation::first))
                        .map(relation -> new Row(scope, relation)))
                .toList();
        Table.Builder<Row> table = Table.of(
                        "relations",
                        everyPair
                                ? "Every pair"
                                : "Pairs in which one fund dominates; CSV, JSON and HTML list every pair",
                        rows)
                .text("regime", "Regime", row -> row.scope.name())
                .toned(row -> row.scope.tone())
                .text("fund", "Fund", row -> funds.get(row.relation.first()))
                .text("over", "Over", row -> funds.get(row.relation.second()))
                .asRowHeadings()
                .integer("days", "Days", row -> row.relation.days())
                .integer(
                        "order",
                        "Order",
                        row -> row.relation.order().map(Order::number).orElse(null))
                .missingAs("none")
                .explained(
                        "The lowest order at which the fund dominates the other. It then does at the higher ones too.");
        for (Order order : Order.ALL) {
            table.percent(
                    "firmness" + order.number(),
                    "Firm at " + order.number(),
                    0,
                    row -> row.relation.firmness().get(order));
        }
        return table.note("Firmness is the share of " + Numbers.count(resamples, "resample")
                        + " of history in which the fund"
                        + " dominates at that order. Its Monte Carlo error is at most "
                        + Numbers.decimal(50 / Math.sqrt(resamples), 1) + " points.")
                .build();
    }

    private Table standings() {
        record Row(Scope scope, DominanceStudy.Standing standing) {}
        List<Row> rows = scopes.stream()
                .flatMap(scope -> scope.study.standings().stream().map(standing -> new Row(scope, standing)))
                .toList();
        Table.Builder<Row> table = Table.of("efficient", "Funds that no other dominates", rows)
                .text("regime", "Regime", row -> row.scope.name())
                .toned(row -> row.scope.tone())
                .text("fund", "Fund", row -> funds.get(row.standing.fund()))
                .asRowHeadings();
        for (Order order : Order.ALL) {
            table.flag(
                            "efficient" + order.number(),
                            "At order " + order.number(),
                            row -> row.standing.isEfficient(order))
                    .percent(
                            "share" + order.number(),
                            "Resamples",
                            0,
                            row -> row.standing.efficientShare().get(order));
        }
        return table.note("Beside each order is the share of resamples in which the fund is efficient at it.")
                .build();
    }

    private Chart heatMap(Scope scope) {
        double[][] cells = new double[funds.size()][funds.size()];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, Double.NaN));
        for (DominanceStudy.Relation relation : scope.study.relations()) {
            cells[relation.first()][relation.second()] = relation.firmness().getOrDefault(Order.SECOND, Double.NaN);
        }
        return new Chart.HeatMap(
                scope.title() + ": second-order dominance",
                "The share of resamples in which the row's fund dominates the column's. Each pair is shown one way round.",
                funds,
                Axis.percent("Firmness").between(0, 1),
                IntStream.range(0, funds.size())
                        .mapToObj(fund -> Series.of(funds.get(fund), cells[fund]))
                        .toList());
    }

    /** The study of all days, or of one regime's. */
    record Scope(int regime, DominanceStudy study) {
        String name() {
            return regime == ALL_DAYS ? "all" : Json.name(RegimeName.of(regime));
        }

        String title() {
            return regime == ALL_DAYS ? "All days" : "In " + name();
        }

        Tone tone() {
            return regime == ALL_DAYS ? Tone.AUTO : Tone.ofRegime(regime);
        }
    }
}
