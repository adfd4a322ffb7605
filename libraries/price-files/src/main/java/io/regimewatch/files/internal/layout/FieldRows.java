package io.regimewatch.files.internal.layout;

import io.regimewatch.files.internal.cells.Field;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.GridBuilder;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Row;
import io.regimewatch.files.internal.cells.Vocabulary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a table with a row for each field into one with a column for each, so that a fund's size or payout is not taken
 * for an instrument.
 *
 * <pre>
 * date,fund,field,value              date,fund,NAV,Units
 * 2024-01-02,Growth,NAV,10.5    to   2024-01-02,Growth,10.5,2000
 * 2024-01-02,Growth,Units,2000
 * </pre>
 */
final class FieldRows {
    private static final int HEAD_ROWS = 100;
    private static final int MOST_FIELDS = 20;
    private static final int MOST_COLUMNS = 12;

    private FieldRows() {}

    static Grid asColumns(Grid grid, ReadLog log) {
        List<Row> rows = grid.rows();
        int top = IntStream.range(0, Math.min(rows.size(), HEAD_ROWS))
                .filter(i -> rows.get(i).width() <= MOST_COLUMNS
                        && rows.get(i).filled().size() >= 3
                        && rows.get(i).cells().stream().anyMatch(Vocabulary::isDate))
                .findFirst()
                .orElse(-1);
        if (top < 0) {
            return grid;
        }
        Row header = rows.get(top);
        List<Row> body = rows.subList(top + 1, rows.size());
        List<Integer> values = columns(header)
                .filter(column -> Field.of(header.text(column)).isPrice()
                        || Vocabulary.bare(header.text(column)).equals("amount"))
                .toList();
        if (values.size() != 1) {
            return grid;
        }
        return columns(header)
                .filter(column -> !values.contains(column) && !Vocabulary.namesOnlyInstruments(header.text(column)))
                .filter(column -> areFields(fields(body, column, values.get(0))))
                .findFirst()
                .map(column -> turned(grid, top, column, values.get(0), log))
                .orElse(grid);
    }

    private static Stream<Integer> columns(Row header) {
        return IntStream.range(0, header.width()).boxed();
    }

    private static List<String> fields(List<Row> body, int column, int value) {
        return body.stream()
                .filter(row -> !row.isEmpty(column) && NumberText.of(row, value) != null)
                .map(row -> row.text(column))
                .distinct()
                .limit(MOST_FIELDS + 1)
                .toList();
    }

    private static boolean areFields(List<String> cells) {
        long known = cells.stream()
                .filter(cell -> !NumberColumn.of(0, cell).isNameOnly())
                .count();
        return known >= 2
                && cells.size() <= MOST_FIELDS
                && known * 2 > cells.size()
                && cells.stream().anyMatch(cell -> Field.of(cell).isSurePrice());
    }

    private static Grid turned(Grid grid, int top, int field, int value, ReadLog log) {
        Row header = grid.rows().get(top);
        List<Row> body = grid.rows().subList(top + 1, grid.rows().size());
        List<String> fields = fields(body, field, value);
        List<Integer> keys = columns(header)
                .filter(column -> column != field && column != value)
                .filter(column -> Vocabulary.isDate(header.text(column))
                        || Vocabulary.instrumentRank(header.text(column)) >= 0
                        || !Field.of(header.text(column)).isKnown())
                .toList();
        Map<String, List<Row>> days = new LinkedHashMap<>();

        for (Row row : body) {
            if (grid.form().canSlip() && row.filledWidth() > header.width()) {
                log.problem(grid.place(row), row.shown() + " has more cells than the header");
            } else if (fields.contains(row.text(field))) {
                days.computeIfAbsent(
                                keys.stream().map(row::text).collect(Collectors.joining("\0")),
                                unseen -> new ArrayList<>(2))
                        .add(row);
            }
        }
        GridBuilder turned = new GridBuilder(grid.origin());
        List<String> headings =
                Stream.concat(keys.stream().map(header::text), fields.stream()).toList();
        IntStream.range(0, headings.size()).forEach(column -> turned.text(column, headings.get(column)));
        turned.endRow(header.number());
        for (List<Row> rows : days.values()) {
            // A field that stands twice on a day takes another row, so that the clash is found.
            for (List<Row> left = rows; !left.isEmpty(); ) {
                Row first = left.get(0);
                IntStream.range(0, keys.size()).forEach(column -> turned.copy(column, first, keys.get(column)));
                turned.text(headings.size() - 1, "");
                Set<String> seen = new HashSet<>();
                List<Row> again = new ArrayList<>();
                for (Row row : left) {
                    if (seen.add(row.text(field))) {
                        turned.copy(keys.size() + fields.indexOf(row.text(field)), row, value);
                    } else if (left.equals(rows)) {
                        again.add(row);
                    }
                }
                turned.endRow(first.number());
                left = again;
            }
        }
        return grid.with(turned.build(grid.form()).rows());
    }
}
