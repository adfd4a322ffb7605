package io.regimewatch.reports.internal.pension;

import io.regimewatch.model.InputException;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import io.regimewatch.reports.internal.study.MarketRegimes;
import io.regimewatch.reports.internal.study.Tracker;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.RegimeName;
import io.regimewatch.studies.pension.dominance.DominanceStudy;
import io.regimewatch.studies.pension.dominance.Order;
import io.regimewatch.studies.portfolio.PriceHistory;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** The document of {@code study dominance}. */
public final class DominanceReport {
    /** The number of the scope that is no one regime. */
    private static final int ALL_DAYS = 0;

    public static final int USUAL_RESAMPLES = 500;

    private final List<String> funds;
    private final List<Scope> scopes;
    private final Settings settings;

    private DominanceReport(List<String> funds, List<Scope> scopes, Settings settings) {
        this.funds = funds;
        this.scopes = scopes;
        this.settings = settings;
    }

    /** Which returns are compared, and how the firmness of a relation is drawn. */
    public record Settings(boolean simpleReturns, int resamples, long seed) {}

    /** Compares every two funds over all days and, given a market's regimes, in each of them. */
    public static DominanceReport of(
            List<PriceHistory> funds,
            Optional<MarketRegimes> regimes,
            Settings settings,
            Workers workers,
            Tracker tracker) {
        List<LocalDate> closes = funds.stream()
                .flatMap(fund -> fund.prices().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        List<double[]> prices = funds.stream()
                .map(fund -> closes.stream()
                        .mapToDouble(date -> fund.prices().getOrDefault(date, Double.NaN))
                        .toArray())
                .toList();
        Map<Integer, int[]> days =
                new TreeMap<>(Map.of(ALL_DAYS, IntStream.range(1, closes.size()).toArray()));
        regimes.ifPresent(market -> days.putAll(daysByRegime(market, closes)));
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(settings.seed());
        List<Scope> scopes = tracker.track(
                "Resampling",
                days.size(),
                step -> days.entrySet().stream()
                        .map(scope -> {
                            DominanceStudy study = DominanceStudy.ofPrices(
                                    prices,
                                    scope.getValue(),
                                    settings.simpleReturns(),
                                    settings.resamples(),
                                    random,
                                    workers);
                            step.run();
                            return new Scope(scope.getKey(), study);
                        })
                        .toList());
        if (scopes.get(0).study().relations().isEmpty()) {
            throw new InputException("the series are too short: no two funds have " + DominanceStudy.LEAST_DAYS
                    + " daily returns in common");
        }
        return new DominanceReport(funds.stream().map(PriceHistory::instrument).toList(), scopes, settings);
    }

    private static Map<Integer, int[]> daysByRegime(MarketRegimes market, List<LocalDate> closes) {
        Map<LocalDate, Integer> labels =
                market.days().stream().collect(Collectors.toMap(MarketDay::date, MarketDay::regime));
        return Regime.ALL.stream()
                .collect(Collectors.toMap(
                        Regime::number,
                        regime -> IntStream.range(1, closes.size())
                                .filter(close -> labels.getOrDefault(closes.get(close), 0) == regime.number())
                                .toArray()));
    }

    /** With {@code everyPair} false, the pairs in which neither fund dominates are left out. */
    public Document document(boolean everyPair) {
        Document.Builder document = Document.titled("Stochastic dominance")
                .subtitle("Daily " + (settings.simpleReturns() ? "simple" : "log") + " returns of " + funds.size()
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
                            + " days in common, so a young fund may put an old one out of the efficient set on recent"
                            + " days alone. 'study dominance --funds' compares funds of a like age.");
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
        String open = scope.study.standings().stream()
                .filter(standing -> {
                    double share = standing.efficientShare().getOrDefault(Order.SECOND, Double.NaN);
                    return standing.isEfficient(Order.SECOND) ? share < 0.9 : share > 0.1;
                })
                .map(standing -> funds.get(standing.fund()) + " ("
                        + Numbers.percent(standing.efficientShare().getOrDefault(Order.SECOND, Double.NaN), 0) + ")")
                .collect(Collectors.joining(", "));
        return scope.title() + ", efficient at the second order: " + (efficient.isEmpty() ? "none" : efficient) + "."
                + (open.isEmpty()
                        ? ""
                        : " Another history could go either way for these, which are efficient in so many resamples: "
                                + open + ".");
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
        return table.note("Firmness is the share of " + Numbers.count(settings.resamples(), "resample")
                        + " of history in which the fund"
                        + " dominates at that order. Its Monte Carlo error is at most "
                        + Numbers.decimal(50 / Math.sqrt(settings.resamples()), 1) + " points.")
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
                "The share of resamples in which the row's fund dominates the column's. Each pair is shown one way"
                        + " round.",
                funds,
                Axis.percent("Firmness").between(0, 1),
                IntStream.range(0, funds.size())
                        .mapToObj(fund -> Series.of(funds.get(fund), cells[fund]))
                        .toList());
    }

    /** The study of all days, or of one regime's. */
    private record Scope(int regime, DominanceStudy study) {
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
