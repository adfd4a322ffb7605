package io.regimewatch.model.internal.calendar;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * How many trading days make a year in one history. Markets price on five, six or seven days a week and keep their own
 * holidays, so every figure "a year" goes by this count and not by a fixed 252.
 *
 * @param days the trading days in 365.25 calendar days
 */
public record YearLength(double days) {
    /** The usual count for a week of five days, which stands in where there are no dates to count. */
    public static final YearLength USUAL = new YearLength(252);

    private static final double CALENDAR_DAYS = 365.25;

    /** The rate at which dates follow each other. They are in rising order. */
    public static YearLength of(List<LocalDate> dates) {
        return dates.size() < 2
                ? USUAL
                : new YearLength((dates.size() - 1) / yearsBetween(dates.get(0), dates.get(dates.size() - 1)));
    }

    /** The years from one date to another. */
    public static double yearsBetween(LocalDate from, LocalDate to) {
        return ChronoUnit.DAYS.between(from, to) / CALENDAR_DAYS;
    }

    /** The years that some trading days make. */
    public double years(double tradingDays) {
        return tradingDays / days;
    }

    /** A daily standard deviation as a yearly one. */
    public double volatility(double daily) {
        return daily * StrictMath.sqrt(days);
    }
}
