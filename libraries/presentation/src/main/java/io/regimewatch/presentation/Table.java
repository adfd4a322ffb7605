package io.regimewatch.presentation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Typed rows under named columns.
 *
 * <pre>{@code
 * Table.of("funds", "Risk by fund", funds)
 *         .text("fund", "Fund", Fund::name)
 *         .percent("cvar95", "CVaR", 1, Fund::cvar).explained("The mean loss in the worst 5% of outcomes.")
 *         .decimal("recoveryDays", "Recovery", 0, Fund::recovery).missingAs("never")
 *         .note("A loss is positive.")
 *         .build();
 * }</pre>
 *
 * @param name what {@code --table} and JSON call it
 * @param rowHeadings how many leading columns name a row; they are repeated when a wide table is split
 */
public record Table(
        String name, String title, List<Column> columns, List<List<Cell>> rows, List<String> notes, int rowHeadings)
        implements Block {
    public Table {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        notes = List.copyOf(notes);
        Set<String> keys = new HashSet<>();
        for (Column column : columns) {
            if (!keys.add(column.key())) {
                throw new IllegalArgumentException("the table " + name + " has two columns named " + column.key());
            }
        }
        for (List<Cell> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("a row of the table " + name + " does not match its columns");
            }
        }
    }

    /** Starts a table with one row for each item. */
    public static <T> Builder<T> of(String name, String title, List<T> items) {
        return new Builder<>(name, title, items);
    }

    /** This table under another name and title. */
    public Table named(String otherName, String otherTitle) {
        return new Table(otherName, otherTitle, columns, rows, notes, rowHeadings);
    }

    /** This table without the columns that are for CSV and JSON alone. */
    public Table forPeople() {
        return without(Column.Audience.PROGRAMS);
    }

    Table forPrograms() {
        return without(Column.Audience.PEOPLE);
    }

    private Table without(Column.Audience other) {
        int[] shown = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).audience() != other)
                .toArray();
        return new Table(
                name,
                title,
                Arrays.stream(shown).mapToObj(columns::get).toList(),
                rows.stream()
                        .map(row -> Arrays.stream(shown).mapToObj(row::get).toList())
                        .toList(),
                notes,
                (int) Arrays.stream(shown).filter(i -> i < rowHeadings).count());
    }

    /** Takes a column's value from an item. Null, NaN and the infinities are missing values. */
    @FunctionalInterface
    public interface Value<T, V> {
        @Nullable
        V of(T item);
    }

    /** Adds columns from left to right. */
    public static final class Builder<T> {
        private final String name;
        private final String title;
        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();
        private final List<Function<T, Cell>> cells = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private int rowHeadings = 1;

        private Builder(String name, String title, List<T> items) {
            this.name = name;
            this.title = title;
            this.items = items;
        }

        public Builder<T> text(String key, String label, Value<T, String> value) {
            return add(Column.of(key, label, Column.Kind.TEXT, 0), item -> Cell.text(value.of(item)));
        }

        public Builder<T> date(String key, String label, Value<T, LocalDate> value) {
            return add(Column.of(key, label, Column.Kind.DATE, 0), item -> Cell.day(value.of(item)));
        }

        public Builder<T> flag(String key, String label, Value<T, Boolean> value) {
            return add(Column.of(key, label, Column.Kind.FLAG, 0), item -> Cell.flag(value.of(item)));
        }

        public Builder<T> integer(String key, String label, Value<T, Number> value) {
            return add(Column.of(key, label, Column.Kind.INTEGER, 0), item -> Cell.whole(value.of(item)));
        }

        /** People see so many decimals; CSV and JSON keep them all. */
        public Builder<T> decimal(String key, String label, int digits, Value<T, Number> value) {
            return add(Column.of(key, label, Column.Kind.DECIMAL, digits), item -> Cell.real(value.of(item)));
        }

        /** A share: people see 0.123 as 12.3%. */
        public Builder<T> percent(String key, String label, int digits, Value<T, Number> share) {
            return add(Column.of(key, label, Column.Kind.PERCENT, digits), item -> Cell.real(share.of(item)));
        }

        /** Shows a plus sign on the last column's positive values. */
        public Builder<T> signed() {
            return amend(Column::withSign);
        }

        /** Shows a word, such as "never", for the last column's missing values. */
        public Builder<T> missingAs(String word) {
            return amend(c -> new Column(
                    c.key(), c.label(), c.kind(), c.digits(), c.signed(), word, c.explanation(), c.audience()));
        }

        /** Explains the last column's heading, under the table in HTML. */
        public Builder<T> explained(String meaning) {
            return amend(c -> new Column(
                    c.key(), c.label(), c.kind(), c.digits(), c.signed(), c.missing(), meaning, c.audience()));
        }

        /** Keeps the last column for CSV and JSON alone. */
        public Builder<T> dataOnly() {
            return amend(column -> column.seenBy(Column.Audience.PROGRAMS));
        }

        /** Keeps the last column out of CSV and JSON. */
        public Builder<T> peopleOnly() {
            return amend(column -> column.seenBy(Column.Audience.PEOPLE));
        }

        /** Makes the last column's words links in HTML. */
        public Builder<T> linked(Function<T, String> link) {
            return decorate((item, text) -> new Cell.Text(text.value(), link.apply(item), text.tone()));
        }

        /** Marks the last column's words with a colour in HTML. */
        public Builder<T> toned(Function<T, Tone> tone) {
            return decorate((item, text) -> new Cell.Text(text.value(), text.link(), tone.apply(item)));
        }

        /** Says that the columns so far name a row. Otherwise the first does. */
        public Builder<T> asRowHeadings() {
            rowHeadings = columns.size();
            return this;
        }

        public Builder<T> note(String sentence) {
            notes.add(sentence);
            return this;
        }

        public Table build() {
            List<List<Cell>> rows = items.stream()
                    .map(item -> cells.stream().map(cell -> cell.apply(item)).toList())
                    .toList();
            return new Table(name, title, columns, rows, notes, rowHeadings);
        }

        private Builder<T> add(Column column, Function<T, Cell> cell) {
            columns.add(column);
            cells.add(cell);
            return this;
        }

        private Builder<T> decorate(BiFunction<T, Cell.Text, Cell> change) {
            Function<T, Cell> plain = cells.remove(cells.size() - 1);
            cells.add(item -> {
                Cell cell = plain.apply(item);
                return cell instanceof Cell.Text text ? change.apply(item, text) : cell;
            });
            return this;
        }

        private Builder<T> amend(UnaryOperator<Column> change) {
            int last = columns.size() - 1;
            columns.set(last, change.apply(columns.get(last)));
            return this;
        }
    }
}
