package io.regimewatch.files.internal.layout;

import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Row;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The width that a block's rows should have. A separator too many or too few would put prices under the wrong names.
 *
 * @param reach how many columns the header accounts for
 * @param usual the width of nearly all rows, or 0 if they differ or it does not matter
 * @param filledUsually the median width without empty cells at the end
 */
public record RowShape(int reach, int usual, int filledUsually) {
    private static final double NEARLY_ALL = 0.8;

    public static RowShape of(Panel panel, HeaderBlock block, Header header) {
        Grid grid = panel.grid();
        if (!grid.form().canSlip() || !panel.whole()) {
            return new RowShape(FileLimits.COLUMNS, 0, 0);
        }
        int[] widths = block.rows().stream().mapToInt(Row::width).sorted().toArray();
        int median = widths[widths.length / 2];
        int filled = block.rows().stream().mapToInt(Row::filledWidth).sorted().toArray()[widths.length / 2];
        boolean even = Arrays.stream(widths).filter(width -> width == median).count() >= NEARLY_ALL * widths.length
                || median == header.width()
                || grid.form() == Grid.Form.SPACES;
        if (header.isAbsent()) {
            return new RowShape(even ? median : FileLimits.COLUMNS, even ? median : 0, filled);
        }
        if (grid.form() == Grid.Form.SPACES && header.width() != median) {
            throw new UnreadableFileException(
                    grid.place(block.rows().get(0)),
                    "the header has " + header.width() + " words and the rows have " + median
                            + " cells; part the columns with commas, tabs or two spaces");
        }
        int reach = Math.max(header.filledWidth(), Math.min(header.width(), median));
        // Some writers leave out the empty cells at a row's end; a row that reaches further than others is then no
        // fault.
        return new RowShape(reach, even && median >= reach ? median : 0, filled);
    }

    /** What is wrong with a row's width, or null. */
    public @Nullable String fault(Row row) {
        if (row.width() == reach && reach == usual) {
            return null;
        }
        boolean spills = IntStream.range(reach, row.width()).anyMatch(column -> NumberText.of(row, column) != null);
        boolean pushesAnEmptyCell = usual > 0
                && row.width() > usual
                && row.filledWidth() >= usual
                && row.isEmpty(row.width() - 1)
                && usual > filledUsually;
        boolean tooFew = row.width() < Math.min(usual, reach)
                && row.filled().stream()
                                .filter(cell -> !NumberText.isMissing(cell))
                                .count()
                        > 1;
        return spills || pushesAnEmptyCell || tooFew
                ? row.shown() + " has " + row.width() + " cells where "
                        + (row.width() == usual || usual == 0 ? reach : usual) + " are expected"
                : null;
    }
}
