package io.regimewatch.reports.internal.study;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.presentation.Table;
import java.util.function.Function;

/** Puts a figure and its standard error side by side in a table. */
public final class Estimates {

    private Estimates() {}

    public static <T> void decimal(
            Table.Builder<T> table, String key, String label, int digits, Function<T, Estimate> figure) {
        table.decimal(key, label, digits, row -> figure.apply(row).value())
                .decimal(key + "Error", "±", digits, row -> figure.apply(row).error());
    }

    public static <T> void percent(
            Table.Builder<T> table, String key, String label, int digits, Function<T, Estimate> figure) {
        table.percent(key, label, digits, row -> figure.apply(row).value())
                .percent(key + "Error", "±", digits, row -> figure.apply(row).error());
    }
}
