package io.regimewatch.presentation;

/**
 * A table's column.
 *
 * @param key its name in CSV and JSON
 * @param label its heading for people
 * @param missing what people see in place of a missing value
 * @param explanation what the heading means; may be empty
 */
public record Column(
        String key,
        String label,
        Kind kind,
        int digits,
        boolean signed,
        String missing,
        String explanation,
        Audience audience) {
    /** What a column holds. A percentage is a share in CSV and JSON: 0.123, shown as 12.3%. */
    public enum Kind {
        TEXT,
        DATE,
        FLAG,
        INTEGER,
        DECIMAL,
        PERCENT
    }

    /** Who sees a column: people read text and HTML, programs CSV and JSON. */
    public enum Audience {
        ALL,
        PEOPLE,
        PROGRAMS
    }

    static Column of(String key, String label, Kind kind, int digits) {
        return new Column(key, label, kind, digits, false, "-", "", Audience.ALL);
    }

    Column seenBy(Audience only) {
        return new Column(key, label, kind, digits, signed, missing, explanation, only);
    }

    Column withSign() {
        return new Column(key, label, kind, digits, true, missing, explanation, audience);
    }

    /** Whether the values line up on the right. */
    public boolean numeric() {
        return kind == Kind.INTEGER || kind == Kind.DECIMAL || kind == Kind.PERCENT;
    }

    /** A value as people read it. */
    public String show(Cell cell) {
        if (cell instanceof Cell.Text text) {
            return text.value();
        }
        if (cell instanceof Cell.Day day) {
            return day.value().toString();
        }
        if (cell instanceof Cell.Flag flag) {
            return flag.value() ? "yes" : "no";
        }
        if (cell instanceof Cell.Whole whole) {
            // Years are integers too, and 2,020 is not a year.
            long value = whole.value();
            return sign(value > -10_000 && value < 10_000 ? Long.toString(value) : Numbers.integer(value));
        }
        if (cell instanceof Cell.Real real) {
            return sign(
                    kind == Kind.PERCENT
                            ? Numbers.percent(real.value(), digits)
                            : Numbers.decimal(real.value(), digits));
        }
        return missing;
    }

    private String sign(String number) {
        boolean positive = signed && !number.startsWith("-") && number.chars().anyMatch(c -> c >= '1' && c <= '9');
        return positive ? "+" + number : number;
    }
}
