package io.regimewatch.files.internal.layout;

import io.regimewatch.files.Era;
import io.regimewatch.files.internal.cells.DateText;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Row;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.cells.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the dates in a table: down one column, down several, along a row, or as year, month and day. */
public final class Panels {
    private static final int HEAD_ROWS = 100;
    private static final int SAMPLED_ROWS = 400;
    private static final int SURE_ROW_OF_DATES = 5;

    private final Grid grid;
    private final Reading reading;
    private final List<Survey> columns = new ArrayList<>();
    private final Set<Survey> ofDates;

    private Panels(Grid grid, Reading reading) {
        this.grid = grid;
        this.reading = reading;
        List<Row> rows = grid.rows();
        int step = 1 + rows.size() / SAMPLED_ROWS;
        for (int i = 0; i < rows.size(); i += i < HEAD_ROWS ? 1 : step) {
            survey(rows.get(i));
        }
        this.ofDates = new HashSet<>(dateColumns());
    }

    public static List<Panel> of(Grid grid, Reading reading) {
        Panels panels = new Panels(FieldRows.asColumns(Reshaping.withRowNamesHeaded(grid), reading.log()), reading);
        int distinct = panels.dateColumns().stream()
                .mapToInt(column -> column.dates.size())
                .max()
                .orElse(0);
        long across = grid.rows().stream()
                .limit(HEAD_ROWS)
                .mapToLong(Panels::datesAcross)
                .max()
                .orElse(0);
        if (across > Math.max(1, distinct) && (distinct == 0 || across >= SURE_ROW_OF_DATES)) {
            reading.log().note(grid.place() + ": the dates run along a row, so each row was read as an instrument.");
            panels = new Panels(Reshaping.turned(grid), reading);
        } else if (distinct == 0) {
            panels = new Panels(Reshaping.withDatesJoined(grid), reading);
        }
        return panels.split();
    }

    private static long datesAcross(Row row) {
        List<String> cells = row.filled();
        long dates = cells.stream().filter(DateText::isSpelt).distinct().count();
        return cells.stream().filter(cell -> NumberText.parse(cell) != null).count() * 2 < dates ? dates : 0;
    }

    private void survey(Row row) {
        while (columns.size() < row.width()) {
            columns.add(new Survey(columns.size()));
        }
        boolean hasNumber = IntStream.range(0, row.width()).anyMatch(column -> NumberText.of(row, column) != null);
        for (int column = 0; column < row.width(); column++) {
            if (!row.isEmpty(column)) {
                columns.get(column).add(row.text(column), hasNumber);
            }
        }
    }

    private List<Survey> dateColumns() {
        List<Survey> found = columns.stream().filter(Survey::holdsDates).toList();
        if (found.isEmpty()) {
            return columns.stream().filter(Survey::runsLikeDates).limit(1).toList();
        }
        // Prices in the tens of thousands look like serials, and a fund may be called D, T or Target Date.
        Survey surest = found.stream()
                .max(Comparator.comparing((Survey column) -> column.spelt > 0)
                        .thenComparing(Survey::runsLikeDates)
                        .thenComparing(column -> !column.serials)
                        .thenComparing(column -> Text.word(column.heading()).length() > 2))
                .orElseThrow();
        return found.stream()
                .filter(column -> column.spelt > 0
                        || !column.serials
                        || column.heading().equals(surest.heading())
                        || (column.runsLikeDates()
                                && Vocabulary.tokens(column.heading()).size() > 1
                                && surest.serials))
                .toList();
    }

    private List<Survey> named(String wanted) {
        List<Survey> named = columns.stream()
                .filter(column -> column.headings.stream()
                        .anyMatch(heading -> Text.key(heading).equals(Text.key(wanted))))
                .toList();
        OptionalInt position = Reading.position(wanted);
        if (named.isEmpty() && position.isPresent() && position.getAsInt() < columns.size()) {
            return List.of(columns.get(position.getAsInt()));
        }
        if (named.isEmpty()) {
            reading.noSuchColumn(
                    grid.place(),
                    "--date-column",
                    wanted,
                    columns.stream()
                            .map(Survey::heading)
                            .filter(heading -> !heading.isEmpty())
                            .toList());
            return dateColumns();
        }
        return named;
    }

    private List<Panel> split() {
        String wanted = reading.options().dateColumn();
        List<Survey> found = wanted == null ? dateColumns() : named(wanted);
        if (found.isEmpty()) {
            throw new NoPricesException(grid.place(), whyNoDates());
        }
        List<Survey> own = found.stream()
                .filter(column -> !Vocabulary.isOtherDate(column.heading()) && !column.startsPeriods())
                .toList();
        List<Survey> candidates = own.isEmpty() ? found : own;
        if (candidates.size() > 1 && candidates.stream().allMatch(Survey::seldomRepeats)) {
            List<Panel> panels =
                    sideBySide(candidates.stream().map(column -> column.index).toList());
            if (panels.size() > 1) {
                return panels;
            }
        }
        int most = candidates.stream()
                .mapToInt(column -> column.spelt + column.bare)
                .max()
                .orElse(0);
        Survey best = candidates.stream()
                .max(Comparator.comparing((Survey column) -> !column.startsPeriods())
                        .thenComparing(column -> (column.spelt + column.bare) * 5 >= most * 4)
                        .thenComparing(Survey::isHeaded)
                        .thenComparing(column -> column.spelt > 0)
                        .thenComparing(column -> column.dates.size()))
                .orElseThrow();
        if (found.size() > 1) {
            reading.log()
                    .note(grid.place() + ": of several columns of dates, "
                            + (best.heading().isEmpty() ? "column " + (best.index + 1) : Text.quoted(best.heading()))
                            + " was read; --date-column picks another.");
        }
        return List.of(new Panel(grid, best.index, 0, true, found.size() > 1));
    }

    private String whyNoDates() {
        if (columns.stream().allMatch(column -> column.numbers == 0)) {
            return "no row has a date and a number; the first is "
                    + Text.quoted(String.join(" | ", grid.rows().get(0).filled()));
        }
        return "no column has dates with a day, a month and a year"
                + columns.stream()
                        .filter(column -> column.isHeaded() && !column.example.isEmpty())
                        .findFirst()
                        .map(column -> " (" + Text.quoted(column.example) + " is not one)")
                        .orElse("")
                + "; if one has, name it with --date-column";
    }

    /** Each column of dates takes the numbers after it, or those before it if that is where the table has them. */
    private List<Panel> sideBySide(List<Integer> dates) {
        boolean before = !hasNumbers(dates.get(dates.size() - 1) + 1, columns.size()) && hasNumbers(0, dates.get(0));
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (int i = 1; i < dates.size(); i++) {
            int start = before ? dates.get(i - 1) + 1 : dates.get(i);
            while (!before
                    && start > dates.get(i - 1) + 1
                    && dates.get(i) - start < dates.get(0)
                    && !hasNumbers(start - 1, start)) {
                start--;
            }
            starts.add(start);
        }
        starts.add(columns.size());
        List<Panel> panels = new ArrayList<>();
        for (int i = 0; i < dates.size(); i++) {
            int from = starts.get(i);
            int to = starts.get(i + 1);
            if (hasNumbers(from, to)) {
                List<Row> rows = grid.rows().stream()
                        .map(row -> row.slice(from, to))
                        .filter(row -> row.characters() > 0)
                        .toList();
                panels.add(new Panel(grid.with(rows), dates.get(i) - from, from, false, false));
            }
        }
        return panels;
    }

    private boolean hasNumbers(int from, int to) {
        return columns.subList(from, to).stream().anyMatch(column -> column.numbers > 0 && !ofDates.contains(column));
    }

    /** What a sample of rows shows of one column. Only rows with a number count, which leaves out most titles. */
    private static final class Survey {
        final int index;
        final List<String> headings = new ArrayList<>();
        final Set<String> dates = new HashSet<>();
        String example = "";
        int filled;
        int numbers;
        int spelt;
        boolean serials;
        int bare;
        int rising;
        int falling;
        int previous = DateText.NONE;

        Survey(int index) {
            this.index = index;
        }

        void add(String text, boolean besideNumber) {
            DateText date = DateText.parse(text);
            boolean number = NumberText.parse(text) != null;
            if (date == null
                    && !number
                    && numbers + spelt <= 3
                    && headings.size() < HEAD_ROWS
                    && (spelt == 0 || !besideNumber)) {
                headings.add(text);
            }
            if (!besideNumber || NumberText.isMissing(text)) {
                return;
            }
            example = example.isEmpty() ? text : example;
            filled++;
            numbers += number ? 1 : 0;
            if (date != null) {
                dates.add(text);
                spelt += date.kind() == DateText.Kind.SPELT ? 1 : 0;
                bare += date.kind() == DateText.Kind.SPELT ? 0 : 1;
                serials |= date.kind() == DateText.Kind.SERIAL || date.era() != Era.COMMON;
                boolean whole = date.kind() != DateText.Kind.SERIAL || text.matches("\\d+([.,]0+)?");
                rising += whole && previous != DateText.NONE && date.ymd() >= previous ? 1 : 0;
                falling += whole && previous != DateText.NONE && date.ymd() <= previous ? 1 : 0;
                previous = date.ymd();
            }
        }

        String heading() {
            return headings.stream()
                    .filter(Vocabulary::isDate)
                    .reduce((earlier, later) -> later)
                    .orElse(headings.isEmpty() ? "" : headings.get(headings.size() - 1));
        }

        /** Of FROM and TO, a price belongs to the second. */
        boolean startsPeriods() {
            return !headings.isEmpty() && Vocabulary.isStart(headings.get(headings.size() - 1));
        }

        boolean isHeaded() {
            return headings.stream()
                    .anyMatch(heading -> Vocabulary.isDate(heading) && !Vocabulary.isOtherDate(heading));
        }

        /** "Target Date 2030" heads prices, so a column of bare numbers needs a heading that ends in the word. */
        boolean holdsDates() {
            if (spelt > 0) {
                return spelt * 2 >= filled || (isHeaded() && spelt + bare >= numbers);
            }
            return bare > 0 && bare * 2 >= filled && isHeaded() && !heading().matches(".*\\d{4}.*");
        }

        /** Bare numbers without a heading pass for dates only if they are whole and sorted. */
        boolean runsLikeDates() {
            return dates.size() > 1 && bare * 10 >= filled * 9 && Math.max(rising, falling) * 10 >= (bare - 1) * 9;
        }

        boolean seldomRepeats() {
            return dates.size() * 10 >= (spelt + bare) * 9;
        }
    }
}
