package io.regimewatch.model.internal.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The days on which a market is expected to trade, as its own past and a list of holidays tell.
 *
 * <p>Its week is that of the last eight. A day is a holiday if the market was closed on most of the last three days
 * that answer to it by one rule: the same date, the same or the last such weekday of the month, or the same distance
 * from Easter. A date that falls on a weekend makes holidays of the days that may stand in for it. A closure that no
 * such rule explains is expected again after 12 or 13 lunar months.
 *
 * <p>The rules lean towards a holiday, since one too many delays an alert by a day, and one too few raises a false
 * alarm. Only a few days around the last years' anniversaries are looked up, however long the history.
 */
public final class TradingCalendar {
    private static final int WEEKS = 8;
    private static final int OCCURRENCES = 3;

    /** A date may fall on a weekend in three years of six. */
    private static final int YEARS = 6;

    /** A day without prices is a closure only between trading days this near; else the history has a hole there. */
    private static final int NEAR_DAYS = 10;

    /** From Carnival Monday to Corpus Christi. */
    private static final int BEFORE_EASTER = 48;

    private static final int AFTER_EASTER = 60;
    private static final List<Integer> LUNAR_YEARS = List.of(354, 355, 383, 384);

    /** The most days in a row that the rules may skip. */
    private static final int LONGEST_CLOSURE = 21;

    private final LocalDate last;
    private final Predicate<LocalDate> traded;
    private final Collection<LocalDate> listed;
    private final Set<DayOfWeek> week;

    /**
     * @param last the last trading day
     * @param traded whether a day was a trading day; it is not asked about those after the last
     * @param listed holidays that are known ahead
     */
    public TradingCalendar(LocalDate last, Predicate<LocalDate> traded, Collection<LocalDate> listed) {
        this.last = last;
        this.traded = day -> !day.isAfter(last) && traded.test(day);
        this.listed = listed;
        this.week = week(last, traded);
    }

    /** The first day after a date on which the market is expected to trade. */
    public LocalDate next(LocalDate after) {
        int skipped = 0;
        for (LocalDate day = after.plusDays(1); ; day = day.plusDays(1)) {
            if (inWeek(day) && !listed.contains(day) && (skipped++ >= LONGEST_CLOSURE || !isHoliday(day))) {
                return day;
            }
        }
    }

    /** Whether the market traded a year ago, so that its holidays can be known. */
    public boolean knowsHolidays() {
        return tradedNear(last.minusYears(1), -1);
    }

    private static Set<DayOfWeek> week(LocalDate last, Predicate<LocalDate> traded) {
        int[] counts = new int[DayOfWeek.values().length];
        for (int back = 0; back < WEEKS * counts.length; back++) {
            LocalDate day = last.minusDays(back);
            counts[day.getDayOfWeek().getValue() - 1] += traded.test(day) ? 1 : 0;
        }
        int busiest = Arrays.stream(counts).max().orElse(0);
        if (busiest < WEEKS / 2) {
            return EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
        }
        Set<DayOfWeek> week = EnumSet.allOf(DayOfWeek.class);
        week.removeIf(weekday -> 2 * counts[weekday.getValue() - 1] < busiest);
        return week;
    }

    private boolean isHoliday(LocalDate day) {
        return isYearly(day)
                || LUNAR_YEARS.stream().map(day::minusDays).anyMatch(past -> wasClosed(past) && isUnexplained(past));
    }

    private boolean isUnexplained(LocalDate closure) {
        return tradedNear(closure.minusYears(1), -1) && !isYearly(closure);
    }

    private boolean isYearly(LocalDate day) {
        DayOfWeek weekday = day.getDayOfWeek();
        int nth = (day.getDayOfMonth() + 6) / 7;
        boolean lastInMonth = day.getDayOfMonth() + 7 > day.lengthOfMonth();
        long fromEaster = ChronoUnit.DAYS.between(easter(day.getYear()), day);
        return isFixed(day)
                || standsIn(day)
                || (nth < 5
                        && recurs(back -> day.minusYears(back).with(TemporalAdjusters.dayOfWeekInMonth(nth, weekday))))
                || (lastInMonth && recurs(back -> day.minusYears(back).with(TemporalAdjusters.lastInMonth(weekday))))
                || (fromEaster >= -BEFORE_EASTER
                        && fromEaster <= AFTER_EASTER
                        && recurs(back -> easter(day.getYear() - back).plusDays(fromEaster)));
    }

    private boolean isFixed(LocalDate day) {
        return recurs(day::minusYears);
    }

    /** Whether the day may be free in place of a holiday on the weekend: its eve, its morrow, or after two, the next. */
    private boolean standsIn(LocalDate day) {
        if (!inWeek(day.plusDays(1)) && isFixed(day.plusDays(1))) {
            return true;
        }
        LocalDate yesterday = day.minusDays(1);
        LocalDate before = day.minusDays(2);
        if (!inWeek(yesterday)) {
            return isFixed(yesterday) || (!inWeek(before) && isFixed(before));
        }
        return !inWeek(before) && isFixed(before) && (isFixed(yesterday) || isFixed(day.minusDays(3)));
    }

    /** Whether the market was closed on most of a day's last occurrences in its week; the latest breaks a tie. */
    private boolean recurs(IntFunction<LocalDate> yearsBack) {
        int closed = 0;
        int open = 0;
        boolean latestClosed = false;
        for (int back = 1; back <= YEARS && 2 * Math.max(closed, open) < OCCURRENCES; back++) {
            LocalDate past = yearsBack.apply(back);
            if (wasClosed(past)) {
                latestClosed |= closed + open == 0;
                closed++;
            } else if (inWeek(past) && traded.test(past)) {
                open++;
            }
        }
        return closed == open ? latestClosed : closed > open;
    }

    private boolean wasClosed(LocalDate day) {
        return inWeek(day) && !traded.test(day) && tradedNear(day, -1) && tradedNear(day, 1);
    }

    private boolean tradedNear(LocalDate day, int direction) {
        return IntStream.rangeClosed(1, NEAR_DAYS).anyMatch(days -> traded.test(day.plusDays((long) direction * days)));
    }

    private boolean inWeek(LocalDate day) {
        return week.contains(day.getDayOfWeek());
    }

    /** Easter Sunday of the Western churches, by Gauss's rule in Lichtenberg's form. */
    static LocalDate easter(int year) {
        int century = year / 100;
        int moonShift = 15 + (3 * century + 3) / 4 - (8 * century + 13) / 25;
        int sunShift = 2 - (3 * century + 3) / 4;
        int golden = year % 19;
        int seed = (19 * golden + moonShift) % 30;
        int fullMoon = 21 + seed - (seed + golden / 11) / 29;
        int firstSunday = 7 - Math.floorMod(year + year / 4 + sunShift, 7);
        return LocalDate.of(year, 3, 1).plusDays(fullMoon + 6L - (fullMoon - firstSunday) % 7);
    }
}
