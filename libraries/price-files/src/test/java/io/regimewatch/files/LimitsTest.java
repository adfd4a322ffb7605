package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regimewatch.files.internal.cells.FileLimits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    private SampleFiles sample;

    @BeforeEach
    void folder(@TempDir Path folder) {
        sample = new SampleFiles(folder);
    }

    private void refused(String text, String message) {
        assertThatThrownBy(() -> sample.read(text))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContaining(message);
    }

    @Test
    void textPastALimitIsRefusedWithTheLimit() {
        refused(
                "Date,A\n2024-01-12," + "1".repeat(1_000_000),
                "line 2: more than the limit of 1,000,000 characters in a record");
        refused("Date" + ",A".repeat(16_384), "limit of 16,384 columns");
        refused("1\n".repeat(1_048_577), "limit of 1,048,576 rows");
        refused("Date," + "A".repeat(201) + "\n2024-01-12,1.5", "limit of 200 characters in the name");
        refused("[".repeat(33) + "1" + "]".repeat(33), "limit of 32 levels");
        refused("{\"a\":[" + "1,".repeat(2_000_000) + "1]}", "limit of 2,000,000 tokens");
        refused(
                IntStream.rangeClosed(0, 20_000)
                        .mapToObj(i -> "2024-01-12,F" + i + ",1.5\n")
                        .collect(Collectors.joining()),
                "limit of 20,000 instruments");
    }

    @Test
    void aLargeFileIsRefusedUnread() throws IOException {
        Path file = sample.folder().resolve("large.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(FileLimits.FILE_BYTES + 1L);
        }
        assertThatThrownBy(() -> SampleFiles.read(file)).hasMessageContaining("limit of 50 MB");
    }

    @Test
    void whatUnpacksToTooMuchIsRefused() throws IOException {
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzip)) {
            out.write(new byte[FileLimits.FILE_BYTES + 1]);
        }
        assertThatThrownBy(() -> SampleFiles.read(sample.write("a.gz", gzip.toByteArray())))
                .hasMessageContaining("limit of 50 MB");
        assertThatThrownBy(() -> SampleFiles.read(workbook("xl/sharedStrings.xml", "<si/>".repeat(7_000_000))))
                .hasMessageContaining("32 MB of strings");
        assertThatThrownBy(() -> SampleFiles.read(workbook("xl/worksheets/sheet1.xml", "<c/>".repeat(1_100_000))))
                .hasMessageContaining("4 MB in a row");
        assertThatThrownBy(() -> SampleFiles.read(workbook("xl/worksheets/sheet1.xml", "<c r=\"ZZZZZZ1\"/>")))
                .hasMessageContaining("16,384 columns");
    }

    private Path workbook(String part, String content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.putNextEntry(new ZipEntry(part));
            zip.write(content.getBytes(StandardCharsets.UTF_8));
        }
        return sample.write("a.xlsx", bytes.toByteArray());
    }
}
