package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Figure;
import io.regimewatch.presentation.Lines;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import io.regimewatch.studies.portfolio.stress.Attribution;
import io.regimewatch.studies.portfolio.stress.Episode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** A portfolio through one or more periods, and the worst of them in detail. */
record EpisodeSections(Holdings holdings, List<Trial> trials) {
    /** One period, for the portfolio and perhaps a benchmark. */
    record Trial(String name, History history, Episode episode, Optional<Episode> benchmark) {
        LocalDate from() {
            return history.own().start();
        }

        LocalDate to() {
            return history.own().end();
        }

        Attribution attribution() {
            return Attribution.of(episode.positions(), benchmark.orElseThrow().positions());
        }

        double benchmarkResult() {
            return benchmark.orElseThrow().result().value();
        }
    }

    void addTo(Document.Builder document) {
        Trial worst = Collections.min(
                trials, Comparator.comparingDouble(trial -> trial.episode().lowest()));
        String title = worst.name() + ", " + worst.from() + " to " + worst.to();
        boolean several = trials.size() > 1;
        List<Figure> figures = new ArrayList<>(List.of(Figure.text(
                        "period", several ? "Deepest loss of " + trials.size() + " periods" : "Period", worst.name())
                .remark(worst.from() + " to " + worst.to())));
        figures.addAll(holdings.figures("result", "Result", worst.episode().result(), "start to end"));
        figures.add(Figure.percent("lowest", "Lowest point", 2, worst.episode().lowest())
                .remark("on " + worst.episode().lowestOn()));
        figures.add(Figure.percent("filledShare", "Filled", 1, worst.episode().filledShare())
                .remark("of weight and days"));
        document.add(new Block.Figures(figures)).add(periods());
        if (several) {
            document.add(new Chart.Bars(
                    "Each period's result and lowest point",
                    "Periods are named by their first day.",
                    trials.stream().map(trial -> trial.from().toString()).toList(),
                    Axis.percent("Return"),
                    List.of(
                            Series.of(
                                    "Result",
                                    trials,
                                    trial -> trial.episode().result().value()),
                            Series.of(
                                    "Lowest point",
                                    trials,
                                    trial -> trial.episode().lowest()))));
        }
        document.section(several ? "The deepest loss: " + title : title)
                .add(path(worst))
                .add(positions(worst));
        if (worst.benchmark().isPresent()) {
            attribution(document.section("Against the benchmark"), worst, title);
        }
        HistoryNotes.filled(document, worst.history());
    }

    private Table periods() {
        Table.Builder<Trial> table = dated("periods", "Periods")
                .integer("days", "Days", trial -> trial.history().own().size())
                .percent(
                        "result", "Result", 2, trial -> trial.episode().result().value())
                .signed()
                .percent(
                        "resultError", "±", 2, trial -> trial.episode().result().error())
                .explained(
                        "One standard error of the filled returns. The holdings' own returns are facts, and have none.");
        return holdings.amount(
                        table,
                        "resultAmount",
                        "In money",
                        trial -> trial.episode().result().value())
                .percent("lowest", "Lowest", 2, trial -> trial.episode().lowest())
                .explained("The lowest that the return since the start ever was.")
                .date("lowestOn", "Lowest on", trial -> trial.episode().lowestOn())
                .dataOnly()
                .percent("maxDrawdown", "Drawdown", 2, trial -> trial.episode().maximumDrawdown())
                .explained("The deepest fall from a peak within the period.")
                .percent("filledShare", "Filled", 0, trial -> trial.episode().filledShare())
                .explained("The share of the weight and days that was filled from a proxy.")
                .build();
    }

    private static Chart path(Trial trial) {
        Lines chart = Lines.overDates("Return since the start", trial.episode().closes(), Axis.percent("Return"))
                .line(Series.of("Portfolio", trial.episode().path()));
        return trial.benchmark()
                .map(other -> chart.line(Series.of("Benchmark", other.path()).in(Tone.MUTED)))
                .orElse(chart);
    }

    private Table positions(Trial trial) {
        Table.Builder<Episode.Position> table = Table.of(
                        "holdings", "By holding", trial.episode().positions())
                .text("instrument", "Holding", one -> one.holding().instrument())
                .text("class", "Class", one -> one.holding().assetClass())
                .percent("weight", "Weight", 1, one -> one.holding().weight())
                .percent("result", "Return", 2, one -> one.result().value())
                .signed()
                .percent("resultError", "±", 2, one -> one.result().error())
                .percent("contribution", "Contribution", 2, Episode.Position::contribution)
                .signed()
                .explained("Weight times return. The contributions add up to the result.");
        return holdings.amount(table, "contributionAmount", "In money", Episode.Position::contribution)
                .percent("filledShare", "Filled", 0, Episode.Position::filledShare)
                .build();
    }

    private void attribution(Document.Builder document, Trial worst, String title) {
        List<Attribution.Effects> classes = worst.attribution().classes();
        Table.Builder<Trial> totals = dated("benchmark", "The difference from the benchmark")
                .percent("benchmarkResult", "Benchmark", 2, Trial::benchmarkResult)
                .signed();
        effects(totals, (trial, effect) -> trial.attribution().sum(effect))
                .percent(
                        "difference",
                        "Difference",
                        2,
                        trial -> trial.episode().result().value() - trial.benchmarkResult())
                .signed()
                .percent(
                        "benchmarkFilledShare",
                        "Benchmark filled",
                        0,
                        trial -> trial.benchmark().orElseThrow().filledShare())
                .dataOnly();
        Table.Builder<Attribution.Effects> table = Table.of("attribution", "By class: " + title, classes)
                .text("class", "Class", Attribution.Effects::assetClass)
                .percent("weight", "Weight", 1, Attribution.Effects::weight)
                .percent("benchmarkWeight", "Benchmark's", 1, Attribution.Effects::benchmarkWeight)
                .percent("result", "Return", 2, Attribution.Effects::result)
                .signed()
                .percent("benchmarkResult", "Benchmark's", 2, Attribution.Effects::benchmarkResult)
                .signed();
        effects(table, (row, effect) -> effect.applyAsDouble(row))
                .percent("total", "Total", 2, Attribution.Effects::total)
                .signed();
        document.add(totals.build())
                .add(table.build())
                .add(new Chart.Bars(
                        "Where the difference comes from",
                        title + ".",
                        classes.stream().map(Attribution.Effects::assetClass).toList(),
                        Axis.percent("Effect"),
                        List.of(
                                Series.of("Allocation", classes, Attribution.Effects::allocation),
                                Series.of("Selection", classes, Attribution.Effects::selection),
                                Series.of("Interaction", classes, Attribution.Effects::interaction))));
    }

    private static <T> Table.Builder<T> effects(
            Table.Builder<T> table, ToDoubleBiFunction<T, ToDoubleFunction<Attribution.Effects>> value) {
        return table.percent(
                        "allocation", "Allocation", 2, row -> value.applyAsDouble(row, Attribution.Effects::allocation))
                .signed()
                .explained("From holding more or less of a class than the benchmark does.")
                .percent("selection", "Selection", 2, row -> value.applyAsDouble(row, Attribution.Effects::selection))
                .signed()
                .explained("From holding other instruments within a class.")
                .percent(
                        "interaction",
                        "Interaction",
                        2,
                        row -> value.applyAsDouble(row, Attribution.Effects::interaction))
                .signed()
                .explained("From doing both at once.");
    }

    private Table.Builder<Trial> dated(String name, String title) {
        return Table.of(name, title, trials)
                .text("period", "Period", Trial::name)
                .date("from", "From", Trial::from)
                .asRowHeadings()
                .date("to", "To", Trial::to);
    }
}
