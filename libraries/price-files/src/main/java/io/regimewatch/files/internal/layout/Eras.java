package io.regimewatch.files.internal.layout;

import io.regimewatch.files.DateOrder;
import io.regimewatch.files.Era;
import io.regimewatch.files.internal.cells.DateText;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settles what a column's years count from. Four digits above 2400 are Buddhist and three are Taiwanese; two may be anything. */
final class Eras {
    private static final int ENOUGH_DAYS = 10;
    private static final int FIRST_LIKELY_DAY = (int) LocalDate.of(1980, 1, 1).toEpochDay();

    private Eras() {}

    /** The era of a column whose cells were read, as far as they can be, with short years in the common one. */
    static Era of(List<String> cells) {
        List<DateText> dates = read(cells, Era.COMMON);
        Map<Era, Long> shown = dates.stream().collect(Collectors.groupingBy(DateText::era, Collectors.counting()));
        for (Era era : List.of(Era.BUDDHIST, Era.TAIWANESE)) {
            // Taiwan's years had two digits until 2010.
            if (shown.containsKey(era)
                    && read(cells, era).stream()
                                            .filter(date -> date.era() == era)
                                            .count()
                                    * 4
                            > dates.size() * 3L
                    && (shown.get(era) >= 3 || shown.get(era) * 2 > dates.size())) {
                return era;
            }
        }
        boolean old = dates.size() >= ENOUGH_DAYS && dates.stream().allMatch(date -> date.dmy() < FIRST_LIKELY_DAY);
        return old && fewestWeekends(dates) * 8 > dates.size() && fewestWeekends(read(cells, Era.BUDDHIST)) == 0
                ? Era.BUDDHIST
                : Era.COMMON;
    }

    private static List<DateText> read(List<String> cells, Era era) {
        return cells.stream()
                .map(cell -> DateText.parse(cell, era))
                .flatMap(Stream::ofNullable)
                .toList();
    }

    /** 13/02/66 is a Sunday in 1966 and a Monday in 2566, so the weekdays tell the two apart. */
    private static long fewestWeekends(List<DateText> dates) {
        return Stream.of(DateOrder.DMY, DateOrder.MDY)
                .mapToLong(order -> dates.stream()
                        .filter(date -> date.in(order) == DateText.NONE || DateText.isWeekend(date.in(order)))
                        .count())
                .min()
                .orElseThrow();
    }
}
