package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.model.internal.signal.Breaches;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Figure;
import io.regimewatch.presentation.Lines;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.schemas.Json;
import io.regimewatch.studies.portfolio.risk.WalkForward;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * How a one-day VaR would have fared by each method.
 *
 * @param withRegimes whether the walk knew a market's regimes
 */
record BreachSection(WalkForward walk, double level, boolean withRegimes) {
    private static final String ALL_DAYS = "all";

    private record Line(String days, VarEstimator estimator, Breaches test) {
        /** Only on all days does one tested day follow the other. */
        boolean unbroken() {
            return days.equals(ALL_DAYS);
        }
    }

    /** Says which methods history rejects, for a reader who looks only at the figures on top. */
    Optional<String> warning() {
        List<String> failed = having(VarEstimator.Verdict.FAILS);
        return failed.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "On these holdings' past, the one-day VaR fails Kupiec's or Christoffersen's test by these methods: "
                                + String.join(", ", failed) + ". The table of breaches shows by how much.");
    }

    void addTo(Document.Builder document) {
        document.section("Which VaR has held?");
        List<WalkForward.Day> days = walk.days();
        Estimate gain = walk.improvement(VarEstimator.IN_REGIME.valueAtRisk(), VarEstimator.HISTORICAL.valueAtRisk());
        if (Double.isNaN(gain.value())) {
            document.paragraph("The holdings' own prices are too few, or too still, to test a VaR at this level.");
            return;
        }
        List<String> passed = having(VarEstimator.Verdict.PASSES);
        List<Figure> figures = new ArrayList<>(List.of(Figure.text(
                "methodsPassed", "Pass both tests", passed.isEmpty() ? "none" : String.join(", ", passed))));
        if (withRegimes) {
            figures.add(regimeHelps(gain));
            figures.add(Figure.percent("quantileLossSaved", "Quantile loss saved", 1, gain.value())
                    .remark("± " + Numbers.percent(gain.error(), 1) + ", historical method"));
        }
        document.add(new Block.Figures(figures))
                .paragraph("Each day from %s to %s, the one-day VaR at %s was estimated from earlier days alone."
                                .formatted(
                                        days.get(0).date(),
                                        days.get(days.size() - 1).date(),
                                        StudyText.share(level))
                        + (withRegimes
                                ? " A method that knows the regime takes the days that followed the same one. The quantile loss"
                                        + " charges both for breaches and for a VaR that is needlessly high."
                                : ""))
                .add(table())
                .add(chart(days));
    }

    private Figure regimeHelps(Estimate gain) {
        Breaches test = VarEstimator.IN_REGIME.test(walk, level);
        boolean better = gain.value() > 2 * gain.error();
        Function<String, Figure> answer = words -> Figure.text("regimeHelps", "The regime helps", words);
        if (better && !test.passes()) {
            return answer.apply("Not enough")
                    .remark("its VaR still fails a test, with " + test.count() + " breaches where "
                            + Math.round(test.expected()) + " were due");
        }
        boolean sound = better && VarEstimator.Verdict.of(test) == VarEstimator.Verdict.PASSES;
        return answer.apply(sound ? "Yes" : gain.value() < -2 * gain.error() ? "No" : "Not clearly");
    }

    private Chart chart(List<WalkForward.Day> days) {
        Lines chart = Lines.overDates(
                        "Daily loss against the VaR",
                        days.stream().map(WalkForward.Day::date).toList(),
                        Axis.percent("Loss"))
                .line(Series.of("Loss", days, day -> -day.result()).in(Tone.MUTED))
                .line(Series.of("Historical", days, VarEstimator.HISTORICAL.valueAtRisk())
                        .in(Tone.FIRST));
        if (withRegimes) {
            chart = chart.line(Series.of("Given the regime", days, VarEstimator.IN_REGIME.valueAtRisk())
                    .in(Tone.SECOND));
        }
        return chart.line(Series.of("Filtered", days, VarEstimator.FILTERED.valueAtRisk())
                        .in(Tone.THIRD))
                .noted("A loss above a line is a breach.");
    }

    private Table table() {
        List<Line> lines = new ArrayList<>(lines(ALL_DAYS, regime -> true));
        if (withRegimes) {
            lines.addAll(lines("calm", regime -> regime == Regime.CALM));
            lines.addAll(lines("crisis", regime -> regime != Regime.CALM));
        }
        return Table.of("breaches", "Breaches, and their tests", lines)
                .text("tested", "Days tested", Line::days)
                .explained("All, or those that began in calm, or in any crisis.")
                .text("method", "Method", line -> Json.name(line.estimator().method()))
                .flag("knowsRegime", "Knows regime", line -> line.estimator().knowsRegime())
                .asRowHeadings()
                .integer("days", "Days", line -> line.test().days())
                .integer("breaches", "Breaches", line -> line.test().count())
                .decimal("expected", "Expected", 1, line -> line.test().expected())
                .decimal(
                        "statistic",
                        "Kupiec",
                        2,
                        line -> Breaches.coverage(
                                line.test().days(), line.test().count(), 1 - level))
                .dataOnly()
                .decimal("pValue", "Kupiec's p", 3, line -> line.test().kupiecPValue())
                .explained("The chance of a count this far from the expected one, if the VaR is right.")
                .flag("rejected", "Rejected", line -> line.test().kupiecPValue() < Breaches.SIGNIFICANCE)
                .dataOnly()
                .decimal(
                        "christoffersenPValue",
                        "Christoffersen's p",
                        3,
                        line -> line.unbroken() ? line.test().christoffersenPValue() : null)
                .explained("The chance that breaches follow each other this closely, if they are independent.")
                .text(
                        "verdict",
                        "Verdict",
                        line -> line.unbroken() ? Json.name(VarEstimator.Verdict.of(line.test())) : null)
                .explained(VarEstimator.Verdict.MEANING)
                .note(
                        "A VaR can have the right count over all days and still be too high in calm and too low in a crisis.")
                .note(
                        "The Monte Carlo and factor methods are not walked through history, so nothing here vouches for them.")
                .build();
    }

    private List<String> having(VarEstimator.Verdict verdict) {
        return lines(ALL_DAYS, regime -> true).stream()
                .filter(line -> VarEstimator.Verdict.of(line.test()) == verdict)
                .map(line -> line.estimator().name())
                .toList();
    }

    private List<Line> lines(String name, Predicate<Regime> regimes) {
        return VarEstimator.ALL.stream()
                .filter(estimator -> withRegimes || !estimator.knowsRegime())
                .map(estimator -> new Line(name, estimator, estimator.test(walk, regimes, level)))
                .filter(line -> line.test().days() > 0)
                .toList();
    }
}
