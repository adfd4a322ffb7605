package io.regimewatch.presentation;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Tables as CSV, with keys as headings, numbers in full, and nothing that a spreadsheet would run as a formula. */
public final class CsvForm {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private CsvForm() {}

    public static String of(Table whole) {
        Table table = whole.forPrograms();
        StringBuilder csv = new StringBuilder();
        try {
            FORMAT.printRecord(
                    csv,
                    table.columns().stream().map(column -> inert(column.key())).toArray());
            for (List<Cell> row : table.rows()) {
                FORMAT.printRecord(csv, row.stream().map(CsvForm::field).toArray());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return csv.toString();
    }

    /** The CSV as a file to open in a spreadsheet, which takes it for UTF-8 only if it starts with a byte order mark. */
    public static byte[] download(Table table) {
        String csv = of(table);
        return (csv.chars().allMatch(c -> c < 128) ? csv : "\uFEFF" + csv).getBytes(StandardCharsets.UTF_8);
    }

    private static String field(Cell cell) {
        if (cell instanceof Cell.Text text) {
            return inert(text.value());
        }
        if (cell instanceof Cell.Real real) {
            BigDecimal exact = BigDecimal.valueOf(real.value()).stripTrailingZeros();
            return Math.abs(exact.scale()) > 30 ? Double.toString(real.value()) : exact.toPlainString();
        }
        JsonNode value = JsonForm.value(cell);
        return value.isNull() ? "" : value.asText();
    }

    /** An apostrophe makes a spreadsheet keep a cell as text. Some skip leading blanks, so those hide nothing. */
    private static String inert(String text) {
        String visible = text.stripLeading();
        return !visible.isEmpty() && "=+-@".indexOf(visible.charAt(0)) >= 0 ? "'" + text : text;
    }
}
