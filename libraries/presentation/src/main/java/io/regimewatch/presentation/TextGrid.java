package io.regimewatch.presentation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lays a table out in aligned columns. To fit, it wraps headings, then long text, then splits into panels. */
final class TextGrid {
    private static final int GAP = 2;
    private static final int NARROWEST_PROSE = 28;

    private final Table table;
    private final List<String> labels;
    private final List<List<String>> rows;
    private final int[] widths;

    private TextGrid(Table table) {
        this.table = table;
        List<Column> columns = table.columns();
        labels = columns.stream()
                .map(column -> TerminalText.harmless(column.label()))
                .toList();
        rows = table.rows().stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> TerminalText.harmless(columns.get(i).show(row.get(i))))
                        .toList())
                .toList();
        widths = new int[columns.size()];
        Arrays.setAll(widths, i -> Math.max(TerminalText.width(labels.get(i)), widest(i, Integer.MAX_VALUE)));
    }

    static List<String> lines(Table table, int width) {
        TextGrid grid = new TextGrid(table.forPeople());
        grid.narrow(width);
        List<String> lines = new ArrayList<>();
        for (List<Integer> panel : grid.panels(width)) {
            if (!lines.isEmpty()) {
                lines.add("");
            }
            grid.draw(panel, lines);
        }
        return lines;
    }

    private int widest(int column, int wrapAt) {
        return rows.stream()
                .flatMap(row -> TerminalText.wrap(row.get(column), wrapAt).stream())
                .mapToInt(TerminalText::width)
                .max()
                .orElse(0);
    }

    private int longestWordOfLabel(int column) {
        return TerminalText.wrap(labels.get(column), 1).stream()
                .mapToInt(TerminalText::width)
                .max()
                .orElse(0);
    }

    private int excess(int width) {
        return Arrays.stream(widths).sum() + GAP * (widths.length - 1) - width;
    }

    private void narrow(int width) {
        if (excess(width) > 0) {
            Arrays.setAll(widths, i -> Math.max(longestWordOfLabel(i), widest(i, Integer.MAX_VALUE)));
        }
        List<Integer> widestFirst = IntStream.range(0, widths.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> -widths[i]))
                .toList();
        for (int i : widestFirst) {
            if (excess(width) > 0 && widths[i] > NARROWEST_PROSE) {
                widths[i] = Math.max(
                        longestWordOfLabel(i), widest(i, Math.max(NARROWEST_PROSE, widths[i] - excess(width))));
            }
        }
    }

    private List<List<Integer>> panels(int width) {
        List<Integer> headings = IntStream.range(0, table.rowHeadings()).boxed().toList();
        List<List<Integer>> panels = new ArrayList<>();
        List<Integer> panel = new ArrayList<>(headings);
        for (int i = headings.size(); i < widths.length; i++) {
            int used = panel.stream().mapToInt(column -> widths[column] + GAP).sum();
            if (used + widths[i] > width && panel.size() > headings.size()) {
                panels.add(panel);
                panel = new ArrayList<>(headings);
            }
            panel.add(i);
        }
        panels.add(panel);
        return panels;
    }

    private void draw(List<Integer> panel, List<String> lines) {
        row(panel, labels, true, lines);
        row(panel, Arrays.stream(widths).mapToObj("-"::repeat).toList(), false, lines);
        rows.forEach(row -> row(panel, row, false, lines));
    }

    private void row(List<Integer> panel, List<String> cells, boolean atBottom, List<String> lines) {
        List<List<String>> wrapped = panel.stream()
                .map(i -> TerminalText.wrap(cells.get(i), widths[i]))
                .toList();
        int height = wrapped.stream().mapToInt(List::size).max().orElse(0);
        for (int line = 0; line < height; line++) {
            StringBuilder text = new StringBuilder();
            for (int place = 0; place < panel.size(); place++) {
                List<String> cell = wrapped.get(place);
                int column = panel.get(place);
                int index = atBottom ? line - (height - cell.size()) : line;
                String part = index >= 0 && index < cell.size() ? cell.get(index) : "";
                text.append(TerminalText.pad(
                                part,
                                widths[column],
                                table.columns().get(column).numeric()))
                        .append(" ".repeat(GAP));
            }
            lines.add(text.toString().stripTrailing());
        }
    }
}
