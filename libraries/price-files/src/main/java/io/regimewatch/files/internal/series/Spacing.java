package io.regimewatch.files.internal.series;

import io.regimewatch.files.Remark;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.layout.ReadLog;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Points out where prices are not daily or their dates look shifted, since the model takes each step for one trading day. */
public final class Spacing {
    /** Friday to Wednesday, over Easter. */
    private static final int LONGEST_DAILY_STEP = 5;
    /** The longest holidays, in China and Japan, close a market for up to this many days. */
    private static final int LONGEST_CLOSURE = 11;

    private static final int SHORTEST_STRETCH = 3;
    private static final int MOST_STRETCHES = 8;
    private static final int MOST_NAMES = 3;
    private static final int WEEKDAYS = 5;
    private static final int WEEKS_THAT_TELL = 3;
    private static final Set<Integer> NORTHERN_SUMMER = Set.of(3, 4, 5, 6, 7, 8, 9, 10);
    private static final Set<Integer> SOUTHERN_SUMMER = Set.of(9, 10, 11, 12, 1, 2, 3, 4);

    private Spacing() {}

    /** How many of the steps between dates are those of daily prices. */
    static long dailySteps(IntStream epochDays) {
        int[] days = epochDays.sorted().toArray();
        return IntStream.range(1, days.length)
                .map(i -> days[i] - days[i - 1])
                .filter(step -> step > 0 && step <= LONGEST_DAILY_STEP)
                .count();
    }

    /** What is wrong with the dates of an instrument; those that share it share a remark. */
    private record Fault(
            Remark.Kind kind, LocalDate from, LocalDate to, String finding, String action, String remedy) {}

    public static void remark(List<MergedSeries> series, ReadLog log) {
        Map<Fault, List<String>> faults = new LinkedHashMap<>();
        for (MergedSeries one : series) {
            Stream.concat(gaps(one).stream(), earlyDates(one).stream())
                    .forEach(fault -> faults.computeIfAbsent(fault, unseen -> new ArrayList<>())
                            .add(one.name()));
        }
        faults.forEach((fault, names) -> log.remark(new Remark(
                fault.kind(),
                names,
                fault.from(),
                fault.to(),
                (names.size() > MOST_NAMES
                                ? names.get(0) + " and " + (names.size() - 1) + " others"
                                : String.join(", ", names))
                        + ": " + fault.finding(),
                fault.action(),
                fault.remedy())));
    }

    private static List<Fault> gaps(MergedSeries series) {
        List<Fault> faults = new ArrayList<>();
        List<Integer> gaps = new ArrayList<>();
        for (int from = 1; from < series.size(); from++) {
            int to = from;
            while (to < series.size() && step(series, to) > LONGEST_DAILY_STEP) {
                to++;
            }
            if (to - from < SHORTEST_STRETCH) {
                IntStream.range(from, to)
                        .filter(i -> step(series, i) > LONGEST_CLOSURE)
                        .forEach(gaps::add);
            } else if (faults.size() < MOST_STRETCHES) {
                faults.add(new Fault(
                        Remark.Kind.NOT_DAILY,
                        series.date(from - 1),
                        series.date(to - 1),
                        stretch(series, from, to),
                        "the model takes each step for one day",
                        "use daily prices, or leave these out"));
            }
            from = to;
        }
        gaps.stream()
                .max(Comparator.comparingInt(i -> step(series, i)))
                .ifPresent(i -> faults.add(new Fault(
                        Remark.Kind.GAP,
                        series.date(i - 1),
                        series.date(i),
                        "no prices between " + series.date(i - 1) + " and " + series.date(i) + ", "
                                + Text.count(step(series, i), "day")
                                + (gaps.size() > 1 ? ", the longest of " + gaps.size() + " gaps" : ""),
                        "one return covers the gap",
                        "add the missing prices if there are any")));
        return faults;
    }

    /** Local midnight east of Greenwich is the day before in UTC; in London that is so in summer only. */
    private static Optional<Fault> earlyDates(MergedSeries series) {
        List<LocalDate> early = new ArrayList<>();
        List<LocalDate> usual = new ArrayList<>();
        for (int i = 0; i + WEEKDAYS <= series.size(); i++) {
            boolean fiveDays = series.epochDay(i + WEEKDAYS - 1) - series.epochDay(i) == WEEKDAYS - 1
                    && (i == 0 || step(series, i) > 1)
                    && (i + WEEKDAYS == series.size() || step(series, i + WEEKDAYS) > 1);
            if (fiveDays && series.date(i).getDayOfWeek() == DayOfWeek.SUNDAY) {
                early.add(series.date(i));
            } else if (fiveDays && series.date(i).getDayOfWeek() == DayOfWeek.MONDAY) {
                usual.add(series.date(i));
            }
        }
        boolean seasonal = Stream.of(NORTHERN_SUMMER, SOUTHERN_SUMMER)
                .anyMatch(summer -> early.stream().allMatch(day -> summer.contains(day.getMonthValue())));
        if (early.size() < WEEKS_THAT_TELL || !(usual.isEmpty() || seasonal)) {
            return Optional.empty();
        }
        return Optional.of(new Fault(
                Remark.Kind.DATES_EARLY,
                early.get(0),
                early.get(early.size() - 1).plusDays(WEEKDAYS - 1),
                usual.isEmpty()
                        ? "the dates run from Sunday to Thursday; unless the market does, they were moved to UTC and are a day early"
                        : "the dates run from Sunday to Thursday in summer only, from " + early.get(0)
                                + ", so they were moved to UTC and are a day early then",
                "they are read as they stand",
                "export local dates, or keep the times and give --zone"));
    }

    private static String stretch(MergedSeries series, int from, int to) {
        int typical =
                IntStream.range(from, to).map(i -> step(series, i)).sorted().toArray()[(to - from) / 2];
        String often = typical <= 8
                ? "weekly"
                : typical >= 27 && typical <= 33 ? "monthly" : "about " + typical + " days apart";
        return "the prices from " + series.date(from - 1) + " to " + series.date(to - 1) + " are " + often;
    }

    private static int step(MergedSeries series, int index) {
        return series.epochDay(index) - series.epochDay(index - 1);
    }
}
