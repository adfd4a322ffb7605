package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Parquet, ODS and XML. The files under {@code written} come from other programs, by the script beside them. */
class FormatsTest {
    private static final String HEADER = "<t:table-row>" + text("Date") + text("A") + "</t:table-row>";

    private SampleFiles sample;

    @BeforeEach
    void folder(@TempDir Path folder) {
        sample = new SampleFiles(folder);
    }

    private static byte[] written(String name) throws IOException {
        try (InputStream in = FormatsTest.class.getResourceAsStream("written/" + name)) {
            return in.readAllBytes();
        }
    }

    private static Stream<String> writtenFiles() {
        return Stream.of(
                "pandas-snappy.parquet",
                "pandas-gzip-floats-unnamed-index.parquet",
                "pandas-brotli-tokyo.parquet",
                "pandas-lz4-int96.parquet",
                "pandas-small-pages.parquet",
                "pandas-two-levels.parquet",
                "pandas-long-with-lists.parquet",
                "pandas-differences.parquet",
                "fastparquet.parquet",
                "polars-sydney.parquet",
                "duckdb-wide-decimals.parquet",
                "duckdb-v2-zstd.parquet",
                "pandas.ods");
    }

    @ParameterizedTest
    @MethodSource("writtenFiles")
    void whatOtherProgramsWriteIsReadExactly(String name) throws IOException {
        PriceSet prices = SampleFiles.read(sample.write(name, written(name)));
        List<LocalDate> days = LocalDate.of(2024, 1, 1)
                .datesUntil(LocalDate.of(2025, 1, 1))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .limit(150)
                .toList();
        assertThat(prices.names()).containsExactly("Stocks", "Bonds");
        assertThat(prices.problems()).isEmpty();
        assertThat(prices.remarks()).noneMatch(remark -> remark.kind().isWorthChecking());
        assertThat(prices.get("Stocks").dates()).isEqualTo(days);
        assertThat(prices.get("Stocks").prices())
                .containsExactly(
                        IntStream.range(0, 150).mapToDouble(i -> 1000 + i / 4.0).toArray());
        assertThat(prices.get("Bonds").dates()).isEqualTo(days.subList(20, 150));
        assertThat(prices.get("Bonds").prices())
                .containsExactly(IntStream.range(20, 150)
                        .mapToDouble(i -> (999 - i) / 10.0)
                        .toArray());
    }

    @ParameterizedTest
    @MethodSource("writtenFiles")
    void aDamagedFileIsReadOrRefusedAndAHalfWrittenOneIsRefused(String name) throws IOException {
        byte[] whole = written(name);
        assertThatThrownBy(() -> SampleFiles.read(sample.write(name, Arrays.copyOf(whole, whole.length / 2))))
                .hasMessageContaining("damaged or incomplete");
        Random random = new Random(1);
        for (int round = 0; round < 15; round++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            try {
                assertThat(SampleFiles.read(sample.write(name, damaged)).series())
                        .isNotEmpty();
            } catch (UnreadableFileException refusal) {
                assertThat(refusal).hasMessageContaining(name);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"limit-rows.parquet, '1,048,576 rows'", "limit-unpacked.parquet, 128 MB"})
    void aSmallParquetFileThatStandsForTooMuchIsRefused(String name, String limit) {
        assertThatThrownBy(() -> SampleFiles.read(sample.write(name, written(name))))
                .hasMessageContaining("limit of " + limit);
    }

    private static String text(String text) {
        return "<t:table-cell><x:p>" + text + "</x:p></t:table-cell>";
    }

    private static String day(String rowAttributes, String cellAttributes) {
        return "<t:table-row " + rowAttributes
                + "><t:table-cell office:value-type='date' office:date-value='2024-01-12'>"
                + "<x:p>12/01/24</x:p></t:table-cell><t:table-cell office:value-type='currency' office:value='1.234' "
                + cellAttributes
                + "><office:annotation><x:p>checked</x:p></office:annotation><x:p>1,23 €</x:p></t:table-cell>"
                + "<t:table-cell t:number-columns-repeated='16000'/></t:table-row>";
    }

    private static String document(String body) {
        return "<office:document xmlns:office='o' xmlns:t='t' xmlns:x='x'>" + body + "</office:document>";
    }

    private Path ods(String body, String manifest) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("META-INF/manifest.xml"));
            zip.write(manifest.getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write(document(body).getBytes(StandardCharsets.UTF_8));
        }
        return sample.write("book.ods", bytes.toByteArray());
    }

    @Test
    void anOdsCellGivesItsStoredValueAndAHiddenSheetIsReadOnlyByName() throws IOException {
        String body = "<x:style x:name='off'><x:table-properties t:display='false'/></x:style>"
                + "<t:table t:name='Old' t:style-name='off'>" + HEADER.replace(">A<", ">B<") + day("", "")
                + "</t:table>"
                + "<t:table t:name='New'>" + HEADER + day("", "")
                + "<t:table-row t:number-rows-repeated='1048570'><t:table-cell/></t:table-row></t:table>";
        assertThat(SampleFiles.shown(SampleFiles.read(ods(body, "")))).isEqualTo("A 2024-01-12=1.234");
        assertThat(SampleFiles.read(ods(body, ""), "sheet", "Old").names()).containsExactly("B");
        assertThat(sample.clean(document(body))).as("flat ODS").isEqualTo("A 2024-01-12=1.234");
        assertThatThrownBy(() -> SampleFiles.read(ods(body, "<encryption-data/>")))
                .hasMessageContaining("password");
    }

    @Test
    void repeatsInAnOdsFileCountTowardsTheLimits() {
        assertThatThrownBy(() -> SampleFiles.read(
                        ods("<t:table>" + day("t:number-rows-repeated='999999999'", "") + "</t:table>", "")))
                .hasMessageContaining("limit of 1,048,576 rows");
        assertThatThrownBy(() -> SampleFiles.read(
                        ods("<t:table>" + day("", "t:number-columns-repeated='999999999'") + "</t:table>", "")))
                .hasMessageContaining("limit of 16,384 columns");
    }

    @Test
    void xmlExpandsNoEntityAndReadsNoOtherFile() {
        Path other = sample.write("other.txt", "Hidden");
        for (String entity : List.of("SYSTEM '" + other.toUri() + "'", "'Hidden'")) {
            String text = "<?xml version='1.0'?><!DOCTYPE a [<!ENTITY e " + entity + ">]>"
                    + "<a><r><fund>&e;</fund><date>2024-01-12</date><price>1.5</price></r></a>";
            assertThatThrownBy(() -> sample.read(text))
                    .hasMessageContaining("uses an entity")
                    .hasMessageNotContaining("Hidden");
        }
    }

    @Test
    void markupThatIsWrongOrPastALimitIsRefusedWithTheReason() {
        assertThatThrownBy(() -> sample.read("<a>\n<r><price>1.5</r></a>"))
                .hasMessageContaining("line 2: not valid XML");
        assertThatThrownBy(() -> sample.read("<error><text>Denied</text></error>"))
                .hasMessageContaining("no element");
        assertThatThrownBy(() -> sample.read("<a>".repeat(33) + "</a>".repeat(33)))
                .hasMessageContaining("limit of 32 levels");
        assertThatThrownBy(() -> sample.read("<table><tr><td>" + "<b>".repeat(200_000)))
                .hasMessageContaining("limit of 200,000 tags");
    }

    @Test
    void namesInMarkupHaveTheirEntitiesDecodedAndFollowTheDeclaredEncoding() {
        assertThat(sample.read("<table><tr><th>Date<th>S&eacute;curit&eacute; &amp; Co<tr><td>2024-01-12<td>1.5")
                        .names())
                .containsExactly("Sécurité & Co");
        String xml =
                "<?xml version='1.0' encoding='windows-1257'?><a><r fund='Žalias &amp; Ko' date='2024-01-12' price='1.5'/></a>";
        assertThat(SampleFiles.read(sample.write("a.xml", xml.getBytes(Charset.forName("windows-1257"))))
                        .names())
                .containsExactly("Žalias & Ko");
    }
}
