package io.regimewatch.files.internal.formats;

import io.regimewatch.files.internal.cells.DateText;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What parts the cells of a text file. */
enum Separator {
    TAB('\t', Grid.Form.TABS_OR_BARS),
    SEMICOLON(';', Grid.Form.SEMICOLONS),
    COMMA(',', Grid.Form.COMMAS),
    BAR('|', Grid.Form.TABS_OR_BARS),
    SPACES(' ', Grid.Form.SPACES),
    /** The file has one column. */
    NONE('\0', Grid.Form.TABS_OR_BARS);

    private static final int SAMPLE_LINES = 300;
    private static final int SAMPLE_LINE_LENGTH = 4_000;
    private static final double WORTH_OF_A_HEADER = 0.25;

    final char character;
    final Grid.Form form;

    Separator(char character, Grid.Form form) {
        this.character = character;
        this.form = form;
    }

    /**
     * The separator that leaves the most digits in cells that are whole dates or numbers. Counting separators would not
     * do: {@code 2.1.2024;10,5;20,5} has as many commas as semicolons.
     */
    static Separator of(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .map(line -> line.substring(0, Math.min(line.length(), SAMPLE_LINE_LENGTH)))
                .toList();
        Separator best = NONE;
        Fit bestFit = new Fit(0, false, 0);
        for (Separator candidate : List.of(TAB, SEMICOLON, COMMA, BAR)) {
            Fit fit = candidate.fit(lines);
            if (fit.splitLines() > 0 && (best == NONE || fit.score() > bestFit.score())) {
                best = candidate;
                bestFit = fit;
            }
        }
        if (bestFit.headed()) {
            return best;
        }
        if (lines.size() > 1
                && lines.stream().skip(1).allMatch(line -> NumberText.parse(line.strip()) != null)
                && best.split(lines.get(0)).size() == 1) {
            return NONE;
        }
        return SPACES.fit(lines).cleanShare() > bestFit.cleanShare() + WORTH_OF_A_HEADER ? SPACES : best;
    }

    /** A line's cells, without their quotes. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        boolean started = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (!quoted && (c == character || (this == SPACES && c == '\t'))) {
                if (this != SPACES || started) {
                    cells.add(cell.toString());
                }
                cell.setLength(0);
                started = false;
            } else if (c == '"') {
                quoted = !quoted;
                started = true;
            } else {
                cell.append(c);
                started = true;
            }
        }
        if (this != SPACES || started) {
            cells.add(cell.toString());
        }
        return cells;
    }

    /**
     * How well a separator suits some lines.
     *
     * @param cleanShare the share of all digits that end up in dates and numbers
     * @param headed whether a line of words has as many cells as a later line
     */
    private record Fit(double cleanShare, boolean headed, int splitLines) {
        double score() {
            return cleanShare + (headed ? WORTH_OF_A_HEADER : 0) + splitLines * 1e-6;
        }
    }

    private Fit fit(List<String> lines) {
        long digits = 1;
        long clean = 0;
        int splitLines = 0;
        boolean headed = false;
        Set<Integer> headerWidths = new HashSet<>();
        for (String line : lines) {
            digits += digits(line);
            List<String> cells = split(line);
            if (cells.size() > 1) {
                long inValues = cells.stream()
                        .map(Text::trim)
                        .filter(cell -> NumberText.parse(cell) != null || DateText.parse(cell) != null)
                        .mapToLong(Separator::digits)
                        .sum();
                splitLines++;
                clean += inValues;
                if (inValues > 0) {
                    headed |= headerWidths.contains(cells.size());
                } else {
                    headerWidths.add(cells.size());
                }
            }
        }
        return new Fit((double) clean / digits, headed, splitLines);
    }

    private static long digits(String text) {
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            digits += Character.isDigit(text.charAt(i)) ? 1 : 0;
        }
        return digits;
    }
}
