package io.regimewatch.files.internal.formats;

import io.regimewatch.files.ReadOptions;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.Grid;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;

/** Opens a file by what it holds, whatever its name says: providers serve text and web pages as {@code .xls}. */
public final class Grids {
    private Grids() {}

    /** The file's tables: at least one, and none of them empty. */
    public static List<Grid> read(Path path, ReadOptions options, Consumer<String> notes) {
        String file = path.toString();
        List<Grid> grids =
                open(file, unpacked(file, FileBytes.read(path, FileLimits.FILE_BYTES)), options, notes).stream()
                        .filter(grid -> !grid.rows().isEmpty())
                        .toList();
        if (grids.isEmpty()) {
            throw new UnreadableFileException(
                    file, options.sheet() == null ? "the file is empty" : "the sheet is empty");
        }
        return grids;
    }

    private static byte[] unpacked(String file, byte[] bytes) {
        try {
            if (FileBytes.startsWith(bytes, 0x1F, 0x8B)) {
                try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                    return FileBytes.read(in, file, FileLimits.FILE_BYTES);
                }
            }
            return isZip(bytes) ? ZipArchive.onlyFileOrWorkbook(file, bytes) : bytes;
        } catch (IOException damaged) {
            throw new UnreadableFileException(file, "the archive or workbook is damaged or incomplete", damaged);
        }
    }

    private static boolean isZip(byte[] bytes) {
        return FileBytes.startsWith(bytes, 'P', 'K', 3, 4);
    }

    private static List<Grid> open(String file, byte[] bytes, ReadOptions options, Consumer<String> notes) {
        SheetChoice sheets = new SheetChoice(file, options.sheet());
        if (isZip(bytes)) {
            return workbook(file, bytes, sheets);
        }
        if (FileBytes.startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            return XlsBook.read(file, bytes, sheets);
        }
        if (FileBytes.startsWith(bytes, 'P', 'A', 'R', '1') || isEncryptedParquet(bytes)) {
            return List.of(ParquetFile.read(file, bytes, notes));
        }
        if (FileBytes.startsWith(bytes, '%', 'P', 'D', 'F')) {
            throw new UnreadableFileException(file, "PDF files are not read; export the table as CSV or xlsx");
        }
        String text = new Decoder(file, "name its encoding with --encoding", notes).decode(bytes, options.encoding());
        Optional<Markup> markup = Markup.of(text);
        if (markup.isEmpty()) {
            return List.of(JsonText.isJson(file, text) ? JsonText.read(file, text) : DelimitedText.read(file, text));
        }
        return switch (markup.get()) {
            case HTML -> MarkupTables.ofHtml(file, text, sheets);
            case EXCEL_XML -> MarkupTables.ofExcelXml(file, text, sheets);
            case FLAT_ODS -> OdsBook.read(file, new StringReader(text.strip()), sheets);
            case XML_RECORDS -> List.of(XmlRecords.read(file, text.strip(), notes));
        };
    }

    private static boolean isEncryptedParquet(byte[] bytes) {
        return FileBytes.startsWith(bytes, 'P', 'A', 'R', 'E')
                && FileBytes.startsWith(Arrays.copyOfRange(bytes, bytes.length - 4, bytes.length), 'P', 'A', 'R', 'E');
    }

    private static List<Grid> workbook(String file, byte[] bytes, SheetChoice sheets) {
        try {
            ZipArchive.refuseIfTooLarge(file, bytes);
            return ZipArchive.ifOpenDocument(file, bytes, content -> OdsBook.read(file, content, sheets))
                    .orElseGet(() -> XlsxBook.read(file, bytes, sheets));
        } catch (IOException damaged) {
            throw new UnreadableFileException(file, "the archive or workbook is damaged or incomplete", damaged);
        }
    }
}
