package io.regimewatch.files.internal.layout;

import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Row;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What the numbers in a column do from row to row, which tells in any language what kind of thing they are. */
final class ColumnValues {
    private static final int ENOUGH = 300;
    private static final int FEWEST_STEPS = 3;
    private static final double ROUNDING = 2e-4;

    private final List<Row> rows;
    private final Map<Integer, double[]> samples = new HashMap<>();

    /** For rows that follow one instrument, or several side by side. */
    ColumnValues(List<Row> rows) {
        this.rows = rows;
    }

    /** The typical value that is not zero, or NaN. */
    double level(NumberColumn column) {
        return median(Arrays.stream(sample(column)).map(Math::abs));
    }

    boolean isWhole(NumberColumn column) {
        return Arrays.stream(sample(column)).allMatch(value -> value == Math.rint(value));
    }

    /** Whether most values repeat the one before, as a code or an official rate does. */
    boolean standsStill(NumberColumn column) {
        return median(moves(sample(column))) == 0;
    }

    boolean movesLikePrice(NumberColumn column) {
        return level(column) > 0 && !(median(moves(sample(column))) > 0.1);
    }

    /** Returns that are never negative are small and jump about, and growth factors keep coming back to 1. */
    boolean movesLikeReturns(NumberColumn column) {
        double[] values = sample(column);
        if (values.length < 10) {
            return false;
        }
        double[] logs = Arrays.stream(values).map(StrictMath::log).toArray();
        double mean = Arrays.stream(logs).average().orElseThrow();
        boolean factors = Math.abs(mean) < 0.01
                && spread(logs) > 5e-4
                && spread(steps(logs)) > 1.15 * spread(logs)
                && IntStream.range(1, logs.length)
                                        .filter(i -> logs[i] * logs[i - 1] < 0)
                                        .count()
                                * 3
                        > logs.length;
        return (factors && values.length >= 30) || (level(column) < 1 && median(moves(values)) > 0.25);
    }

    /** Whether values stand alone and seldom among empty cells or zeros, as payouts do. */
    boolean isSparse(NumberColumn column) {
        int filled = 0;
        int following = 0;
        boolean before = false;
        for (Row row : rows) {
            boolean here = value(row, column) != 0;
            filled += here ? 1 : 0;
            following += here && before ? 1 : 0;
            before = here;
        }
        return following * 3 < Math.max(filled, 1)
                && (filled * 8 <= rows.size() || filled <= 3)
                && filled < rows.size();
    }

    boolean areEqual(NumberColumn one, NumberColumn other) {
        return rows.stream().allMatch(row -> row.text(one.index()).equals(row.text(other.index())));
    }

    /** Whether two columns have the same returns on most days; empty if there are too few days to tell. */
    Optional<Boolean> moveAlike(NumberColumn one, NumberColumn other) {
        double[][] logs = logsTogether(one, other);
        double[] first = steps(logs[0]);
        double[] second = steps(logs[1]);
        double apart = median(IntStream.range(0, first.length).mapToDouble(i -> Math.abs(first[i] - second[i])));
        double usual = median(Arrays.stream(first).map(Math::abs));
        return first.length < FEWEST_STEPS ? Optional.empty() : Optional.of(apart <= 0.1 * usual + ROUNDING);
    }

    /** The power of ten by which one column is the product of two that both move, as size is of units and price. */
    OptionalInt productScale(NumberColumn product, NumberColumn one, NumberColumn other) {
        double[][] logs = logsTogether(product, one, other);
        double[] rest = IntStream.range(0, logs[0].length)
                .mapToDouble(i -> logs[0][i] - logs[1][i] - logs[2][i])
                .toArray();
        double power = median(Arrays.stream(rest)) / StrictMath.log(10);
        return rest.length >= FEWEST_STEPS
                        && Math.abs(power - Math.rint(power)) < 0.001
                        && spread(rest) < 0.2 * Math.min(spread(logs[1]), spread(logs[2]))
                ? OptionalInt.of((int) Math.rint(power))
                : OptionalInt.empty();
    }

    /** Whether one column rises and falls as the returns of another do, with the rows in either order. */
    boolean areReturnsOf(NumberColumn returns, NumberColumn price) {
        double[][] both = together(returns, price);
        double[] steps = steps(both[1]);
        return IntStream.of(0, 1)
                .anyMatch(later -> IntStream.range(0, steps.length)
                                        .filter(i -> steps[i] * both[0][i + later] * (later == 1 ? 1 : -1) > 0)
                                        .count()
                                * 10
                        > steps.length * 8L);
    }

    private double[] sample(NumberColumn column) {
        return samples.computeIfAbsent(column.index(), unseen -> together(column)[0]);
    }

    private double[][] logsTogether(NumberColumn... columns) {
        return Arrays.stream(together(columns))
                .map(values -> Arrays.stream(values)
                        .map(Math::abs)
                        .map(StrictMath::log)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Each column's values on the first rows on which none is empty or zero. */
    private double[][] together(NumberColumn... columns) {
        List<Row> full = rows.stream()
                .filter(row -> Arrays.stream(columns).allMatch(column -> value(row, column) != 0))
                .limit(ENOUGH)
                .toList();
        return Arrays.stream(columns)
                .map(column ->
                        full.stream().mapToDouble(row -> value(row, column)).toArray())
                .toArray(double[][]::new);
    }

    private static double value(Row row, NumberColumn column) {
        NumberText number = NumberText.of(row, column.index());
        return number == null ? 0 : number.roughly();
    }

    private static double[] steps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
    }

    private static DoubleStream moves(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> Math.abs(StrictMath.log(Math.abs(values[i] / values[i - 1]))));
    }

    private static double spread(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Math.sqrt(Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0));
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
    }
}
