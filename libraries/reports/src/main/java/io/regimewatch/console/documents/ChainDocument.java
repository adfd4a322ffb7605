package io.regimewatch.console.documents;

import io.regimewatch.console.tables.ChainTables;
import io.regimewatch.console.tables.Words;
import io.regimewatch.model.chain.RegimeTable;
import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Lines;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Tone;
import io.regimewatch.schemas.MarketStatus;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** How a market moves between regimes, before and since the break, and under stress. */
public final class ChainDocument {
    private static final int STEPS = 40;
    private static final double HIGHEST_LEVEL = 50;

    private ChainDocument() {}

    public static Document of(MarketView view, LocalDate today) {
        return view.document("The chain of " + view.name(), today)
                .subtitle("How often each regime has been followed by each other, and what stress does to that.")
                .addAll(blocks(view))
                .build();
    }

    static List<Block> blocks(MarketView view) {
        MarketStatus status = view.status();
        TransitionMatrix rolling = TransitionMatrix.of(Objects.requireNonNull(status.matrix()));
        MarketStatus.OpenBreak open = status.openBreak();
        TransitionMatrix baseline = open == null ? rolling : TransitionMatrix.of(open.before());
        List<Block> blocks = new ArrayList<>(List.of(
                graph(rolling),
                steadyStates(baseline, Objects.requireNonNull(status.stress()).k()),
                ChainTables.withIntervals(
                        rolling.rows(),
                        Objects.requireNonNull(status.matrixLow()),
                        Objects.requireNonNull(status.matrixHigh())),
                ChainTables.summary(TransitionCounts.of(Objects.requireNonNull(status.counts()))
                        .withPrior(view.definition().settings().chain().priorDays()))));
        if (open == null) {
            blocks.add(
                    new Block.Paragraph("No break is open, so there is no before and after to compare, and k is 1."));
        } else {
            TransitionCounts after = TransitionCounts.of(open.afterCounts());
            blocks.add(ChainTables.matrix("before", "Before the break of " + open.since(), open.before()));
            blocks.add(ChainTables.matrix(
                    "after",
                    "Since the break",
                    RegimeTable.tabulate((from, to) -> after.get(from, to) / after.days(from))));
            blocks.add(ChainTables.cells("after-counts", "Transitions counted since the break", 0, open.afterCounts()));
            blocks.add(ChainTables.cells("ratios", "Since the break, as a multiple of before", 1, open.ratios()));
            blocks.add(
                    new Block.Paragraph(
                            "A single multiple rests on very few transitions; k pools the five that make things worse. A dash marks a regime not seen since the break."));
        }
        blocks.add(ChainTables.byLevel(
                baseline, view.definition().settings().scenarios().levels()));
        return blocks;
    }

    private static Chart graph(TransitionMatrix matrix) {
        List<Double> steady = matrix.steadyState();
        // Around the circle, neighbours differ in one index.
        List<Regime> circle = List.of(Regime.CALM, Regime.STOCK_CRISIS, Regime.JOINT_CRISIS, Regime.BOND_CRISIS);
        List<Chart.Edge> edges = new ArrayList<>();
        for (Regime from : circle) {
            for (Regime to : circle) {
                if (from != to && matrix.get(from, to) >= 0.0005) {
                    edges.add(new Chart.Edge(
                            circle.indexOf(from),
                            circle.indexOf(to),
                            Numbers.percent(matrix.get(from, to), 1),
                            matrix.get(from, to)));
                }
            }
        }
        return new Chart.Graph(
                "Daily chance of a change",
                "A circle's size is the regime's share of the long run. Chances under 0.05% are not drawn.",
                circle.stream()
                        .map(regime -> new Chart.Node(
                                Words.regime(regime.number()),
                                Numbers.percent(steady.get(regime.index()), 0) + " of days",
                                Tone.ofRegime(regime.number()),
                                steady.get(regime.index())))
                        .toList(),
                edges);
    }

    private static Chart steadyStates(TransitionMatrix baseline, double today) {
        double highest = Math.min(Math.max(HIGHEST_LEVEL, today), baseline.largestFeasibleStress());
        List<Double> levels = IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> Math.min(highest, Math.pow(highest, (double) step / STEPS)))
                .toList();
        List<List<Double>> shares =
                levels.stream().map(k -> baseline.stressed(k).steadyState()).toList();
        Lines chart = Lines.over(
                "Share of days in the long run, against k",
                Axis.number("Stress level k").log(),
                levels,
                Axis.percent("").between(0, 1));
        for (Regime regime : Regime.ALL) {
            chart = chart.line(Series.of(Words.regime(regime.number()), shares, share -> share.get(regime.index()))
                    .in(Tone.ofRegime(regime.number())));
        }
        return chart.upright("today", Math.min(today, highest))
                .noted(
                        "Stress multiplies the chance of each turn for the worse by k, on the matrix before any open break.");
    }
}
