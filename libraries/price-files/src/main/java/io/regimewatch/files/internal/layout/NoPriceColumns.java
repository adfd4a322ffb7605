package io.regimewatch.files.internal.layout;

import io.regimewatch.files.internal.cells.Field;
import io.regimewatch.files.internal.cells.Subject;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the columns whose numbers are no prices, whoever's they are: returns, payouts, and a fund's size and units. */
final class NoPriceColumns {
    /** No rate in percent is higher. */
    private static final double HIGHEST_RATE = 25;
    /** Every three columns are tried as a product, and a table with more is not one fund's. */
    private static final int MOST_FIELDS = 10;

    private final ColumnValues values;

    NoPriceColumns(ColumnValues values) {
        this.values = values;
    }

    /** Whether what is left beside columns of returns is a rate, such as the risk-free one, and not their prices. */
    boolean areRates(List<NumberColumn> rest, List<NumberColumn> returns) {
        return !returns.isEmpty()
                && rest.stream()
                        .allMatch(column -> !column.field().isSurePrice()
                                && isRate(column, returns.size())
                                && returns.stream()
                                        .limit(MOST_FIELDS)
                                        .noneMatch(one -> values.areReturnsOf(one, column)));
    }

    private boolean isRate(NumberColumn column, int returns) {
        double level = values.level(column);
        return !(level > HIGHEST_RATE)
                && (column.subject() == Subject.RISK_FREE
                        || column.heading().contains("%")
                        || !(level > 0.5)
                        || values.standsStill(column)
                        || returns > 1);
    }

    boolean isPayouts(NumberColumn column) {
        return column.subject() == Subject.PAYOUT && (values.isSparse(column) || values.level(column) < 0.01);
    }

    /** The columns that hold a whole fund's value or its number of units. */
    Set<NumberColumn> sizes(List<NumberColumn> columns) {
        double lowest = columns.stream()
                .mapToDouble(values::level)
                .filter(level -> level > 0)
                .min()
                .orElse(0);
        boolean unitsAreGiven = columns.stream()
                .anyMatch(column ->
                        column.subject() == Subject.SIZE && !column.field().isPrice());
        Set<NumberColumn> sizes = columns.stream()
                .filter(column -> isSize(column, lowest, unitsAreGiven))
                .collect(Collectors.toCollection(HashSet::new));
        if (columns.size() <= MOST_FIELDS) {
            columns.forEach(product -> addProduct(product, columns, sizes));
        }
        return sizes;
    }

    private boolean isSize(NumberColumn column, double lowest, boolean unitsAreGiven) {
        double level = values.level(column);
        boolean headed = column.subject() == Subject.SIZE;
        if ((headed || column.field().isKnown()) && Subject.isInLargeUnits(column.heading())) {
            return true;
        }
        if (column.field().isPrice() && !headed && !Field.mayBeWholeFund(column.heading())) {
            return false;
        }
        if (headed || column.field().isPrice()) {
            return (level >= 1e5 && level >= 1e3 * lowest) || (level >= 1e7 && (headed || unitsAreGiven));
        }
        return (level >= 1e7 && level >= 1e3 * lowest) || (level >= 1e6 && level >= 1e5 * lowest);
    }

    /** A price times an exchange rate is a product too, but neither large nor scaled nor headed as a size. */
    private void addProduct(NumberColumn product, List<NumberColumn> columns, Set<NumberColumn> sizes) {
        for (NumberColumn price : columns) {
            for (NumberColumn units : columns) {
                if (Stream.of(product, price, units).distinct().count() == 3 && isRatherPrice(price, units)) {
                    values.productScale(product, price, units).ifPresent(power -> {
                        if (power != 0
                                || sizes.contains(product)
                                || units.subject() == Subject.SIZE
                                || product.subject() == Subject.SIZE) {
                            sizes.addAll(List.of(product, units));
                        }
                    });
                }
            }
        }
    }

    private boolean isRatherPrice(NumberColumn one, NumberColumn other) {
        return Comparator.comparing((NumberColumn column) -> !column.field().isPrice())
                        .thenComparing(column -> column.subject() == Subject.SIZE)
                        .thenComparing(values::level)
                        .compare(one, other)
                < 0;
    }
}
