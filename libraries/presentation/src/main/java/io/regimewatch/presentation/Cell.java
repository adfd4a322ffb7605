package io.regimewatch.presentation;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One value of a table or a key figure. */
public sealed interface Cell {
    /** Words. In HTML they may lead somewhere, unless the link is empty, and carry a colour, unless it is automatic. */
    record Text(String value, String link, Tone tone) implements Cell {
        public Text(String value) {
            this(value, "", Tone.AUTO);
        }
    }

    /** A date. */
    record Day(LocalDate value) implements Cell {}

    /** An integer. */
    record Whole(long value) implements Cell {}

    /** A finite number. */
    record Real(double value) implements Cell {}

    /** Yes or no. */
    record Flag(boolean value) implements Cell {}

    /** No value. */
    record Missing() implements Cell {}

    static Cell text(@Nullable String value) {
        return value == null ? new Missing() : new Text(value);
    }

    static Cell day(@Nullable LocalDate value) {
        return value == null ? new Missing() : new Day(value);
    }

    static Cell whole(@Nullable Number value) {
        return value == null ? new Missing() : new Whole(value.longValue());
    }

    /** NaN and the infinities are missing values, since neither JSON nor a spreadsheet can hold them. */
    static Cell real(@Nullable Number value) {
        return value == null || !Double.isFinite(value.doubleValue()) ? new Missing() : new Real(value.doubleValue());
    }

    static Cell flag(@Nullable Boolean value) {
        return value == null ? new Missing() : new Flag(value);
    }
}
