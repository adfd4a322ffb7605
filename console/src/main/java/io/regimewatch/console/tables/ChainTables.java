package io.regimewatch.console.tables;

import io.regimewatch.model.chain.PassageTime;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A Markov chain of the four regimes as tables. */
public final class ChainTables {
    private static final String PASSAGE =
            "Mean trading days from the regime of the row until that of the column is first reached.";

    private ChainTables() {}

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
            String key = "to" + to.number();
            BiFunction<List<List<Double>>, Regime, Double> cell =
                    (of, from) -> of.get(from.index()).get(to.index());
            table.text(
                            key + "Shown",
                            Words.regime(to.number()),
                            from -> Numbers.percent(cell.apply(cells, from), 2) + " ("
                                    + Numbers.decimal(100 * cell.apply(low, from), 2) + "–"
                                    + Numbers.decimal(100 * cell.apply(high, from), 2) + ")")
                    .peopleOnly()
                    .percent(key, "", 2, from -> cell.apply(cells, from))
                    .dataOnly()
                    .percent(key + "Low", "", 2, from -> cell.apply(low, from))
                    .dataOnly()
                    .percent(key + "High", "", 2, from -> cell.apply(high, from))
                    .dataOnly();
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
