package io.regimewatch.files.internal.layout;

import io.regimewatch.files.DateOrder;
import io.regimewatch.files.Era;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.DateText;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.Origin;
import io.regimewatch.files.internal.cells.Row;
import io.regimewatch.files.internal.cells.Text;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Settles how a whole column's dates are to be read, and stops if two ways fit it equally well. */
public final class DateColumn {
    private static final int PROOF = 3;
    private static final int SAMPLED_ROWS = 500;
    private static final int WEEK = 7;
    private static final int MONTHS = 12;

    private final DateOrder order;
    private final Set<DateText.Kind> kinds;
    private final Era era;
    private final LocalDays localDays;
    private String lastText = "";
    private @Nullable DateText lastDate;

    /** A row's date, as written and as understood. */
    private record Entry(Row row, int column, DateText date) {
        String quoted() {
            return Text.quoted(row.text(column));
        }
    }

    public DateColumn(Grid grid, List<HeaderBlock> blocks, Reading reading) {
        Origin origin = grid.origin();
        Consumer<String> notes = reading.log()::note;
        DateOrder given = reading.options().dateOrder();
        this.era = reading.options().era() != null ? reading.options().era() : Eras.of(sample(blocks));
        List<Entry> timed = new ArrayList<>();
        List<Entry> open = new ArrayList<>();
        Map<DateText.Kind, Integer> counts = new EnumMap<>(DateText.Kind.class);
        Map<DateText.Kind, Entry> firsts = new EnumMap<>(DateText.Kind.class);
        int certain = 0;
        boolean certainAfterTwelfth = false;
        for (HeaderBlock block : blocks) {
            for (Row row : block.rows()) {
                DateText date = parse(row.text(block.dateColumn()));
                if (date == null) {
                    continue;
                }
                Entry entry = new Entry(row, block.dateColumn(), date);
                if (date.time() != null) {
                    timed.add(entry);
                }
                counts.merge(date.kind(), 1, Integer::sum);
                firsts.putIfAbsent(date.kind(), entry);
                if (date.isCertain()) {
                    certain++;
                    certainAfterTwelfth |= LocalDate.ofEpochDay(date.ymd()).getDayOfMonth() > MONTHS;
                } else {
                    open.add(entry);
                }
            }
        }
        // Among written dates, a stray number is a slip rather than a time stamp.
        int total = certain + open.size();
        counts.entrySet()
                .removeIf(count -> count.getKey() != DateText.Kind.SPELT
                        && count.getValue() * (count.getKey() == DateText.Kind.UNIX ? 2 : 4) <= total);
        this.kinds = counts.keySet();
        open.removeIf(entry -> !kinds.contains(entry.date().kind()));
        if (certain >= PROOF && !certainAfterTwelfth) {
            refuseHalfConverted(origin, open);
        }
        this.order = open.isEmpty() ? DateOrder.YMD : decide(origin, open, given, notes);
        this.localDays = new LocalDays(origin.place(), reading.options().zone(), new NamedZones(grid, blocks)::of);
        String zone = localDays.settle(
                timed.stream()
                        .filter(entry -> kinds.contains(entry.date().kind()))
                        .map(entry -> stamp(entry.row(), entry.date()))
                        .flatMap(Optional::stream)
                        .toList(),
                reading.log());
        firsts.values().stream()
                .filter(first -> kinds.contains(first.date().kind()))
                .forEach(first -> note(origin, first, zone, notes));
    }

    private static List<String> sample(List<HeaderBlock> blocks) {
        int step = 1 + blocks.stream().mapToInt(block -> block.rows().size()).sum() / SAMPLED_ROWS;
        return blocks.stream()
                .flatMap(block -> IntStream.iterate(0, i -> i < block.rows().size(), i -> i + step)
                        .mapToObj(i -> block.rows().get(i).text(block.dateColumn())))
                .toList();
    }

    private void note(Origin origin, Entry first, String zone, Consumer<String> notes) {
        String as = switch (first.date().kind()) {
            case SERIAL -> "dates were read as spreadsheet serials";
            case UNIX -> "dates were read as Unix times in " + zone;
            case SPELT, COMPACT ->
                switch (first.date().era()) {
                    case BUDDHIST -> "years were read as Buddhist";
                    case TAIWANESE -> "years were read as Taiwanese";
                    case COMMON -> "";
                };
        };
        int day = day(first.row(), first.column());
        if (!as.isEmpty() && day != DateText.NONE) {
            notes.accept(
                    origin.place() + ": " + as + ", so " + first.quoted() + " is " + LocalDate.ofEpochDay(day) + ".");
        }
    }

    /** Among common years, one of another era is a slip of the pen. */
    private @Nullable DateText parse(String text) {
        // In a long table, row after row has the same date.
        if (!text.equals(lastText)) {
            DateText date = DateText.parse(text, era);
            lastText = text;
            lastDate = date != null && (date.era() == era || date.era() == Era.COMMON) ? date : null;
        }
        return lastDate;
    }

    private Optional<LocalDays.Stamp> stamp(Row row, DateText date) {
        return date.time() == null || date.in(order) == DateText.NONE
                ? Optional.empty()
                : Optional.of(new LocalDays.Stamp(row, date.in(order), date.time()));
    }

    /** A cell's epoch day, or {@link DateText#NONE}. */
    public int day(Row row, int column) {
        DateText date = parse(row.text(column));
        return date == null || !kinds.contains(date.kind())
                ? DateText.NONE
                : stamp(row, date).map(localDays::day).orElse(date.in(order));
    }

    /** Why a cell has no day. */
    public String misfit(String text) {
        if (text.isEmpty()) {
            return "the row has no date";
        }
        if (parse(text) == null && DateText.isSpelt(text)) {
            return Text.quoted(text) + " is not a date in the column's era; --era names another";
        }
        return Text.quoted(text) + " is not a date"
                + (DateText.isSpelt(text) ? " in the column's order, " + flag(order) : "");
    }

    /** A spreadsheet of another country converts the dates up to the 12th, swapping day and month, and leaves the rest. */
    private static void refuseHalfConverted(Origin origin, List<Entry> open) {
        if (open.size() > MONTHS
                && open.stream()
                        .allMatch(entry -> entry.date().dmy() == DateText.NONE
                                || entry.date().mdy() == DateText.NONE)) {
            throw new UnreadableFileException(
                    origin.place(open.get(0).row().number()),
                    "dates after the 12th, such as " + open.get(0).quoted()
                            + ", are text while the others were converted, which is what a spreadsheet leaves when it swaps day and month; use the original file");
        }
    }

    private static DateOrder decide(
            Origin origin, List<Entry> dates, @Nullable DateOrder given, Consumer<String> notes) {
        boolean yearFirst = isYearFirst(dates);
        List<Entry> dayFirst = only(dates, DateOrder.DMY, DateOrder.MDY);
        List<Entry> monthFirst = only(dates, DateOrder.MDY, DateOrder.DMY);
        if (given != null) {
            DateOrder shown =
                    yearFirst ? DateOrder.YMD : dayFirst.size() > monthFirst.size() ? DateOrder.DMY : DateOrder.MDY;
            if (only(dates, shown, given).size() < PROOF
                    || !only(dates, given, shown).isEmpty()) {
                return given;
            }
            notes.accept(origin.place() + ": its dates can only be " + flag(shown)
                    + ", so --date-order was not applied to them.");
            return shown;
        }
        if (yearFirst) {
            return DateOrder.YMD;
        }
        int most = Math.max(dayFirst.size(), monthFirst.size());
        int fewest = Math.min(dayFirst.size(), monthFirst.size());
        if (fewest > 0 && (most < PROOF || fewest > 1 + most / 100)) {
            throw new UnreadableFileException(
                    origin.place(),
                    "the dates are both day-first (" + at(origin, dayFirst.get(0)) + ") and month-first ("
                            + at(origin, monthFirst.get(0))
                            + "); correct them, or say which are right with --date-order dmy or mdy");
        }
        DateOrder order = monthFirst.size() > dayFirst.size() ? DateOrder.MDY : DateOrder.DMY;
        if (most == 0) {
            refuseIfDifferent(origin, dates, DateOrder.MDY);
        }
        Entry first = dates.get(0);
        if (dates.stream().allMatch(entry -> entry.date().ymd() != DateText.NONE)
                && nearSteps(dates, order) == 0
                && first.date().in(order) != DateText.NONE) {
            notes.accept(origin.place() + ": " + first.quoted() + " was read as "
                    + LocalDate.ofEpochDay(first.date().in(order))
                    + "; if the year comes first, give --date-order ymd.");
        }
        return order;
    }

    /** Most dates with a short year exist either way round, but only the right way has them follow each other. */
    private static boolean isYearFirst(List<Entry> dates) {
        long steps = nearSteps(dates, DateOrder.YMD);
        long otherSteps = Math.max(nearSteps(dates, DateOrder.DMY), nearSteps(dates, DateOrder.MDY));
        return steps == otherSteps
                ? readable(dates, DateOrder.YMD)
                        > Math.max(readable(dates, DateOrder.DMY), readable(dates, DateOrder.MDY))
                : steps > otherSteps;
    }

    private static void refuseIfDifferent(Origin origin, List<Entry> dates, DateOrder other) {
        for (Entry entry : dates) {
            if (entry.date().dmy() != entry.date().in(other)) {
                throw new UnreadableFileException(
                        origin.place(entry.row().number()),
                        entry.quoted() + " is "
                                + LocalDate.ofEpochDay(entry.date().dmy()) + " with --date-order dmy and "
                                + LocalDate.ofEpochDay(entry.date().in(other))
                                + " with --date-order " + flag(other)
                                + ", and no date in the column tells which; give one of them");
            }
        }
    }

    private static long readable(List<Entry> dates, DateOrder order) {
        return dates.stream()
                .filter(entry -> entry.date().in(order) != DateText.NONE)
                .count();
    }

    private static long nearSteps(List<Entry> dates, DateOrder order) {
        return IntStream.range(1, dates.size())
                .mapToLong(i -> Math.abs((long) dates.get(i).date().in(order)
                        - dates.get(i - 1).date().in(order)))
                .filter(step -> step >= 1 && step <= WEEK)
                .count();
    }

    private static List<Entry> only(List<Entry> dates, DateOrder fits, DateOrder fails) {
        return dates.stream()
                .filter(entry ->
                        entry.date().in(fits) != DateText.NONE && entry.date().in(fails) == DateText.NONE)
                .toList();
    }

    private static String at(Origin origin, Entry entry) {
        return entry.quoted() + ", " + origin.unit() + " " + entry.row().number();
    }

    private static String flag(DateOrder order) {
        return order.name().toLowerCase(Locale.ROOT);
    }
}
