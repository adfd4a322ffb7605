package io.regimewatch.model.internal.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TradingCalendarTest {
    /** Weekdays, less New Year, Good Friday, Easter Monday, the last Monday of May and Christmas. */
    private static boolean trades(LocalDate day) {
        long fromEaster = ChronoUnit.DAYS.between(TradingCalendar.easter(day.getYear()), day);
        return day.getDayOfWeek().getValue() <= 5
                && day.getDayOfYear() != 1
                && fromEaster != -2
                && fromEaster != 1
                && !MonthDay.from(day).equals(MonthDay.of(12, 25))
                && !(day.getMonthValue() == 5 && day.getDayOfMonth() > 24 && day.getDayOfWeek() == DayOfWeek.MONDAY);
    }

    @Test
    void easterFallsOnItsKnownDates() {
        assertThat(Stream.of(1954, 1981, 2008, 2011, 2024, 2038)
                        .map(year -> TradingCalendar.easter(year).toString()))
                .containsExactly("1954-04-18", "1981-04-19", "2008-03-23", "2011-04-24", "2024-03-31", "2038-04-25");
    }

    @Test
    void noRegularHolidayIsExpectedToTradeAndFewTradingDaysAreSkipped() {
        int skipped = 0;
        for (LocalDate day : LocalDate.of(2010, 1, 1)
                .datesUntil(LocalDate.of(2020, 1, 1))
                .filter(TradingCalendarTest::trades)
                .toList()) {
            LocalDate next = new TradingCalendar(day, TradingCalendarTest::trades, List.of()).next(day);
            assertThat(trades(next)).as("%s", next).isTrue();
            skipped += (int) day.plusDays(1)
                    .datesUntil(next)
                    .filter(TradingCalendarTest::trades)
                    .count();
        }
        assertThat(skipped).as("in ten years").isLessThanOrEqualTo(50);
    }

    @Test
    void aListedDayAndAWeekThatRestsOnFridayAreKept() {
        LocalDate thursday = LocalDate.of(2024, 3, 7);
        Predicate<LocalDate> gulf =
                day -> day.getDayOfWeek() != DayOfWeek.FRIDAY && day.getDayOfWeek() != DayOfWeek.SATURDAY;
        assertThat(new TradingCalendar(thursday, gulf, List.of()).next(thursday))
                .isEqualTo("2024-03-10");
        assertThat(new TradingCalendar(thursday, gulf, List.of(LocalDate.of(2024, 3, 10))).next(thursday))
                .isEqualTo("2024-03-11");
    }
}
