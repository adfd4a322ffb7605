package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regimewatch.files.internal.cells.CellFormat;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.GridBuilder;
import io.regimewatch.files.internal.cells.Origin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbooksTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 15);

    private SampleFiles sample;

    @BeforeEach
    void folder(@TempDir Path folder) {
        sample = new SampleFiles(folder);
    }

    private Path xlsx(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            content.accept(book);
        }
        return sample.write("book.xlsx", bytes.toByteArray());
    }

    /** A table that starts in B3. */
    private static Worksheet prices(Worksheet sheet, int step, double... closes) {
        sheet.value(2, 1, "Date");
        sheet.value(2, 2, "Close");
        for (int i = 0; i < closes.length; i++) {
            sheet.value(3 + i, 1, MONDAY.plusDays((long) step * i));
            sheet.style(3 + i, 1).format("dd/mm/yyyy").set();
            sheet.value(3 + i, 2, closes[i]);
        }
        return sheet;
    }

    @Test
    void storedDatesAndNumbersAreNeverAmbiguous() throws IOException {
        Path file = xlsx(book -> prices(book.newWorksheet("Sheet1"), 1, 1.234, 1.235));
        assertThat(SampleFiles.shown(SampleFiles.read(file, "decimal", "COMMA")))
                .isEqualTo("book 2024-01-15=1.234 2024-01-16=1.235");
    }

    @Test
    void theDailySheetIsChosenAndNamed() throws IOException {
        Path file = xlsx(book -> {
            book.newWorksheet("Notes").value(0, 0, "Synthetic prices");
            prices(book.newWorksheet("Weekly"), 7, 1, 2, 3);
            prices(book.newWorksheet("Daily"), 1, 4, 5);
        });
        PriceSet prices = SampleFiles.read(file);
        assertThat(SampleFiles.shown(prices)).isEqualTo("book 2024-01-15=4 2024-01-16=5");
        assertThat(prices.notes())
                .singleElement()
                .asString()
                .contains("read the sheet \"Daily\"", "not \"Weekly\"", "--sheet");
        assertThat(SampleFiles.read(file, "sheet", "weekly").get("book").prices())
                .containsExactly(1, 2, 3);
        assertThat(SampleFiles.read(file, "sheet", "2").get("book").prices()).containsExactly(1, 2, 3);
        assertThatThrownBy(() -> SampleFiles.read(file, "sheet", "Montly"))
                .hasMessageContaining("it has: Notes, Weekly, Daily");
    }

    @Test
    void allSheetsMakeAnInstrumentEach() throws IOException {
        Path file = xlsx(book -> {
            prices(book.newWorksheet("Fund 1"), 1, 1, 2);
            prices(book.newWorksheet("Bonds"), 1, 4, 5);
        });
        assertThat(SampleFiles.shown(SampleFiles.read(file, "sheet", "all")))
                .isEqualTo("Fund 1 2024-01-15=1 2024-01-16=2; Bonds 2024-01-15=4 2024-01-16=5");
    }

    @Test
    void aBadCellIsNamedBySheetAndRow() throws IOException {
        Path file = xlsx(book -> prices(book.newWorksheet("Daily"), 1, 1, 2).value(4, 2, "tbc"));
        assertThat(SampleFiles.read(file).problems())
                .singleElement()
                .asString()
                .endsWith("book.xlsx, sheet \"Daily\", row 5: \"tbc\" is not a number");
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsReported() throws IOException {
        Path file = xlsx(book -> prices(book.newWorksheet("Daily"), 1, 1, 2).formula(4, 2, "C4*2"));
        assertThat(SampleFiles.read(file).problems()).singleElement().asString().contains("\"=C4*2\" is not a number");
    }

    @Test
    void aPercentageInASheetIsAShare() throws IOException {
        Path file = xlsx(book -> {
            Worksheet sheet = book.newWorksheet("Holdings");
            sheet.value(0, 0, "Weight");
            sheet.value(1, 0, 0.12345);
            sheet.style(1, 0).format("0.0%").set();
        });
        assertThat(SmallTable.read(file, List.of("weight"), ReadOptions.DEFAULT, note -> {})
                        .get("weight")
                        .number(0))
                .isEqualTo(0.12345);
    }

    @Test
    void theOldFormatReadsWithItsFormulas() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet("Kurse");
            HSSFRow header = sheet.createRow(0);
            header.createCell(0).setCellValue("Datum");
            header.createCell(1).setCellValue("Aktien");
            HSSFRow row = sheet.createRow(1);
            HSSFCell date = row.createCell(0);
            date.setCellValue(MONDAY);
            date.setCellStyle(book.createCellStyle());
            date.getCellStyle().setDataFormat((short) 14);
            row.createCell(1).setCellFormula("3/2");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            assertThat(SampleFiles.shown(SampleFiles.read(sample.write("book.xls", bytes.toByteArray()))))
                    .isEqualTo("Aktien 2024-01-15=1.5");
        }
    }

    @Test
    void theDateSystemOf1904IsFourYearsLater() {
        GridBuilder grid = new GridBuilder(Origin.lines("book"));
        CellFormat.of(164, "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy").set(grid, 0, 43_844, true);
        CellFormat.of(165, "#,##0.00\\ \"USD\";[Red]0").set(grid, 1, 43_844, true);
        grid.endRow(1);
        assertThat(grid.build(Grid.Form.SHEET).rows().get(0).cells()).containsExactly("2024-01-15", "43844");
    }
}
