package io.regimewatch.files.internal.formats;

import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.GridBuilder;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Origin;
import io.regimewatch.files.internal.cells.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;

/**
 * Reads the two things that websites serve as {@code .xls}: HTML tables, and the XML spreadsheets of Excel 2003.
 *
 * <p>Neither is reliably well formed (bare ampersands, unclosed cells), so both go through jsoup, which mends them as a
 * browser would and fetches nothing. Each row is dropped from its tree once it is read.
 */
final class MarkupTables {
    private static final Pattern ROW_START = Pattern.compile("(?i)<(?:tr|(?:ss:)?row)[\\s>]");
    private static final Set<String> ROWS = Set.of("tr", "row");
    private static final Set<String> CELLS = Set.of("td", "th", "cell");
    /** Footnote marks and comments are not part of a cell's value. */
    private static final Set<String> ASIDES = Set.of("sup", "comment");

    private final String file;
    private final GridBuilder grid;
    private final List<Grid> sheets = new ArrayList<>();
    /** For each column, the last row that a cell from above reaches. */
    private final int[] coveredTo = new int[FileLimits.COLUMNS + 1];

    private @Nullable Element sheet;
    private int row;
    private int elements;

    private MarkupTables(String file) {
        this.file = file;
        this.grid = new GridBuilder(new Origin(file, "", "row"));
    }

    static List<Grid> ofHtml(String file, String text, SheetChoice choice) {
        // Outside a table the HTML parser drops the tags of rows.
        boolean bareRows = !Pattern.compile("(?i)<table").matcher(text).find();
        return read(file, bareRows ? "<table>" + text : text, Parser.htmlParser(), choice);
    }

    static List<Grid> ofExcelXml(String file, String text, SheetChoice choice) {
        return read(file, text, Parser.xmlParser(), choice);
    }

    private static List<Grid> read(String file, String text, Parser parser, SheetChoice choice) {
        refuseCrowdedRows(file, text);
        MarkupTables reader = new MarkupTables(file);
        try (StreamParser elements = new StreamParser(parser).parse(text, "")) {
            elements.iterator().forEachRemaining(reader::follow);
        }
        reader.endSheet();
        List<Grid> sheets = reader.sheets;
        if (sheets.isEmpty()) {
            throw new UnreadableFileException(file, "a web page or XML file without a table; did the download fail?");
        }
        List<String> names =
                sheets.stream().map(sheet -> sheet.origin().sheet()).toList();
        return names.equals(List.of(""))
                ? sheets
                : choice.among(names, index -> false).stream().map(sheets::get).toList();
    }

    /** What lies between two rows is held as a tree, which takes many times the memory of its text. */
    private static void refuseCrowdedRows(String file, String text) {
        Matcher rowStart = ROW_START.matcher(text);
        int tags = 0;
        for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
            tags = rowStart.region(at, text.length()).lookingAt() ? 0 : tags + 1;
            if (tags > FileLimits.TAGS_A_ROW) {
                throw crowded(file);
            }
        }
    }

    /** Takes an element that is complete, which its children were before it. */
    private void follow(Element element) {
        String name = name(element);
        // The parser adds elements of its own where it mends tags.
        if (++elements > FileLimits.TAGS_A_ROW) {
            throw crowded(file);
        }
        if (ROWS.contains(name)) {
            readRow(element);
            dropWhatCameBefore(element);
            element.remove();
            elements = 0;
        } else if (ASIDES.contains(name) || name.equals("table")) {
            element.remove();
        }
    }

    /** All that ended before a row has been read, except the earlier cells of a row that it lies in. */
    private void dropWhatCameBefore(Element tableRow) {
        Element inner = tableRow;
        for (Element outer : tableRow.parents()) {
            if (!ROWS.contains(name(outer))) {
                List<Node> children = outer.childNodes();
                // From the back, so that no removal shifts a long list.
                for (int i = inner.siblingIndex() - 1; i >= 0; i--) {
                    children.get(i).remove();
                }
            } else if (outer.childNodeSize() > 2 * FileLimits.COLUMNS) {
                throw FileLimits.exceeded(file, FileLimits.COLUMNS, "columns");
            }
            inner = outer;
        }
    }

    private static UnreadableFileException crowded(String file) {
        return FileLimits.exceeded(file, FileLimits.TAGS_A_ROW, "tags from one row to the next");
    }

    private void readRow(Element tableRow) {
        Element table = tableRow.parent();
        Element worksheet = table == null ? null : table.parent();
        if (worksheet != null && name(worksheet).equals("worksheet") && !worksheet.equals(sheet)) {
            endSheet();
            sheet = worksheet;
            grid.startSheet(attribute(worksheet, "name"));
        }
        row = Math.max(row + 1, number(tableRow, "index"));
        int column = 0;
        for (Element cell : tableRow.children()) {
            if (CELLS.contains(name(cell))) {
                column = readCell(cell, column);
            }
        }
        grid.endRow(row);
    }

    /** Sets a cell in the first free column from one on, and tells the column after it. */
    private int readCell(Element cell, int from) {
        int column = from;
        while (column < FileLimits.COLUMNS && coveredTo[column] >= row) {
            column++;
        }
        column = Math.max(column, number(cell, "index") - 1);
        int next = Math.min(
                column + Math.max(number(cell, "colspan"), number(cell, "mergeacross") + 1), FileLimits.COLUMNS);
        int down = Math.max(number(cell, "rowspan") - 1, number(cell, "mergedown"));
        if (down > 0) {
            Arrays.fill(coveredTo, Math.min(column, next), next, row + down);
        }
        String text = Text.tidy(cell.text());
        Element data = cell.firstElementChild();
        NumberText number = data != null && attribute(data, "type").equals("Number") ? NumberText.parse(text) : null;
        if (number != null && !Double.isNaN(number.withPoint())) {
            grid.number(column, number.withPoint());
        } else if (!text.isEmpty()) {
            grid.text(column, text);
        }
        return next;
    }

    private void endSheet() {
        Grid ended = grid.build(Grid.Form.SHEET);
        if (!ended.rows().isEmpty()) {
            sheets.add(ended);
        }
        if (row > 0) {
            Arrays.fill(coveredTo, 0);
        }
        row = 0;
    }

    private static String name(Element element) {
        return element.normalName().substring(element.normalName().indexOf(':') + 1);
    }

    private static String attribute(Element element, String name) {
        if (element.attributesSize() == 0) {
            return "";
        }
        String value = element.attributes().getIgnoreCase(name);
        return value.isEmpty() ? element.attributes().getIgnoreCase("ss:" + name) : value;
    }

    private static int number(Element element, String name) {
        String value = attribute(element, name).strip();
        return !value.isEmpty() && value.matches("\\d{1,7}") ? Integer.parseInt(value) : 0;
    }
}
