package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeveralFilesTest {
    private SampleFiles sample;

    @BeforeEach
    void folder(@TempDir Path folder) {
        sample = new SampleFiles(folder);
    }

    private static PriceSet read(ReadOptions options, Object... arguments) {
        return PriceReader.read(
                Arrays.stream(arguments)
                        .map(String::valueOf)
                        .map(PriceSource::parse)
                        .toList(),
                options);
    }

    @Test
    void filesOfAnyLayoutMakeOneSet() {
        PriceSet prices = read(
                ReadOptions.DEFAULT,
                "Stocks=" + sample.write("download (1).csv", "Date,Open,Close\n2024-01-12,1,1101.5\n"),
                sample.write("Bonds.csv", "Date,NAV\n2024-01-12,99.2\n"),
                sample.write("later.csv", "Date;STOCKS;bonds\n15.01.2024;1102,25;99,1\n"));
        assertThat(SampleFiles.shown(prices)).isEqualTo(SampleFiles.TWO_FUNDS);
    }

    @Test
    void filesThatDisagreeAreBothNamed() {
        PriceSet prices = read(
                ReadOptions.DEFAULT,
                sample.write("a.csv", "Date,A\n2024-01-12,1.5\n2024-01-15,2\n"),
                sample.write("b.csv", "Date,A\n2024-01-12,1.6\n"));
        assertThat(prices.problems()).singleElement().asString().contains("a.csv, line 2", "b.csv, line 2");
    }

    @Test
    void aColumnFlagPassesOverFilesWithoutTheColumn() {
        PriceSet prices = read(
                SampleFiles.options("price-column", "Close"),
                sample.write("a.csv", "Date,Close,Adj Close\n2024-01-12,2,1\n"),
                sample.write("b.csv", "Date,B\n2024-01-12,3\n"));
        assertThat(SampleFiles.shown(prices)).isEqualTo("a 2024-01-12=2; B 2024-01-12=3");
        assertThat(prices.notes()).singleElement().asString().contains("b.csv", "--price-column was not applied");
    }

    @Test
    void equalsSignsMayStandInNamesAndFiles() {
        Path file = sample.write("EURUSD=X.csv", "");
        assertThat(PriceSource.parse(file.toString())).isEqualTo(PriceSource.of(file));
        assertThat(PriceSource.parse("GC=F=" + file)).isEqualTo(new PriceSource("GC=F", file));
        assertThatThrownBy(() -> PriceSource.parse("A=")).hasMessageContaining("NAME=FILE");
    }

    @Test
    void aNameForAFileOfSeveralInstrumentsIsRefused() {
        Path file = sample.write("a.csv", "Date,A,B\n2024-01-12,1.5,2.5\n");
        assertThatThrownBy(() -> read(ReadOptions.DEFAULT, "X=" + file))
                .hasMessageContainingAll("A, B", "--price-column");
        assertThat(SampleFiles.shown(read(SampleFiles.options("price-column", "b"), "X=" + file)))
                .isEqualTo("X 2024-01-12=2.5");
    }

    @Test
    void namesMatchWithoutCaseOrSpacesAndAMisspeltOneGetsTheList() {
        PriceSet prices = sample.read("Date,C Fund,Café\n2024-01-12,1.5,2.5\n");
        assertThat(prices.get(" cFUND").name()).isEqualTo("C Fund");
        assertThat(prices.find("cafe\u0301")).isPresent();
        assertThatThrownBy(() -> prices.get("C Fnud"))
                .hasMessage("no prices for \"C Fnud\"; the files hold: C Fund, Café");
    }

    @Test
    void aLoneInstrumentAnswersToItsFileAndToItsTicker() {
        PriceSet prices = sample.read("Price,Close,Open\nTicker,^EX,^EX\nDate,,\n2024-01-12,1.5,2.5\n");
        assertThat(prices.names()).containsExactly("fund");
        assertThat(prices.get("^ex")).isSameAs(prices.get("fund"));
    }
}
