package io.regimewatch.model.internal.calendar;

import java.time.LocalDate;

/** Stretches without prices. The move across one is that of many days, and must not be read as one day's. */
public final class Gaps {
    /** A week's holiday between two weekends. Up to here a pause is a market's own, and its return is one day's. */
    public static final int LONGEST_CLOSURE_DAYS = 10;

    private Gaps() {}

    /** The trading days that a return stands for: 1, unless more than the longest closure lies between its dates. */
    public static int span(LocalDate before, LocalDate date) {
        long days = date.toEpochDay() - before.toEpochDay();
        return days > LONGEST_CLOSURE_DAYS ? tradingDays(days) : 1;
    }

    /** A return at the size of one day's, which under a random walk shrinks it by the root of its span. */
    public static double daily(double logReturn, int span) {
        return span == 1 ? logReturn : logReturn / StrictMath.sqrt(span);
    }

    /** About how many trading days lie in some calendar days. A weekend counts as one. */
    public static int tradingDays(long calendarDays) {
        return (int) Math.max(1, (calendarDays - 1) * 5 / 7);
    }
}
