package io.regimewatch.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PricesCommandTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("fund.csv"), text);
    }

    @Test
    void printsCsvByDateAndNameWhichReadsBackTheSame() throws IOException {
        String csv = Invocation.of("prices", file("Datum;Z, acc;A\n15.01.2024;1.102,25;99,1\n12.01.2024;1.101,50;\n"))
                .result();
        assertThat(csv).isEqualTo("""
                date,instrument,price
                2024-01-12,"Z, acc",1101.5
                2024-01-15,A,99.1
                2024-01-15,"Z, acc",1102.25
                """);
        assertThat(Invocation.of("prices", file(csv)).result()).isEqualTo(csv);
        assertThat(Invocation.of(
                                "prices",
                                file(Invocation.of("prices", "--format", "json", file(csv))
                                        .result()))
                        .result())
                .isEqualTo(csv);
    }

    @Test
    void aSummaryHasALineForEachInstrument() throws IOException {
        assertThat(Invocation.of("prices", "--summary", "World=" + file("Date,Close\n2024-01-12,1.5\n2024-01-15,2\n"))
                        .result())
                .isEqualTo(
                        "instrument,prices,firstDate,firstPrice,lastDate,lastPrice\nWorld,2,2024-01-12,1.5,2024-01-15,2\n");
    }

    @Test
    void problemsGoToStandardErrorAndStrictMakesThemFatal() throws IOException {
        Path file = file("Date,A\n2024-01-12,1.5\n" + "2024-13-45,1.5\n".repeat(12) + "2024-01-15,2\n");
        Invocation lenient = Invocation.of("prices", file);
        assertThat(lenient.result()).hasLineCount(3);
        assertThat(lenient.err()).hasLineCount(11).contains("line 3: \"2024-13-45\" is not a date", "12 problems");
        Invocation strict = Invocation.of("prices", "--strict", file);
        assertThat(strict.exit()).isEqualTo(2);
        assertThat(strict.out()).isEmpty();
    }

    @Test
    void theFlagsThatErrorsNameSettleThem() throws IOException {
        Path file = file("Date;A\n01/02/2024;1,234\n");
        assertThat(Invocation.of("prices", file).exit()).isEqualTo(2);
        assertThat(Invocation.of("prices", "--date-order", "dmy", "--decimal", "comma", file)
                        .result())
                .endsWith("2024-02-01,A,1.234\n");
        assertThat(Invocation.of("prices", "--encoding", "klingon", file).err())
                .contains("--encoding", "no encoding is called \"klingon\"");
    }

    @Test
    void manyPricesArePrintedInPartsThatMakeOneWhole() throws IOException {
        StringBuilder text = new StringBuilder("Date");
        IntStream.range(0, 100).forEach(fund -> text.append(",F").append(fund));
        LocalDate.of(2010, 1, 1)
                .datesUntil(LocalDate.of(2010, 1, 1).plusDays(2_001))
                .forEach(day -> text.append('\n').append(day).append(",1.5".repeat(100)));
        Path file = file(text.toString());
        assertThat(Invocation.of("prices", file).result())
                .containsOnlyOnce("date,")
                .hasLineCount(200_101);
        assertThat(Invocation.of("prices", "--format", "json", file).json().size())
                .isEqualTo(200_100);
    }
}
