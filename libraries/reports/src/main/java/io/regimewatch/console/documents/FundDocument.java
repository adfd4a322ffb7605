package io.regimewatch.console.documents;

import io.regimewatch.console.tables.ScenarioTables;
import io.regimewatch.console.tables.Words;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Lines;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import io.regimewatch.reports.internal.fund.FundTables;
import io.regimewatch.schemas.FundProfile;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.Strategy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;

/** One fund: its recommendation with the grounds, its scenarios and its backtest. */
public final class FundDocument {
    private FundDocument() {}

    public static Document of(MarketView view, String fund, LocalDate today) {
        return view.document(fund, today)
                .subtitle("A fund of " + view.name() + ".")
                .addAll(advice(view, fund))
                .section("Scenarios")
                .addAll(scenarios(view, fund))
                .section("Backtest")
                .addAll(BacktestDocument.ofFund(view, fund))
                .build();
    }

    static List<Block> advice(MarketView view, String fund) {
        return view.recommendation(fund)
                .map(FundDocument::advice)
                .orElseGet(() -> List.of(new Block.Notice(view.result(fund)
                        .map(ScenarioResult::leftOut)
                        .map(reason -> fund + " is left out of the scenarios. " + reason)
                        .orElse("The simulator has not answered for this fund yet."))));
    }

    private static List<Block> advice(Recommendation advice) {
        List<Block> blocks = new ArrayList<>(List.of(
                new Block.Cards(List.of(TodayDocument.card(advice, "", advice.summary()))),
                new Block.Items(advice.reasons())));
        if (advice.evidence() != null) {
            blocks.add(FundTables.evidence(List.of(advice)));
        }
        return blocks;
    }

    static List<Block> scenarios(MarketView view, String fund) {
        ScenarioResult result =
                view.result(fund).filter(found -> found.leftOut() == null).orElse(null);
        if (result == null) {
            return List.of();
        }
        boolean switches = result.levels().stream()
                .flatMap(level -> level.outcomes().stream())
                .anyMatch(outcome -> !outcome.crisisFund().equals(fund));
        List<Block> blocks = new ArrayList<>(List.of(
                fan(
                        result,
                        view.recommendation(fund).map(Recommendation::strategy).orElse(Strategy.A)),
                histograms(result, view.daysAYear()),
                boxes(result),
                ScenarioTables.statistics(List.of(result), view.daysAYear())));
        if (switches) {
            blocks.add(ScenarioTables.tradeOffs(List.of(result)));
        }
        FundProfile profile = result.profile();
        if (profile != null) {
            blocks.add(exposure(profile));
            blocks.add(FundTables.profiles(List.of(result)));
        }
        blocks.add(pools(result));
        return blocks;
    }

    /** The recommended strategy's fan, over the outline of holding's. */
    static Chart fan(ScenarioResult result, Strategy chosen) {
        Function<Strategy, List<ScenarioResult.FanPoint>> of = strategy -> result.pictures().stream()
                .filter(picture -> picture.strategy() == strategy)
                .findAny()
                .orElseThrow()
                .fan();
        List<ScenarioResult.FanPoint> fan = of.apply(chosen);
        Tone tone = Words.tone(chosen);
        Lines chart = Lines.over(
                        "Paths at k = " + Words.k(result.k()) + " under " + Words.strategy(chosen),
                        Axis.number("Trading days"),
                        fan.stream().map(point -> (double) point.day()).toList(),
                        Axis.percent("Log return"))
                .line(Series.of("Median", fan, point -> point.percentiles().p50())
                        .in(tone))
                .band(
                        Series.of(
                                        "9 paths in 10",
                                        fan,
                                        point -> point.percentiles().p5())
                                .in(tone),
                        Series.of("", fan, point -> point.percentiles().p95()))
                .band(
                        Series.of(
                                        "Half of the paths",
                                        fan,
                                        point -> point.percentiles().p25())
                                .in(tone),
                        Series.of("", fan, point -> point.percentiles().p75()));
        return chosen == Strategy.A
                ? chart
                : chart.line(Series.of(
                                "Holding, 5th percentile",
                                of.apply(Strategy.A),
                                point -> point.percentiles().p5())
                        .in(Tone.FIRST));
    }

    static Chart histograms(ScenarioResult result, double daysAYear) {
        ScenarioResult.Histogram bins = result.pictures().get(0).histogram();
        return new Chart.Histograms(
                "Outcomes after " + Words.horizon(result.settings().days(), daysAYear),
                "",
                Axis.percent("Log return"),
                bins.from(),
                bins.binWidth(),
                result.pictures().stream()
                        .map(picture -> Series.of(
                                        Words.strategy(picture.strategy()),
                                        picture.histogram().counts(),
                                        count -> count)
                                .in(Words.tone(picture.strategy())))
                        .toList());
    }

    private static Chart boxes(ScenarioResult result) {
        List<ScenarioResult.Level> levels =
                result.levels().stream().filter(ScenarioResult.Level::feasible).toList();
        return new Chart.Boxes(
                "Outcomes at each stress level k",
                "A box holds half of the outcomes, and its whiskers 9 in 10. * marks today's k.",
                levels.stream()
                        .map(level -> Words.k(level.k()) + (level.today() ? "*" : ""))
                        .toList(),
                Axis.percent("Log return"),
                Strategy.known().stream()
                        .map(strategy -> new Chart.BoxSeries(
                                Words.strategy(strategy),
                                Words.tone(strategy),
                                levels.stream()
                                        .flatMap(level -> level.outcomes().stream())
                                        .filter(outcome -> outcome.strategy() == strategy)
                                        .map(ScenarioResult.Outcome::percentiles)
                                        .map(at -> new Chart.Box(at.p5(), at.p25(), at.p50(), at.p75(), at.p95()))
                                        .toList()))
                        .toList());
    }

    private static Chart exposure(FundProfile profile) {
        List<FundProfile.Window> windows = profile.overTime();
        Lines chart = Lines.overDates(
                        "Exposure to the indices over time",
                        windows.stream().map(FundProfile.Window::date).toList(),
                        Axis.percent("Exposure"))
                .noted(
                        "Each point is fitted to the last 252 prices, or to all that there were by its date, with a band of two standard errors."
                                + " At 60% to stocks, the fund falls 6% when they fall 10%.");
        chart = exposure(
                chart, "Stocks", Tone.FIRST, windows, FundProfile.Exposure::stocks, FundProfile.Exposure::stocksError);
        chart = exposure(
                chart, "Bonds", Tone.SECOND, windows, FundProfile.Exposure::bonds, FundProfile.Exposure::bondsError);
        FundProfile.Exposure simulated = profile.simulated();
        return simulated == null ? chart : chart.level("Stocks, as simulated", simulated.stocks());
    }

    private static Lines exposure(
            Lines chart,
            String name,
            Tone tone,
            List<FundProfile.Window> windows,
            ToDoubleFunction<FundProfile.Exposure> value,
            ToDoubleFunction<FundProfile.Exposure> error) {
        IntFunction<Series> shifted = errors -> Series.of(
                        name,
                        windows,
                        at -> value.applyAsDouble(at.exposure()) + errors * error.applyAsDouble(at.exposure()))
                .in(tone);
        return chart.line(shifted.apply(0)).band(shifted.apply(-2), shifted.apply(2));
    }

    private static Table pools(ScenarioResult result) {
        ScenarioResult.History history = Objects.requireNonNull(result.history());
        return Table.of("pools", "The history that the paths are drawn from", result.pools())
                .text("regime", "Regime", pool -> Words.regime(pool.regime()))
                .toned(pool -> Tone.ofRegime(pool.regime()))
                .flag("switched", "Switched", ScenarioResult.Pool::switched)
                .explained("Whether a saver who switches was in the safer fund by then.")
                .integer("days", "Days", ScenarioResult.Pool::days)
                .flag("borrowed", "Borrowed", ScenarioResult.Pool::borrowed)
                .explained("Whether the days were too few, so that similar ones stand in.")
                .note("The fund has " + Numbers.count(history.ownDays(), "day") + " of its own; "
                        + Numbers.percent(history.filledShare(), 0)
                        + " of the history is filled in.")
                .build();
    }
}
