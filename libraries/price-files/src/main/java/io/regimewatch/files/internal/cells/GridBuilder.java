package io.regimewatch.files.internal.cells;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Collects the cells of one file, sheet by sheet, and holds them to the limits as they arrive. */
public final class GridBuilder {
    private final List<String> cells = new ArrayList<>();
    private BitSet typed = new BitSet();
    private List<Row> rows = new ArrayList<>();
    private NavigableMap<Integer, Optional<ZoneId>> zones = new TreeMap<>();
    private Origin origin;
    private int sheetCount;
    private int rowCount;
    private long cellCount;
    private long characterCount;

    public GridBuilder(Origin origin) {
        this.origin = origin;
    }

    public void startSheet(String name) {
        if (++sheetCount > FileLimits.SHEETS) {
            throw FileLimits.exceeded(origin.file(), FileLimits.SHEETS, "sheets");
        }
        origin = new Origin(origin.file(), name, "row");
    }

    public void text(int column, String text) {
        if (column >= FileLimits.COLUMNS) {
            throw FileLimits.exceeded(origin.place(), FileLimits.COLUMNS, "columns");
        }
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }

    /** Sets a cell that the file stores as a number. */
    public void number(int column, double value) {
        if (Double.isFinite(value)) {
            text(column, NumberText.written(value));
            typed.set(column);
        } else {
            text(column, Double.toString(value));
        }
    }

    /** Sets a cell to one of another table. */
    public void copy(int column, Row row, int from) {
        text(column, row.text(from));
        typed.set(column, row.isTyped(from));
    }

    /** Sets a cell that the file stores as a share and shows as a percentage. */
    void percentage(int column, double share) {
        text(
                column,
                BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%");
        typed.set(column);
    }

    /** Sets the time zone of the rows from a number on. */
    public void zone(int number, Optional<ZoneId> zone) {
        if (!zone.equals(zones.isEmpty() ? Optional.empty() : zones.lastEntry().getValue())) {
            zones.put(number, zone);
        }
    }

    public void endRow(int number) {
        long length = 0;
        for (String cell : cells) {
            length += cell.length();
        }
        if (length > FileLimits.RECORD_CHARACTERS) {
            throw FileLimits.exceeded(origin.place(number), FileLimits.RECORD_CHARACTERS, "characters in a record");
        }
        Row row = new Row(number, cells, typed);
        cells.clear();
        typed = new BitSet(0);
        if (row.characters() == 0) {
            return;
        }
        cellCount += row.width();
        characterCount += row.characters();
        if (++rowCount > FileLimits.ROWS) {
            throw FileLimits.exceeded(origin.file(), FileLimits.ROWS, "rows");
        }
        if (cellCount > FileLimits.CELLS) {
            throw FileLimits.exceeded(origin.file(), FileLimits.CELLS, "cells");
        }
        if (characterCount > FileLimits.FILE_BYTES) {
            throw FileLimits.exceededBytes(origin.file(), FileLimits.FILE_BYTES, "of text in cells");
        }
        rows.add(row);
    }

    /** Hands over the rows since the last call. */
    public Grid build(Grid.Form form) {
        Grid grid = new Grid(origin, form, rows, List.of(), zones);
        zones = new TreeMap<>();
        rows = new ArrayList<>();
        return grid;
    }
}
