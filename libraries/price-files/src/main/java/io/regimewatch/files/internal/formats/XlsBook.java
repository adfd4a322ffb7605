package io.regimewatch.files.internal.formats;

import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.CellFormat;
import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.GridBuilder;
import io.regimewatch.files.internal.cells.Origin;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;

/** Reads a workbook in the format of Excel 97 to 2003. A formula gives the value that was saved with it. */
final class XlsBook {
    private final GridBuilder grid;
    private final boolean from1904;
    private final Map<Short, CellFormat> formats = new HashMap<>();

    private XlsBook(String file, boolean from1904) {
        this.grid = new GridBuilder(Origin.lines(file));
        this.from1904 = from1904;
    }

    static List<Grid> read(String file, byte[] bytes, SheetChoice choice) {
        if (bytes.length > FileLimits.XLS_BYTES) {
            throw FileLimits.exceededBytes(file, FileLimits.XLS_BYTES, "in an xls workbook; save it as xlsx or CSV");
        }
        try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(bytes), false)) {
            XlsBook reader = new XlsBook(file, book.getInternalWorkbook().isUsing1904DateWindowing());
            List<String> names = IntStream.range(0, book.getNumberOfSheets())
                    .mapToObj(book::getSheetName)
                    .toList();
            return choice.among(names, i -> book.isSheetHidden(i) || book.isSheetVeryHidden(i)).stream()
                    .map(index -> reader.read(book.getSheetAt(index)))
                    .toList();
        } catch (UnreadableFileException explained) {
            throw explained;
        } catch (EncryptedDocumentException locked) {
            throw new UnreadableFileException(
                    file, "the workbook is protected by a password; save it without one", locked);
        } catch (IOException | RuntimeException damaged) {
            throw new UnreadableFileException(
                    file, "the workbook is damaged or older than Excel 97; save it again as xlsx or CSV", damaged);
        }
    }

    private Grid read(Sheet sheet) {
        grid.startSheet(sheet.getSheetName());
        sheet.forEach(row -> {
            row.forEach(this::read);
            grid.endRow(row.getRowNum() + 1);
        });
        return grid.build(Grid.Form.SHEET);
    }

    private void read(Cell cell) {
        int column = cell.getColumnIndex();
        switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case NUMERIC -> {
                CellStyle style = cell.getCellStyle();
                formats.computeIfAbsent(style.getDataFormat(), id -> CellFormat.of(id, style.getDataFormatString()))
                        .set(grid, column, cell.getNumericCellValue(), from1904);
            }
            case STRING -> grid.text(column, cell.getStringCellValue());
            case BOOLEAN -> grid.text(column, String.valueOf(cell.getBooleanCellValue()));
            case ERROR ->
                grid.text(column, FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> {}
        }
    }
}
