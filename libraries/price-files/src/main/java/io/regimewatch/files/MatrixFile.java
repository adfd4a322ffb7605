package io.regimewatch.files;

import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Row;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.cells.Vocabulary;
import io.regimewatch.files.internal.formats.Grids;
import io.regimewatch.files.internal.layout.DecimalMarks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a square matrix of counts or probabilities, bare or with labels and totals.
 *
 * <pre>
 * from,calm,crisis          0.98 0.02
 * calm,980,20               0.10 0.90
 * crisis,20,180
 * </pre>
 */
public final class MatrixFile {
    private static final Pattern PRINTED_BRACKETS = Pattern.compile("^\\[+|]+,?$");

    private final Grid grid;
    private final List<String> states;
    private final int size;
    private final Consumer<String> notes;

    /** A row of the matrix: its label, and the columns in which its numbers stand. */
    private record Line(Row row, String label, List<Integer> columns) {
        Line withoutFirst() {
            return new Line(row, (label + " " + row.text(columns.get(0))).strip(), columns.subList(1, columns.size()));
        }
    }

    private MatrixFile(Grid grid, List<String> states, Consumer<String> notes) {
        this.grid = grid;
        this.states = states;
        this.size = states.size();
        this.notes = notes;
    }

    /** Reads a matrix whose states have numbers but no names; see {@link #read(Path, List, ReadOptions, Consumer)}. */
    public static double[][] read(Path file, int size, ReadOptions options, Consumer<String> notes) {
        return read(file, Collections.nCopies(size, ""), options, notes);
    }

    /**
     * Reads a matrix, row by row. Rows and columns that are labelled with the states' names or numbers are put into the
     * states' order; any others are taken as they stand. A percentage is a share.
     *
     * @throws UnreadableFileException if the file holds no matrix of that size, or a cell is no number
     */
    public static double[][] read(Path file, List<String> states, ReadOptions options, Consumer<String> notes) {
        List<Grid> sheets = Grids.read(file, options, notes);
        List<UnreadableFileException> refusals = new ArrayList<>();
        for (Grid sheet : sheets) {
            try {
                double[][] matrix = new MatrixFile(sheet, states, notes).read(options.decimal());
                if (sheets.size() > 1) {
                    notes.accept(file + ": read the sheet "
                            + Text.quoted(sheet.origin().sheet()) + "; --sheet picks another.");
                }
                return matrix;
            } catch (UnreadableFileException refusal) {
                refusals.add(refusal);
            }
        }
        throw refusals.get(IntStream.range(0, sheets.size())
                .boxed()
                .max(Comparator.comparingInt(i -> sheets.get(i).rows().size()))
                .orElse(0));
    }

    private double[][] read(@Nullable DecimalMark given) {
        if (!grid.problems().isEmpty()) {
            throw new UnreadableFileException(
                    grid.problems().get(0).place(), grid.problems().get(0).cause());
        }
        List<Row> rows = grid.rows().stream()
                .filter(row -> !Vocabulary.isComment(row))
                .map(MatrixFile::withoutBrackets)
                .toList();
        List<Line> lines = lines(rows);
        Row header = rows.stream()
                .filter(row -> row.number() < lines.get(0).row().number()
                        && row.filled().size() >= size)
                .reduce((earlier, later) -> later.filled().stream().allMatch(Vocabulary::isUnit) ? earlier : later)
                .orElse(null);
        List<Line> square = squared(lines, header);
        DecimalMark mark = new DecimalMarks(
                        grid.with(square.stream().map(Line::row).toList()), given, notes)
                .ofAll(areCounts(square));
        List<String> rowLabels = square.stream().map(Line::label).toList();
        List<String> columnLabels = header == null ? rowLabels : columnLabels(header, square.get(0));
        Optional<List<Integer>> ofRows = statesOf(rowLabels);
        Optional<List<Integer>> ofColumns = statesOf(columnLabels);
        boolean unlabelled = rowLabels.stream().allMatch(String::isEmpty);
        List<Integer> rowOrder = ofRows.or(() -> unlabelled ? ofColumns : Optional.empty())
                .orElse(IntStream.range(0, size).boxed().toList());
        List<Integer> columnOrder = ofColumns
                .filter(order -> ofRows.isPresent())
                .or(() -> positions(columnLabels, rowLabels)
                        .map(order -> order.stream().map(rowOrder::get).toList()))
                .or(() -> ofColumns)
                .orElse(rowOrder);
        if (ofRows.isEmpty() && !unlabelled) {
            notes.accept(grid.place() + ": the rows were taken in the file's order: " + Text.listed(rowLabels) + ".");
        }
        double[][] matrix = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix[rowOrder.get(i)][columnOrder.get(j)] =
                        value(square.get(i).row(), square.get(i).columns().get(j), mark);
            }
        }
        return matrix;
    }

    /**
     * Whether a value such as 3,104 stands among whole counts. Read as a fraction it would leave its row summing to 100
     * if the matrix held percentages, and stress factors are small and have ones on the diagonal.
     */
    private boolean areCounts(List<Line> lines) {
        List<List<NumberText>> rows = lines.stream()
                .map(line -> line.columns().stream()
                        .limit(size)
                        .map(column -> Objects.requireNonNull(NumberText.of(line.row(), column)))
                        .toList())
                .toList();
        List<NumberText> all = rows.stream().flatMap(List::stream).toList();
        return all.stream().allMatch(number -> !number.percent() && (number.isWhole() || number.isAmbiguous()))
                && all.stream().anyMatch(number -> number.isWhole() && number.withPoint() >= 10)
                && !IntStream.range(0, size).allMatch(i -> rows.get(i).get(i).withPoint() <= 1)
                && !rows.stream()
                        .allMatch(row -> Math.abs(row.stream()
                                                .mapToDouble(number -> Math.min(number.withPoint(), number.withComma()))
                                                .sum()
                                        - 100)
                                < 0.1);
    }

    /** As NumPy prints a matrix. */
    private static Row withoutBrackets(Row row) {
        Map<Integer, String> changes = new HashMap<>();
        for (int column = 0; column < row.width(); column++) {
            String bare = PRINTED_BRACKETS.matcher(row.text(column)).replaceAll("");
            if (!bare.equals(row.text(column)) && !bare.startsWith(",") && !bare.endsWith(",")) {
                changes.put(column, bare);
            }
        }
        return changes.isEmpty() ? row : row.with(changes);
    }

    /** The rows that are mostly numbers, without a total or a header that numbers the columns. */
    private List<Line> lines(List<Row> rows) {
        List<Line> lines = new ArrayList<>();
        for (Row row : rows) {
            List<Integer> columns = IntStream.range(0, row.width())
                    .filter(column -> NumberText.of(row, column) != null)
                    .boxed()
                    .toList();
            if (columns.size() * 2 > size && row.filled().stream().noneMatch(Vocabulary::isSummary)) {
                List<String> before = row.slice(0, columns.get(0)).filled();
                List<String> after = row.slice(columns.get(columns.size() - 1) + 1, row.width())
                        .filled();
                lines.add(new Line(row, String.join(" ", before.isEmpty() ? after : before), columns));
            }
        }
        if (!lines.isEmpty()
                && isNumbering(lines.get(0).columns().stream()
                        .map(lines.get(0).row()::text)
                        .toList())
                && (lines.size() > size || lines.get(lines.size() - 1).columns().size() > size)) {
            lines.remove(0);
        }
        if (lines.size() != size) {
            throw new UnreadableFileException(
                    grid.place(),
                    "expected " + size + " rows of " + size + " numbers, and found "
                            + Text.count(lines.size(), "such row"));
        }
        return lines;
    }

    /** Cuts off a column that numbers the rows and one of totals, and insists on what is left. */
    private List<Line> squared(List<Line> found, @Nullable Row header) {
        List<Line> lines = found;
        boolean totals = header != null
                && Vocabulary.isSummary(header.filled().get(header.filled().size() - 1));
        int expected = size + (totals ? 1 : 0);
        while (lines.stream().anyMatch(line -> line.columns().size() > expected)
                && lines.stream().allMatch(line -> line.columns().size() > 1)
                && isNumbering(lines.stream()
                        .map(line -> line.row().text(line.columns().get(0)))
                        .toList())) {
            lines = lines.stream().map(Line::withoutFirst).toList();
        }
        for (Line line : lines) {
            if (line.columns().size() != expected) {
                throw new UnreadableFileException(
                        grid.place(line.row()),
                        line.row().shown() + " has " + Text.count(line.columns().size(), "number") + ", not "
                                + expected);
            }
        }
        return lines;
    }

    private List<String> columnLabels(Row header, Line first) {
        if (grid.form() != Grid.Form.SPACES && header.width() >= first.row().filledWidth()) {
            return first.columns().stream().limit(size).map(header::text).toList();
        }
        List<String> cells = header.filled().stream()
                .filter(cell -> !Vocabulary.isSummary(cell))
                .toList();
        return cells.subList(Math.max(0, cells.size() - size), cells.size());
    }

    private boolean isNumbering(List<String> cells) {
        return cells.stream().allMatch(cell -> cell.matches("\\d{1,3}(\\.0)?"))
                && numbered(cells).isPresent();
    }

    /** Each label's state, by name or else by number. */
    private Optional<List<Integer>> statesOf(List<String> labels) {
        List<String> words = labels.stream()
                .map(label -> Text.word(label).replaceAll("^(from|to)|\\d", ""))
                .toList();
        return positions(words, states).or(() -> numbered(labels));
    }

    /** The labels' numbers from 0, if they count the states from 0 or 1 in some order. */
    private Optional<List<Integer>> numbered(List<String> labels) {
        List<String> numbers = labels.stream()
                .map(label -> label.replaceFirst("\\.0$", "").replaceAll("\\D", ""))
                .toList();
        return IntStream.of(0, 1)
                .mapToObj(first -> positions(
                        numbers,
                        IntStream.range(first, first + size)
                                .mapToObj(String::valueOf)
                                .toList()))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Where each label stands among the names, if they are the same set. */
    private Optional<List<Integer>> positions(List<String> labels, List<String> names) {
        List<String> words = names.stream().map(Text::word).toList();
        List<Integer> positions =
                labels.stream().map(Text::word).map(words::indexOf).toList();
        return labels.size() == size
                        && !positions.contains(-1)
                        && Set.copyOf(positions).size() == size
                ? Optional.of(positions)
                : Optional.empty();
    }

    private double value(Row row, int column, DecimalMark mark) {
        NumberText number = Objects.requireNonNull(NumberText.of(row, column));
        if (Double.isNaN(number.with(mark))) {
            throw new UnreadableFileException(grid.place(row), DecimalMarks.misfit(row.text(column), number, mark));
        }
        return number.with(mark);
    }
}
