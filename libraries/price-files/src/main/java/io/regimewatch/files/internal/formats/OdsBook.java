package io.regimewatch.files.internal.formats;

import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.CellFormat;
import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.GridBuilder;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Origin;
import io.regimewatch.files.internal.cells.Text;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads an OpenDocument spreadsheet, as LibreOffice saves it. A formula gives the value that was saved with it. */
final class OdsBook {
    private final String file;
    private final XMLStreamReader xml;
    private final GridBuilder grid;
    private final List<Grid> sheets = new ArrayList<>();
    private final Set<String> hiddenStyles = new HashSet<>();
    private final BitSet hidden = new BitSet();
    /** The cells of the current row that hold something, which the file may ask to repeat. */
    private final List<Cell> cells = new ArrayList<>();

    private String style = "";
    private long row;
    private long column;
    private int rowRepeats;

    /** A cell as its text and, if the file stores one, its number. */
    private record Cell(int column, String text, double number, CellFormat format) {}

    private OdsBook(String file, XMLStreamReader xml) {
        this.file = file;
        this.xml = xml;
        this.grid = new GridBuilder(Origin.lines(file));
    }

    static List<Grid> read(String file, Reader content, SheetChoice choice) {
        try {
            OdsBook book = new OdsBook(file, XmlInput.open(content));
            book.readAll();
            if (book.sheets.isEmpty()) {
                throw new UnreadableFileException(file, "an OpenDocument file without a table");
            }
            return choice
                    .among(
                            book.sheets.stream()
                                    .map(sheet -> sheet.origin().sheet())
                                    .toList(),
                            book.hidden::get)
                    .stream()
                    .map(book.sheets::get)
                    .toList();
        } catch (XMLStreamException damaged) {
            throw new UnreadableFileException(
                    file, "not a readable ODS workbook; save it again as ODS, xlsx or CSV", damaged);
        }
    }

    private void readAll() throws XMLStreamException {
        for (int depth = 0; xml.hasNext(); ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth += start(xml.getLocalName()) ? 1 : 0;
                refuseIfTooDeep(depth);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                end(xml.getLocalName());
            }
        }
    }

    private void refuseIfTooDeep(int depth) {
        if (depth > FileLimits.DEPTH) {
            throw FileLimits.exceeded(file, FileLimits.DEPTH, "levels of nesting");
        }
    }

    /** Takes an element's start, and tells whether the element is still open. */
    private boolean start(String name) throws XMLStreamException {
        switch (name) {
            case "style" -> style = attribute("name");
            case "table-properties" -> {
                if (attribute("display").equals("false") && hiddenStyles.size() < FileLimits.SHEETS) {
                    hiddenStyles.add(style);
                }
            }
            case "table" -> {
                grid.startSheet(attribute("name"));
                hidden.set(sheets.size(), hiddenStyles.contains(attribute("style-name")));
                row = 0;
            }
            case "table-row" -> {
                rowRepeats = repeats("number-rows-repeated");
                column = 0;
            }
            case "table-cell", "covered-table-cell" -> {
                readCell();
                return false;
            }
            default -> {}
        }
        return true;
    }

    private void end(String name) {
        if (name.equals("table")) {
            sheets.add(grid.build(Grid.Form.SHEET));
        } else if (name.equals("table-row")) {
            // A sheet ends with a million empty rows, written as one.
            for (int i = 1; i <= rowRepeats && !cells.isEmpty(); i++) {
                cells.forEach(this::set);
                grid.endRow((int) Math.min(row + i, Integer.MAX_VALUE));
            }
            row += rowRepeats;
            cells.clear();
        }
    }

    private void set(Cell cell) {
        if (Double.isNaN(cell.number())) {
            grid.text(cell.column(), cell.text());
        } else {
            cell.format().set(grid, cell.column(), cell.number(), false);
        }
    }

    private void readCell() throws XMLStreamException {
        int repeats = repeats("number-columns-repeated");
        NumberText value = NumberText.parse(attribute("value"));
        CellFormat format = attribute("value-type").equals("percentage") ? CellFormat.PERCENTAGE : CellFormat.NUMBER;
        String date = attribute("date-value");
        String formula = attribute("formula");
        String shown = Text.trim(shownText());
        String text = !date.isEmpty() ? date.replace("T00:00:00", "") : shown.isEmpty() ? Text.trim(formula) : shown;
        // A formula that failed is saved as 0, and shows its error.
        double number =
                value == null || shown.startsWith("#") || shown.startsWith("Err:") ? Double.NaN : value.withPoint();
        for (int i = 0; i < repeats && !(text.isEmpty() && Double.isNaN(number)); i++) {
            if (column + i >= FileLimits.COLUMNS || cells.size() >= FileLimits.COLUMNS) {
                throw FileLimits.exceeded(file, FileLimits.COLUMNS, "columns");
            }
            cells.add(new Cell((int) column + i, text, number, format));
        }
        column += repeats;
    }

    /** Reads to the end of a cell, and gives its text without its comment. */
    private String shownText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int asideFrom = Integer.MAX_VALUE;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                refuseIfTooDeep(++depth);
                String name = xml.getLocalName();
                asideFrom = depth == 2 && !name.equals("p") ? depth : asideFrom;
                text.append(depth < asideFrom && !name.equals("span") && !name.equals("a") ? " " : "");
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                asideFrom = depth-- == asideFrom ? Integer.MAX_VALUE : asideFrom;
            } else if (xml.isCharacters() && depth > 1 && depth < asideFrom) {
                text.append(xml.getText());
            }
            if (text.length() > FileLimits.RECORD_CHARACTERS) {
                throw FileLimits.exceeded(file, FileLimits.RECORD_CHARACTERS, "characters in a record");
            }
        }
        return text.toString();
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    private int repeats(String name) {
        String count = attribute(name);
        return !count.isEmpty() && count.matches("[1-9]\\d{0,8}") ? Integer.parseInt(count) : 1;
    }
}
