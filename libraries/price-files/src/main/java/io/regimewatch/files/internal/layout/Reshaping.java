package io.regimewatch.files.internal.layout;

import io.regimewatch.files.internal.cells.DateText;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.GridBuilder;
import io.regimewatch.files.internal.cells.Origin;
import io.regimewatch.files.internal.cells.Row;
import io.regimewatch.files.internal.cells.Vocabulary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Brings unusual tables into the usual shape: a header over every column, and dates down one of them. */
final class Reshaping {
    private static final int HEAD_ROWS = 100;

    private Reshaping() {}

    /** R writes no heading over its row names, which leaves the header one cell short. */
    static Grid withRowNamesHeaded(Grid grid) {
        List<Row> rows = grid.rows();
        if (!grid.form().canSlip() || rows.size() < 2) {
            return grid;
        }
        Row header = rows.get(0);
        Row first = rows.get(1);
        List<Row> body = rows.subList(1, Math.min(rows.size(), HEAD_ROWS));
        boolean oneShort = first.adjoins(header)
                && body.stream().allMatch(row -> row.width() == header.width() + 1)
                && body.stream().anyMatch(row -> !row.isEmpty(header.width()));
        boolean datesAsNames = DateText.isSpelt(first.text(0))
                && header.cells().stream().noneMatch(cell -> Vocabulary.isDate(cell) || DateText.isSpelt(cell));
        boolean datesMoved = first.text(0).matches("\\d+")
                && IntStream.range(0, header.width())
                        .anyMatch(column ->
                                Vocabulary.isDate(header.text(column)) && DateText.isSpelt(first.text(column + 1)));
        if (!oneShort || !(datesAsNames || datesMoved) || Vocabulary.isComment(header)) {
            return grid;
        }
        List<Row> headed = new ArrayList<>(rows);
        headed.set(0, header.slice(-1, header.width()));
        return grid.with(headed);
    }

    /** Rows as columns. Titles above the row of dates are dropped. */
    static Grid turned(Grid grid) {
        List<Row> rows = grid.rows();
        int top = IntStream.range(0, Math.min(rows.size(), HEAD_ROWS))
                .boxed()
                .max(Comparator.comparingLong(i ->
                        rows.get(i).filled().stream().filter(DateText::isSpelt).count()))
                .orElse(0);
        Row dates = rows.get(top);
        List<Row> body = rows.stream()
                .skip(top + 1L)
                .filter(row -> row.filled().size() > 1)
                .toList();
        GridBuilder turned =
                new GridBuilder(new Origin(grid.origin().file(), grid.origin().sheet(), "column"));
        for (int column = 0; column < dates.width(); column++) {
            turned.text(0, dates.text(column));
            for (int i = 0; i < body.size(); i++) {
                turned.copy(i + 1, body.get(i), column);
            }
            turned.endRow(column + 1);
        }
        return turned.build(grid.form());
    }

    /** Columns of years, months and days as one column of dates, if the table has them. */
    static Grid withDatesJoined(Grid grid) {
        List<Row> rows = new ArrayList<>(grid.rows());
        for (int top = 0; top < Math.min(rows.size(), HEAD_ROWS); top++) {
            List<Integer> parts =
                    rows.get(top).cells().stream().map(Vocabulary::datePart).toList();
            int year = parts.indexOf(0);
            int month = parts.indexOf(1);
            int day = parts.indexOf(2);
            if (year >= 0 && month >= 0 && day >= 0) {
                for (int i = top; i < rows.size(); i++) {
                    Row row = rows.get(i);
                    if (!row.isEmpty(year) && !row.isEmpty(month) && !row.isEmpty(day)) {
                        String date = i == top ? "date" : row.text(year) + "-" + row.text(month) + "-" + row.text(day);
                        rows.set(i, row.with(Map.of(year, date, month, "", day, "")));
                    }
                }
                break;
            }
        }
        return grid.with(rows);
    }
}
