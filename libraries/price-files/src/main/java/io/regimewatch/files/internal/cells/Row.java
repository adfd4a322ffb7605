package io.regimewatch.files.internal.cells;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row of trimmed cells. They share one string, because a file may hold millions of them. */
public final class Row {
    private final int number;
    private final String joined;
    private final int[] ends;
    private final @Nullable BitSet typed;

    /**
     * Makes a row.
     *
     * @param number its line, row or record, as its file counts them
     * @param typed the cells that the file stores as numbers, whose decimal mark is therefore a point
     */
    public Row(int number, List<String> cells, BitSet typed) {
        StringBuilder text = new StringBuilder();
        this.ends = new int[cells.size()];
        for (int column = 0; column < ends.length; column++) {
            ends[column] = text.append(Text.trim(cells.get(column))).length();
        }
        this.number = number;
        this.joined = text.toString();
        this.typed = typed.isEmpty() ? null : typed;
    }

    public int number() {
        return number;
    }

    public int width() {
        return ends.length;
    }

    public int characters() {
        return joined.length();
    }

    /** The width without empty cells at the end. */
    public int filledWidth() {
        int width = ends.length;
        while (width > 0 && isEmpty(width - 1)) {
            width--;
        }
        return width;
    }

    public boolean isEmpty(int column) {
        return column >= ends.length || ends[column] == start(column);
    }

    /** A cell's text, which is empty beyond the row's end. */
    public String text(int column) {
        return column < ends.length ? joined.substring(start(column), ends[column]) : "";
    }

    public boolean isTyped(int column) {
        return typed != null && typed.get(column);
    }

    public List<String> cells() {
        return IntStream.range(0, ends.length).mapToObj(this::text).toList();
    }

    /** The cells that are not empty. */
    public List<String> filled() {
        return IntStream.range(0, ends.length)
                .filter(column -> !isEmpty(column))
                .mapToObj(this::text)
                .toList();
    }

    /** The row as a message shows it. */
    public String shown() {
        return Text.quoted(String.join(" | ", filled()));
    }

    /** Whether the row follows another with no empty row between them. */
    public boolean adjoins(Row above) {
        return number - above.number <= 1;
    }

    /** The columns from one up to, but without, another. A negative start adds empty cells on the left. */
    public Row slice(int from, int to) {
        List<String> cells = new ArrayList<>();
        BitSet kept = new BitSet();
        for (int column = from; column < Math.min(to, ends.length); column++) {
            kept.set(cells.size(), column >= 0 && isTyped(column));
            cells.add(column < 0 ? "" : text(column));
        }
        return new Row(number, cells, kept);
    }

    /** This row with other text in some cells. */
    public Row with(Map<Integer, String> changes) {
        List<String> cells = new ArrayList<>(cells());
        BitSet kept = typed == null ? new BitSet() : typed.get(0, ends.length);
        changes.forEach((column, text) -> {
            cells.set(column, text);
            kept.clear(column);
        });
        return new Row(number, cells, kept);
    }

    private int start(int column) {
        return column == 0 ? 0 : ends[column - 1];
    }
}
