package io.regimewatch.files;

import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Row;
import io.regimewatch.files.internal.cells.Subject;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.cells.Vocabulary;
import io.regimewatch.files.internal.formats.Grids;
import io.regimewatch.files.internal.layout.DecimalMarks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table under a header, such as holdings or a plan's members, read as tolerantly as prices are.
 *
 * <pre>
 * Holdings at year end
 *
 * Fund;Weight
 * Stocks;62,5 %
 * Bonds;37,5 %
 * Total;100 %
 * </pre>
 *
 * <p>Titles, a row of units, repeated headers, a total and footers are not among its rows. Every row counts here, so a
 * bad one is an error. Rows count from 0.
 */
public final class SmallTable {
    private static final int HEAD_ROWS = 200;
    private static final int WORDS_OF_A_SENTENCE = 6;
    private static final Set<String> WHOLE_AMOUNTS =
            Set.of("salary", "salaries", "wage", "wages", "pay", "earnings", "count", "headcount", "members");
    private static final Set<String> MONEY =
            Set.of("value", "amount", "balance", "assets", "pension", "benefit", "contribution");

    private final Grid grid;
    private final List<String> headings;
    private final DecimalMarks marks;
    private final Map<Integer, DecimalMark> settled = new HashMap<>();

    private SmallTable(Grid grid, Row header, ReadOptions options, Consumer<String> notes) {
        this.grid = grid;
        this.headings = header.cells().stream().map(Text::tidy).toList();
        this.marks = new DecimalMarks(grid, options.decimal(), notes);
    }

    /**
     * Reads the table from a text file, a JSON file or a workbook.
     *
     * @param headerHoldsAnyOf headings by which the header and its sheet are known; with none, it is the widest row
     * @throws UnreadableFileException if there is no such header, or no row under it
     */
    public static SmallTable read(
            Path file, List<String> headerHoldsAnyOf, ReadOptions options, Consumer<String> notes) {
        List<Grid> sheets = Grids.read(file, options, notes);
        Optional<Found> found = sheets.stream()
                .flatMap(sheet -> IntStream.range(0, Math.min(sheet.rows().size(), HEAD_ROWS))
                        .mapToObj(row -> Found.of(sheet, row, headerHoldsAnyOf)))
                .filter(header -> headerHoldsAnyOf.isEmpty() || header.matches() > 0)
                .max(Comparator.comparing(Found::isOnlyWords)
                        .thenComparing(header -> header.width() > 1)
                        .thenComparing(Found::matches)
                        .thenComparing(Found::width));
        if (found.isEmpty()) {
            Row widest = sheets.get(0).rows().stream()
                    .limit(HEAD_ROWS)
                    .max(Comparator.comparingInt(Row::filledWidth))
                    .orElseThrow();
            throw new UnreadableFileException(
                    file.toString(),
                    "needs a header with one of the columns " + Text.listed(headerHoldsAnyOf) + "; it has: "
                            + Text.listed(widest.filled()));
        }
        Grid sheet = found.get().sheet();
        if (!sheet.problems().isEmpty()) {
            throw new UnreadableFileException(
                    sheet.problems().get(0).place(), sheet.problems().get(0).cause());
        }
        if (sheets.size() > 1) {
            notes.accept(file + ": read the sheet " + Text.quoted(sheet.origin().sheet()) + "; --sheet picks another.");
        }
        return new SmallTable(
                sheet.with(body(sheet, found.get().row(), notes)),
                sheet.rows().get(found.get().row()),
                options,
                notes);
    }

    /** A row that may be the header. */
    private record Found(Grid sheet, int row, long matches, int width, boolean isOnlyWords) {
        static Found of(Grid sheet, int row, List<String> wanted) {
            List<String> cells = sheet.rows().get(row).filled();
            long matches = cells.stream()
                    .filter(cell -> wanted.stream().anyMatch(name -> isHeading(cell, name)))
                    .count();
            return new Found(
                    sheet,
                    row,
                    matches,
                    cells.size(),
                    matches > 1
                            || cells.stream()
                                    .allMatch(cell -> NumberText.parse(cell) == null || cell.matches("\\d{4}")));
        }
    }

    private static boolean isHeading(String cell, String name) {
        String word = Text.word(name);
        return word.isEmpty()
                ? cell.equals(name)
                : Text.word(cell).equals(word) || Vocabulary.bare(cell).equals(word);
    }

    private static List<Row> body(Grid sheet, int top, Consumer<String> notes) {
        Row header = sheet.rows().get(top);
        List<Row> rows =
                new ArrayList<>(sheet.rows().subList(top + 1, sheet.rows().size()));
        rows.removeIf(row -> row.filled().equals(header.filled())
                || row.filled().stream().allMatch(cell -> cell.matches("[-=:]{2,}+"))
                || (Vocabulary.isComment(row) && !row.text(0).matches("#\\d.*")));
        if (rows.size() > 1
                && rows.get(0).filled().stream()
                        .allMatch(cell -> Vocabulary.isUnit(cell) && NumberText.parse(cell) == null)) {
            rows.remove(0);
        }
        while (rows.size() > 1 && isFooter(rows.get(rows.size() - 1), rows.get(rows.size() - 2), header)) {
            Row footer = rows.remove(rows.size() - 1);
            notes.accept(sheet.place(footer) + ": passed over " + footer.shown() + ", as a total or footer.");
        }
        if (rows.isEmpty()) {
            throw new UnreadableFileException(sheet.place(header), "there are no rows under the header");
        }
        for (Row row : rows) {
            if (sheet.form().canSlip()
                    && (row.filledWidth() > header.filledWidth()
                            && (row.width() > header.width() || sheet.form() == Grid.Form.SPACES))) {
                throw new UnreadableFileException(
                        sheet.place(row),
                        row.shown() + " has " + row.filledWidth() + " cells and the header " + header.filledWidth()
                                + "; put a cell that holds the separator in quotes");
            }
        }
        return rows;
    }

    private static boolean isFooter(Row row, Row above, Row header) {
        List<String> cells = row.filled();
        String label = cells.get(0);
        if (Vocabulary.isOnlySummary(label)
                || (Vocabulary.isRemark(label) && cells.stream().allMatch(cell -> NumberText.parse(cell) == null))) {
            return true;
        }
        return cells.size() == 1
                && NumberText.parse(label) == null
                && (label.matches("[*©].*|.*: .*")
                        || Vocabulary.tokens(label).size() >= WORDS_OF_A_SENTENCE
                        || label.length() > FileLimits.NAME_LENGTH
                        || (header.filled().size() > 1 && !row.adjoins(above)));
    }

    public int size() {
        return grid.rows().size();
    }

    /** The headings, from left to right. */
    public List<String> names() {
        return headings.stream().filter(heading -> !heading.isEmpty()).toList();
    }

    /**
     * The column under the first of some headings that the table has. Case, spaces, punctuation and a unit in brackets
     * do not count.
     *
     * @throws UnreadableFileException if two columns have that heading
     */
    public Optional<Column> find(String... names) {
        for (String name : names) {
            List<Integer> columns = where(heading -> Text.key(heading).equals(Text.key(name)));
            columns = columns.isEmpty() ? where(heading -> isHeading(heading, name)) : columns;
            if (columns.size() > 1) {
                throw new UnreadableFileException(grid.place(), "more than one column is headed " + Text.quoted(name));
            }
            if (!columns.isEmpty()) {
                return Optional.of(new Column(columns.get(0)));
            }
        }
        return Optional.empty();
    }

    private List<Integer> where(Predicate<String> test) {
        return IntStream.range(0, headings.size())
                .filter(column -> !headings.get(column).isEmpty() && test.test(headings.get(column)))
                .boxed()
                .toList();
    }

    /**
     * The same as {@link #find}, for a column that must be there.
     *
     * @throws UnreadableFileException if it is not; the message lists the headings
     */
    public Column get(String... names) {
        return find(names)
                .orElseThrow(() -> new UnreadableFileException(
                        grid.place(),
                        "no column " + Arrays.stream(names).map(Text::quoted).collect(Collectors.joining(" or "))
                                + "; it has: " + Text.listed(names())));
    }

    /** A row's file and line, for messages. */
    public String place(int row) {
        return grid.place(grid.rows().get(row));
    }

    /** One column of the table. */
    public final class Column {
        private final int index;

        private Column(int index) {
            this.index = index;
        }

        /** Money may have three decimals where it is counted in millions, so its heading or its commas must show that it is not. */
        private boolean holdsWholeAmounts() {
            List<String> words =
                    Vocabulary.tokens(name()).stream().map(Text::word).toList();
            boolean commasAmongCommas = grid.form() == Grid.Form.COMMAS
                    && grid.rows().stream().anyMatch(row -> row.text(index).contains(","));
            return !Subject.isInLargeUnits(name())
                    && !Subject.isNoAmount(name())
                    && !words.contains("k")
                    && words.stream().noneMatch(Set.of("growth", "rate", "increase", "index")::contains)
                    && (words.stream().anyMatch(WHOLE_AMOUNTS::contains)
                            || (commasAmongCommas && words.stream().anyMatch(MONEY::contains)));
        }

        /** The heading as the file has it. */
        public String name() {
            return headings.get(index);
        }

        /** The cell as it was written, without spaces around it. */
        public String text(int row) {
            return grid.rows().get(row).text(index);
        }

        /** Whether the cell is empty or says something like N/A. */
        public boolean isMissing(int row) {
            return NumberText.isMissing(text(row));
        }

        /**
         * The cell's number. One with a percent sign is a share, so 5% is 0.05; a percent sign in the heading changes nothing.
         *
         * @throws UnreadableFileException if it is missing, no number, or open to two readings
         */
        public double number(int row) {
            if (isMissing(row)) {
                throw new UnreadableFileException(place(row), "no value under " + Text.quoted(name()));
            }
            DecimalMark mark = settled.computeIfAbsent(
                    index,
                    column -> holdsWholeAmounts()
                            ? marks.ofWholeAmounts(grid.rows(), column)
                            : marks.of(grid.rows(), column));
            NumberText number = NumberText.of(grid.rows().get(row), index);
            if (number == null || Double.isNaN(number.with(mark))) {
                throw new UnreadableFileException(
                        place(row), DecimalMarks.misfit(text(row), number, mark) + " (" + name() + ")");
            }
            return number.with(mark);
        }
    }
}
