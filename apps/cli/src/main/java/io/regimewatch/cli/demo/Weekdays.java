package io.regimewatch.cli.demo;

import java.time.DayOfWeek;
import java.time.LocalDate;

/** A calendar on which every Monday to Friday is a trading day. */
public final class Weekdays {
    private Weekdays() {}

    /** The weekday that lies so many weekdays after a date; before it, if the count is negative. */
    public static LocalDate plus(LocalDate date, int count) {
        LocalDate day = date;
        for (int left = Math.abs(count); left > 0; ) {
            day = day.plusDays(Integer.signum(count));
            if (day.getDayOfWeek() != DayOfWeek.SATURDAY && day.getDayOfWeek() != DayOfWeek.SUNDAY) {
                left--;
            }
        }
        return day;
    }
}
