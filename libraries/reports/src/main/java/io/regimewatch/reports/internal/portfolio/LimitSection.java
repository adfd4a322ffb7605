package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.console.tables.Words;
import io.regimewatch.model.internal.calendar.YearLength;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Figure;
import io.regimewatch.presentation.Lines;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.reports.internal.study.Tracker;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.studies.portfolio.stress.BreakingPoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The smallest stress level at which each fund's CVaR passes a limit. */
final class LimitSection {
    private LimitSection() {}

    private record Line(String fund, Estimate today, BreakingPoint point, List<Map<String, BreakingPoint>> halves) {
        /** Null if the half is too short for the fund. */
        @Nullable
        String onHalf(int half) {
            BreakingPoint found = halves.get(half).get(fund);
            return found == null
                    ? null
                    : found.k().isEmpty() ? "never" : Numbers.decimal(found.k().getAsDouble(), 2);
        }

        Estimate unstressed() {
            return point.curve().firstEntry().getValue();
        }

        Map.Entry<Double, Estimate> highest() {
            return Collections.max(
                    point.curve().entrySet(),
                    Comparator.comparingDouble(entry -> entry.getValue().value()));
        }
    }

    static void addTo(Document.Builder document, StressedFunds funds, double limit, Tracker tracker) {
        document.section("The stress level that passes the limit");
        List<ScenarioResult> today = new ArrayList<>();
        for (ScenarioResult result : funds.today()) {
            if (result.leftOut() == null) {
                today.add(result);
            } else {
                document.notice(result.fund() + " is left out. " + result.leftOut());
            }
        }
        if (today.isEmpty()) {
            return;
        }
        List<BreakingPoint> points =
                tracker.track("Searching", -1, step -> BreakingPoint.search(funds::at, limit, funds.largestLevel()));
        List<Map<String, BreakingPoint>> halves = tracker.track(
                "Searching each half",
                -1,
                step -> funds.halves().stream().map(half -> search(half, limit)).toList());
        List<Line> lines = IntStream.range(0, today.size())
                .mapToObj(i -> new Line(
                        today.get(i).fund(), funds.cvar(today.get(i).levels().get(0)), points.get(i), halves))
                .toList();
        Lines chart = Lines.over(
                        "CVaR by stress level",
                        Axis.number("k").log(),
                        List.copyOf(points.get(0).curve().keySet()),
                        Axis.percent("CVaR"))
                .level("Limit", limit)
                .upright("Today", today.get(0).k());
        for (Line line : lines) {
            chart = chart.line(
                    Series.of(line.fund(), List.copyOf(line.point().curve().values()), Estimate::value));
        }
        document.figures(
                        Figure.percent("cvarLimit", "Limit on CVaR", 1, limit)
                                .remark("a log return: a fall of " + Numbers.percent(-Math.expm1(-limit), 1)),
                        Figure.decimal("k", "Today's k", 1, funds.request().k())
                                .remark(Words.regime(funds.request().regime())),
                        Figure.decimal("largestK", "Largest feasible k", 1, funds.largestLevel()))
                .add(table(lines, funds))
                .add(chart);
    }

    private static Map<String, BreakingPoint> search(StressedFunds funds, double limit) {
        List<String> simulated = funds.today().stream()
                .filter(result -> result.leftOut() == null)
                .map(ScenarioResult::fund)
                .toList();
        List<BreakingPoint> points =
                simulated.isEmpty() ? List.of() : BreakingPoint.search(funds::at, limit, funds.largestLevel());
        return IntStream.range(0, points.size()).boxed().collect(Collectors.toMap(simulated::get, points::get));
    }

    private static Table table(List<Line> lines, StressedFunds funds) {
        return Table.of("limits", "Smallest k, under strategy " + Words.strategy(funds.strategy()), lines)
                .text("fund", "Fund", Line::fund)
                .decimal("k", "Smallest k", 2, line -> line.point().k().orElse(Double.NaN))
                .missingAs("never")
                .explained("1 if the limit is passed with no stress; never if no feasible k passes it.")
                .decimal("kLow", "From", 2, line -> line.point().low().orElse(Double.NaN))
                .missingAs("never")
                .explained("With To, the 90% interval from the Monte Carlo error. ")
                .decimal("kHigh", "To", 2, line -> line.point().high().orElse(Double.NaN))
                .missingAs("never")
                .text("kFirstHalf", "First half", line -> line.onHalf(0))
                .missingAs("–")
                .explained("With Second half, the smallest k on each half of the history alone. Their gap is the doubt"
                        + " that matters.")
                .text("kSecondHalf", "Second half", line -> line.onHalf(1))
                .missingAs("–")
                .percent(
                        "cvarUnstressed",
                        "CVaR at k = 1",
                        1,
                        line -> line.unstressed().value())
                .percent("cvarToday", "At today's k", 1, line -> line.today().value())
                .percent("cvarTodayError", "±", 1, line -> line.today().error())
                .explained("The Monte Carlo standard error.")
                .percent(
                        "cvarHighest",
                        "Highest",
                        1,
                        line -> line.highest().getValue().value())
                .explained("The highest at any level tried. Under great stress nearly every day is a crisis, and CVaR"
                        + " levels off.")
                .note("CVaR at 95% of the cumulative log return over "
                        + Words.horizon(
                                funds.settings().days(),
                                YearLength.of(funds.days().stream()
                                                .map(MarketDay::date)
                                                .toList())
                                        .days())
                        + ", from "
                        + Numbers.count(funds.settings().paths(), "path") + ", as the scenarios command gives it.")
                .build();
    }
}
