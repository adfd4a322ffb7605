package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
    private SampleFiles sample;

    @BeforeEach
    void folder(@TempDir Path folder) {
        sample = new SampleFiles(folder);
    }

    private static byte[] file(String header, String encoding) {
        return (header + "\r2024-01-12;1,5\r").getBytes(Charset.forName(encoding));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkSettlesItWhateverTheFlagSays(String encoding) {
        PriceSet prices = SampleFiles.read(
                sample.write("a.csv", file("\uFEFFDate;Société €", encoding)), "encoding", "ISO-8859-2");
        assertThat(SampleFiles.shown(prices)).isEqualTo("Société € 2024-01-12=1.5");
        assertThat(prices.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-16LE,Date,Société", "UTF-16BE,Date,Société", "windows-1252,Date,Société Générale €",
                "windows-1252,Päivä,Säästö", "windows-1252,Data,Ações",
        "windows-1250,Data,Fundusz Zrównoważony", "windows-1251,Дата,Фонд акций", "windows-31j,日付,国内株式",
                "GB18030,日期,股票基金", "x-windows-949,날짜,주식형"
    })
    void otherEncodingsAreInferred(String encoding, String date, String name) {
        assertThat(SampleFiles.read(sample.write("a.csv", file(date + ";" + name, encoding)))
                        .names())
                .containsExactly(name);
    }

    @Test
    void anInferredCodePageIsNotedAndTheFlagOverridesIt() {
        Path file = sample.write("a.csv", file("Data;Akcijų", "windows-1257"));
        assertThat(SampleFiles.read(file).notes()).singleElement().asString().contains("windows-1252", "--encoding");
        assertThat(SampleFiles.read(file, "encoding", "windows-1257").names()).containsExactly("Akcijų");
        assertThatThrownBy(() -> SampleFiles.read(file, "encoding", "UTF-8"))
                .hasMessageContaining("line 1: not valid UTF-8");
    }

    @Test
    void aStrayByteDoesNotSpoilTheRestOfUtf8() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(file("Date;Société", "UTF-8"));
        bytes.write(0xA9);
        assertThat(SampleFiles.read(sample.write("a.csv", bytes.toByteArray())).names())
                .containsExactly("Société");
    }

    @Test
    void aPackedFileIsUnpacked() throws IOException {
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzip)) {
            out.write(file("Date;Close", "UTF-8"));
        }
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zip)) {
            out.putNextEntry(new ZipEntry("inner.csv"));
            out.write(file("Date;Close", "UTF-8"));
        }
        assertThat(SampleFiles.shown(SampleFiles.read(sample.write("a.csv.gz", gzip.toByteArray()))))
                .isEqualTo("a 2024-01-12=1.5");
        assertThat(SampleFiles.shown(SampleFiles.read(sample.write("a.zip", zip.toByteArray()))))
                .isEqualTo("a 2024-01-12=1.5");
    }

    @Test
    void whatIsNoTableIsCalledWhatItIs() {
        assertThatThrownBy(() -> sample.read(" \n")).hasMessageEndingWith("fund.csv: the file is empty");
        assertThatThrownBy(() -> sample.read("%PDF-1.7")).hasMessageContaining("PDF");
        assertThatThrownBy(() -> sample.read("<!DOCTYPE html><p>Please sign in"))
                .hasMessageContaining("did the download fail?");
        assertThatThrownBy(() -> sample.read("\1\2\3\4\5 x")).hasMessageContaining("not a text file");
        assertThatThrownBy(() -> sample.read("PK\3\4 cut short")).hasMessageContaining("damaged or incomplete");
        assertThatThrownBy(() -> sample.read("[\n{\"date\": }]")).hasMessageContaining("line 2: not valid JSON");
        assertThatThrownBy(() -> SampleFiles.read(sample.folder())).hasMessageContaining("a folder");
        assertThatThrownBy(() -> SampleFiles.read(sample.folder().resolve("x.csv")))
                .hasMessageEndingWith("x.csv: no such file");
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, Date, 稳健养老, 股票型",
        "GBK, 日期, 沪深300, 国债",
        "GBK, Date, 朱镕混合, 平衡",
        "Big5, Date, 穩健型, 積極型",
        "x-windows-949, Date, 주식형, 채권형",
        "x-windows-949, 기준일자, 똠방각하 연금, 안정형",
        "x-windows-874, วันที่, หุ้น, ตราสารหนี้"
    })
    void aFewNamesTellAnEasternCodePage(String encoding, String date, String one, String other) {
        String text = String.join(",", date, one, other) + "\n2024-01-12,1.5,2.5\n";
        assertThat(SampleFiles.read(sample.write("a.csv", text.getBytes(Charset.forName(encoding))))
                        .names())
                .containsExactly(one, other);
    }

    @Test
    void cp949IsTheCodePageOfWindows() {
        Path file = sample.write("a.csv", "Date,똠\n2024-01-12,1.5\n".getBytes(Charset.forName("x-windows-949")));
        assertThat(SampleFiles.read(file, "encoding", "CP949").names()).containsExactly("똠");
    }
}
