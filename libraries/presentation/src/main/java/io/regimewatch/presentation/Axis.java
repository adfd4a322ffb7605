package io.regimewatch.presentation;

import org.jspecify.annotations.Nullable;

/**
 * A chart's axis.
 *
 * @param least where it starts; null to follow the data
 * @param most where it ends; null to follow the data
 */
public record Axis(
        String label,
        Unit unit,
        boolean logarithmic,
        @Nullable Double least,
        @Nullable Double most) {
    /** What the values are. Percentages are given as shares, and dates as days since 1970. */
    public enum Unit {
        NUMBER,
        PERCENT,
        DATE
    }

    public static Axis number(String label) {
        return new Axis(label, Unit.NUMBER, false, null, null);
    }

    /** An axis of shares: 0.123 is shown as 12.3%. */
    public static Axis percent(String label) {
        return new Axis(label, Unit.PERCENT, false, null, null);
    }

    static Axis dates() {
        return new Axis("", Unit.DATE, false, null, null);
    }

    /** This axis on a logarithmic scale. */
    public Axis log() {
        return new Axis(label, unit, true, least, most);
    }

    /** This axis with fixed ends. */
    public Axis between(double from, double to) {
        return new Axis(label, unit, logarithmic, from, to);
    }
}
