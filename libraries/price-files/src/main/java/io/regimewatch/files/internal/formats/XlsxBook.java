package io.regimewatch.files.internal.formats;

import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.CellFormat;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.GridBuilder;
import io.regimewatch.files.internal.cells.Origin;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads an xlsx workbook. A formula gives the value that was saved with it. */
final class XlsxBook {
    private final GridBuilder grid;
    private final boolean from1904;
    private final Map<Integer, CellFormat> formats = new HashMap<>();

    private XlsxBook(String file, boolean from1904) {
        this.grid = new GridBuilder(Origin.lines(file));
        this.from1904 = from1904;
    }

    static List<Grid> read(String file, byte[] bytes, SheetChoice choice) {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            XlsxBook reader = new XlsxBook(file, book.isDate1904());
            List<Sheet> sheets = book.getSheets().toList();
            List<Grid> grids = new ArrayList<>();
            for (int index : choice.among(sheets.stream().map(Sheet::getName).toList(), i -> isHidden(sheets.get(i)))) {
                grids.add(reader.read(sheets.get(index)));
            }
            return grids;
        } catch (UnreadableFileException explained) {
            throw explained;
        } catch (IOException | RuntimeException damaged) {
            throw new UnreadableFileException(
                    file, "not a readable xlsx workbook; save it again as xlsx or CSV", damaged);
        }
    }

    private static boolean isHidden(Sheet sheet) {
        return sheet.getVisibility() == SheetVisibility.HIDDEN || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
    }

    private Grid read(Sheet sheet) throws IOException {
        grid.startSheet(sheet.getName());
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            rows.forEach(row -> {
                row.stream().filter(Objects::nonNull).forEach(this::read);
                grid.endRow(row.getRowNum());
            });
        }
        return grid.build(Grid.Form.SHEET);
    }

    private void read(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
            formats.computeIfAbsent(id, unseen -> CellFormat.of(id, cell.getDataFormatString()))
                    .set(grid, cell.getColumnIndex(), number.doubleValue(), from1904);
            return;
        }
        String text = value != null ? value.toString() : Objects.requireNonNullElse(cell.getRawValue(), "");
        if (!text.isEmpty()) {
            grid.text(cell.getColumnIndex(), text);
        } else if (value == null && cell.getFormula() != null) {
            grid.text(cell.getColumnIndex(), "=" + cell.getFormula());
        }
    }
}
