package io.regimewatch.files;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Collects the cells of one file, sheet by sheet, and holds them to the limits as they arrive. */
final class GridBuilder {
    private final List<String> cells = new ArrayList<>();
    private BitSet typed = new BitSet();
    private List<Row> rows = new ArrayList<>();
    private Origin origin;
    private int rowCount;
    private long cellCount;
    private long characterCount;

    GridBuilder(Origin origin) {
        this.origin = origin;
    }

    void startSheet(String name) {
        origin = new Origin(origin.file(), name, "row");
    }

    void text(int column, String text) {
        if (column >= Limits.COLUMNS) {
            throw Limits.exceeded(origin.place(), Limits.COLUMNS, "columns");
        }
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    /** Sets a cell that the file stores as a number. */
    void number(int column, double value) {
        if (Double.isFinite(value)) {
            text(column, NumberText.written(value));
            typed.set(column);
        } else {
            text(column, Double.toString(value));
        }
    }

    /** Sets a cell that the file stores as a share and shows as a percentage. */
    void percentage(int column, double share) {
        text(
                column,
                BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%");
        typed.set(column);
    }

    void endRow(int number) {
        long length = 0;
        for (String cell : cells) {
            length += cell.length();
        }
        if (length > Limits.RECORD_CHARACTERS) {
            throw Limits.exceeded(origin.place(number), Limits.RECORD_CHARACTERS, "characters in a record");
        }
        Row row = new Row(number, cells, typed);
        cells.clear();
        typed = new BitSet(0);
        if (row.characters() == 0) {
            return;
        }
        cellCount += row.width();
        characterCount += row.characters();
        if (++rowCount > Limits.ROWS) {
            throw Limits.exceeded(origin.file(), Limits.ROWS, "rows");
        }
        if (cellCount > Limits.CELLS) {
            throw Limits.exceeded(origin.file(), Limits.CELLS, "cells");
        }
        if (characterCount > Limits.FILE_BYTES) {
            throw Limits.exceededBytes(origin.file(), Limits.FILE_BYTES, "of text in cells");
        }
        rows.add(row);
    }

    /** Hands over the rows since the last call. */
    Grid build(Grid.Form form) {
        Grid grid = new Grid(origin, form, rows, List.of());
        rows = new ArrayList<>();
        return grid;
    }
}
