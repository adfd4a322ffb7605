package io.regimewatch.presentation;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A key figure.
 *
 * @param column its key, label and format
 * @param remark its uncertainty, source or meaning; may be empty
 */
public record Figure(Column column, Cell value, String remark) {
    public static Figure text(String key, String label, @Nullable String value) {
        return new Figure(Column.of(key, label, Column.Kind.TEXT, 0), Cell.text(value), "");
    }

    public static Figure date(String key, String label, @Nullable LocalDate value) {
        return new Figure(Column.of(key, label, Column.Kind.DATE, 0), Cell.day(value), "");
    }

    public static Figure flag(String key, String label, boolean value) {
        return new Figure(Column.of(key, label, Column.Kind.FLAG, 0), Cell.flag(value), "");
    }

    public static Figure integer(String key, String label, @Nullable Number value) {
        return new Figure(Column.of(key, label, Column.Kind.INTEGER, 0), Cell.whole(value), "");
    }

    public static Figure decimal(String key, String label, int digits, @Nullable Number value) {
        return new Figure(Column.of(key, label, Column.Kind.DECIMAL, digits), Cell.real(value), "");
    }

    /** A share: 0.123 is shown as 12.3%. */
    public static Figure percent(String key, String label, int digits, @Nullable Number share) {
        return new Figure(Column.of(key, label, Column.Kind.PERCENT, digits), Cell.real(share), "");
    }

    /** This figure with a few words beside it. */
    public Figure remark(String words) {
        return new Figure(column, value, words);
    }

    /** This figure, if it is words, marked with a colour. */
    public Figure in(Tone tone) {
        return value instanceof Cell.Text text
                ? new Figure(column, new Cell.Text(text.value(), text.link(), tone), remark)
                : this;
    }

    /** This figure with a plus sign when it is positive. */
    public Figure signed() {
        return new Figure(column.withSign(), value, remark);
    }

    /** The value as people read it. */
    public String shown() {
        return column.show(value);
    }
}
