package io.regimewatch.model.internal.prices;

import java.time.LocalDate;
import java.util.Locale;

/**
 * Something doubtful in a market's prices or set-up, in words.
 *
 * @param serious whether it puts today's regime or advice in doubt
 * @param lastDate the same as {@code date} if it is about one day
 * @param wholeMarket whether it bears on every fund
 * @param handling what is done about it
 * @param remedy what the user can do
 */
public record Doubt(
        Kind kind,
        boolean serious,
        String instrument,
        LocalDate date,
        LocalDate lastDate,
        boolean wholeMarket,
        String message,
        String handling,
        String remedy) {

    /** What it is about. Each has a namesake among the kinds of finding that events carry. */
    public enum Kind {
        CALENDAR,
        GAP,
        SPIKE,
        DOUBTFUL_PRICE,
        STEP,
        UNIT_CHANGE,
        CRASH,
        FROZEN,
        CASH_LIKE,
        POOR_FIT,
        LADDER_ORDER,
        INDICES_SWAPPED,
        YIELD,
        HELD_UP,
        SHORT_HISTORY,
        SERIAL_CORRELATION
    }

    /** A share as a sentence has it, such as {@code 35.0%}. */
    static String percent(double share) {
        return String.format(Locale.ROOT, "%,.1f%%", 100 * share);
    }
}
