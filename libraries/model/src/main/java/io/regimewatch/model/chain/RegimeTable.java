package io.regimewatch.model.chain;

import io.regimewatch.model.InputException;
import io.regimewatch.model.regime.Regime;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/** An immutable table with a finite number, zero or more, for each ordered pair of regimes. Rows are "from". */
public final class RegimeTable {
    static final int SIZE = 4;

    private final double[] cells;

    private RegimeTable(double[] cells) {
        this.cells = cells;
    }

    /** The table whose cells a function of (from, to) gives. */
    public static RegimeTable of(ToDoubleBiFunction<Regime, Regime> cell) {
        double[] cells = new double[SIZE * SIZE];
        for (Regime from : Regime.ALL) {
            for (Regime to : Regime.ALL) {
                double value = cell.applyAsDouble(from, to);
                if (!(value >= 0 && Double.isFinite(value))) {
                    throw new InputException("row " + from.number() + ", column " + to.number() + " is " + value
                            + "; it must be a finite number, zero or more");
                }
                cells[from.index() * SIZE + to.index()] = value + 0.0;
            }
        }
        return new RegimeTable(cells);
    }

    /** The table of four rows of four numbers. */
    public static RegimeTable of(List<List<Double>> rows) {
        if (rows.size() != SIZE) {
            throw new InputException("there are " + rows.size() + " rows; four are needed, one per regime");
        }
        for (int row = 0; row < SIZE; row++) {
            if (rows.get(row).size() != SIZE) {
                throw new InputException("row " + (row + 1) + " has "
                        + rows.get(row).size() + " numbers; four are needed, one per regime");
            }
        }
        return of((from, to) -> rows.get(from.index()).get(to.index()));
    }

    /** The table of sixteen numbers, row after row. */
    public static RegimeTable ofCells(double... cells) {
        if (cells.length != SIZE * SIZE) {
            throw new InputException("there are " + cells.length + " numbers; sixteen are needed");
        }
        return of((from, to) -> cells[from.index() * SIZE + to.index()]);
    }

    /** Any value for each ordered pair of regimes, as four rows of four. */
    public static <T> List<List<T>> tabulate(BiFunction<Regime, Regime, T> cell) {
        return Regime.ALL.stream()
                .map(from -> Regime.ALL.stream().map(to -> cell.apply(from, to)).toList())
                .toList();
    }

    public double get(Regime from, Regime to) {
        return cells[from.index() * SIZE + to.index()];
    }

    public double rowSum(Regime from) {
        int first = from.index() * SIZE;
        return cells[first] + cells[first + 1] + cells[first + 2] + cells[first + 3];
    }

    /** Four rows of four numbers. */
    public List<List<Double>> rows() {
        return tabulate(this::get);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RegimeTable table && Arrays.equals(cells, table.cells);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(cells);
    }

    @Override
    public String toString() {
        return rows().toString();
    }
}
