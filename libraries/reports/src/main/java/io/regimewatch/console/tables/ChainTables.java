package io.regimewatch.console.tables;

import io.regimewatch.model.chain.PassageTime;
import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;

/** A Markov chain of the four regimes as tables. */
public final class ChainTables {
    private static final String PASSAGE =
            "Mean trading days from the regime of the row until that of the column is first reached.";

    private static final int DRAWS = 400;

    private ChainTables() {}

    private record Range(double value, double low, double high) {
        static Range of(double value, DoubleStream draws) {
            double[] sorted = draws.sorted().toArray();
            return new Range(value, sorted[sorted.length / 20], sorted[sorted.length - 1 - sorted.length / 20]);
        }
    }

    /** The table {@code chain}: each regime's share of the long run, and its passage times. */
    public static Table summary(TransitionMatrix matrix) {
        List<Double> steady = matrix.steadyState();
        Table.Builder<Regime> table = rows("chain", "Steady state and passage times")
                .decimal("steadyState", "Steady state", 4, from -> steady.get(from.index()))
                .explained("The regime's share of all days in the long run.");
        for (Regime to : Regime.ALL) {
            table.decimal(
                            "daysTo" + to.number(),
                            "To " + lower(to),
                            2,
                            from -> matrix.passageTime(from, to).orInfinity())
                    .missingAs("never");
        }
        return table.note(PASSAGE).build();
    }

    /** The table {@code chain}, with each figure's 90% interval over draws from the counts' posterior. */
    public static Table summary(TransitionCounts counts) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);
        TransitionMatrix matrix = counts.matrix();
        List<TransitionMatrix> draws =
                Stream.generate(() -> counts.draw(random)).limit(DRAWS).toList();
        List<List<Double>> steady =
                draws.stream().map(TransitionMatrix::steadyState).toList();
        Table.Builder<Regime> table = rows("chain", "Steady state and passage times");
        ranged(
                table,
                "steadyState",
                "Share of days",
                share -> Numbers.percent(share, 0),
                from -> Range.of(
                        matrix.steadyState().get(from.index()),
                        steady.stream().mapToDouble(shares -> shares.get(from.index()))));
        for (Regime to : Regime.ALL) {
            ranged(
                    table,
                    "daysTo" + to.number(),
                    "Days to " + lower(to),
                    days -> Double.isFinite(days) ? Numbers.decimal(days, 0) : "never",
                    from -> Range.of(
                            matrix.passageTime(from, to).orInfinity(),
                            draws.stream()
                                    .mapToDouble(
                                            draw -> draw.passageTime(from, to).orInfinity())));
        }
        return table.note("The share is that of the long run. " + PASSAGE + " In brackets, the 90% credible interval.")
                .build();
    }

    /** A table of probabilities, with the regime of today in the rows. */
    public static Table matrix(String name, String title, List<List<Double>> cells) {
        Table.Builder<Regime> table = rows(name, title);
        for (Regime to : Regime.ALL) {
            table.percent(
                    "to" + to.number(),
                    Words.regime(to.number()),
                    2,
                    from -> cells.get(from.index()).get(to.index()));
        }
        return table.build();
    }

    /** A table of any figure for each pair of regimes. */
    public static Table cells(
            String name, String title, int digits, List<? extends List<? extends @Nullable Double>> cells) {
        Table.Builder<Regime> table = rows(name, title);
        for (Regime to : Regime.ALL) {
            table.decimal(
                    "to" + to.number(),
                    Words.regime(to.number()),
                    digits,
                    from -> cells.get(from.index()).get(to.index()));
        }
        return table.build();
    }

    /** The table {@code matrix}: each probability with its 90% credible interval. */
    public static Table withIntervals(List<List<Double>> cells, List<List<Double>> low, List<List<Double>> high) {
        Table.Builder<Regime> table = rows("matrix", "Daily chance of going from one regime to another");
        for (Regime to : Regime.ALL) {
            ranged(
                    table,
                    "to" + to.number(),
                    Words.regime(to.number()),
                    chance -> Numbers.percent(chance, 2),
                    from -> new Range(
                            cells.get(from.index()).get(to.index()),
                            low.get(from.index()).get(to.index()),
                            high.get(from.index()).get(to.index())));
        }
        return table.note("Rows are today and columns tomorrow. In brackets, the 90% credible interval.")
                .build();
    }

    /** The table {@code levels}: the steady state and the length of a joint crisis at each feasible stress level. */
    public static Table byLevel(TransitionMatrix matrix, List<Double> levels) {
        Table.Builder<Double> table = Table.of(
                        "levels",
                        "Steady state against k",
                        levels.stream().filter(matrix::isFeasible).toList())
                .text("level", "k", Words::k)
                .peopleOnly()
                .decimal("k", "", 1, k -> k)
                .dataOnly()
                .asRowHeadings();
        for (Regime regime : Regime.ALL) {
            table.decimal(
                    "steadyState" + regime.number(),
                    Words.regime(regime.number()),
                    4,
                    k -> matrix.stressed(k).steadyState().get(regime.index()));
        }
        return table.decimal(
                        "m41",
                        "Joint crisis to calm",
                        2,
                        k -> matrix.stressed(k)
                                .passageTime(Regime.JOINT_CRISIS, Regime.CALM)
                                .orInfinity())
                .missingAs("never")
                .explained("Mean trading days.")
                .build();
    }

    /** The mean first passage times, with null for never. */
    public static List<List<@Nullable Double>> passageDays(TransitionMatrix matrix) {
        List<List<@Nullable Double>> rows = new ArrayList<>();
        for (Regime from : Regime.ALL) {
            List<@Nullable Double> row = new ArrayList<>();
            Regime.ALL.forEach(
                    to -> row.add(matrix.passageTime(from, to) instanceof PassageTime.Days days ? days.mean() : null));
            rows.add(row);
        }
        return rows;
    }

    /** Adds a figure with its interval: as one column for people, and as three for programs. */
    private static void ranged(
            Table.Builder<Regime> table,
            String key,
            String label,
            DoubleFunction<String> shown,
            Function<Regime, Range> figure) {
        List<Range> ranges = Regime.ALL.stream().map(figure).toList();
        table.text(key + "Shown", label, from -> {
                    Range range = ranges.get(from.index());
                    return shown.apply(range.value())
                            + (range.low() == range.high()
                                    ? ""
                                    : " (" + shown.apply(range.low()).replace("%", "") + "–"
                                            + shown.apply(range.high()).replace("%", "") + ")");
                })
                .peopleOnly()
                .decimal(key, "", 2, from -> ranges.get(from.index()).value())
                .dataOnly()
                .decimal(key + "Low", "", 2, from -> ranges.get(from.index()).low())
                .dataOnly()
                .decimal(key + "High", "", 2, from -> ranges.get(from.index()).high())
                .dataOnly();
    }

    private static Table.Builder<Regime> rows(String name, String title) {
        return Table.of(name, title, Regime.ALL)
                .integer("from", "", Regime::number)
                .dataOnly()
                .text("regime", "From", from -> Words.regime(from.number()))
                .toned(from -> Tone.ofRegime(from.number()))
                .peopleOnly()
                .asRowHeadings();
    }

    private static String lower(Regime regime) {
        return Words.regime(regime.number()).toLowerCase(Locale.ROOT);
    }
}
