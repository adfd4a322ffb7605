package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutsTest {
    private SampleFiles sample;

    @BeforeEach
    void folder(@TempDir Path folder) {
        sample = new SampleFiles(folder);
    }

    static Stream<Named<String>> twoFunds() throws IOException {
        return SampleFiles.cases("two-funds.txt");
    }

    static Stream<Named<String>> oneFund() throws IOException {
        return SampleFiles.cases("one-fund.txt");
    }

    @ParameterizedTest
    @MethodSource("twoFunds")
    void everyShapeOfTwoFundsReadsAlike(String text) {
        assertThat(sample.clean(text)).as(text).isEqualTo(SampleFiles.TWO_FUNDS);
        assertThat(sample.clean("\uFEFF" + text.replace("\n", "\r\n"))).as(text).isEqualTo(SampleFiles.TWO_FUNDS);
    }

    @ParameterizedTest
    @MethodSource("oneFund")
    void everyShapeOfOneFundReadsAlike(String text) {
        assertThat(sample.clean(text)).as(text).isEqualTo(SampleFiles.ONE_FUND);
    }

    @Test
    void saysWhichPriceWasRead() {
        assertThat(sample.read("Date,Open,Close,Adj Close\n2024-01-12,1,2,3\n").notes())
                .singleElement()
                .asString()
                .contains("under \"Adj Close\", not Open, Close", "--price-column");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Low,Medium,High",
                "Growth,Value,Dividend",
                "2030,2040,2050",
                "High Yield,Total Return,Small Value",
                "USD,JPY,CHF",
                "A NAV,B NAV,C NAV",
                "Fund,Stock,Index",
                "Target Date 2030,Target Date 2040,Cash"
            })
    void fundsMayBeCalledLikeFieldsYearsOrCurrencies(String names) {
        assertThat(sample.read("Date," + names + "\n2024-01-12,20001,20002,20003\n2024-01-15,20005,20007,20009\n")
                        .names())
                .containsExactly(names.split(","));
    }

    @Test
    void amongManyTickersLowAndNavAreTickersToo() {
        String tickers = "AAA,BBB,CCC,DDD,EEE,FFF,LOW,NAV";
        assertThat(sample.read("Date," + tickers + "\n2024-01-12" + ",1.5".repeat(8))
                        .names())
                .containsExactly(tickers.split(","));
    }

    @Test
    void aTitleWithACommaIsNoHeader() {
        assertThat(sample.read("Prices, daily\n2024-01-12,1.5,2.5,3.5\n").names())
                .containsExactly("column 2", "column 3", "column 4");
    }

    @Test
    void returnsThatAreSeldomNegativeAreStillReturns() {
        String rows = IntStream.range(0, 60)
                .mapToObj(i -> LocalDate.of(2024, 1, 1).plusDays(i) + (i % 10 == 0 ? ",-0.3\n" : ",0.5\n"))
                .collect(Collectors.joining());
        assertThatThrownBy(() -> sample.read("Date,A\n" + rows)).hasMessageContaining("look like returns");
    }

    @Test
    void anotherColumnBesideAPriceIsReadOnlyIfAskedFor() {
        String text = "Date,NAV,World Index\n2024-01-12,1.5,2.5\n";
        assertThat(sample.clean(text)).isEqualTo("fund 2024-01-12=1.5");
        assertThat(sample.read(text).remarks()).extracting(Remark::kind).containsExactly(Remark.Kind.COLUMNS_LEFT_OUT);
        assertThat(sample.clean(text, "price-column", "all"))
                .isEqualTo("NAV 2024-01-12=1.5; World Index 2024-01-12=2.5");
    }

    @Test
    void withoutAHeaderTheFirstRowIsDataAndColumnsAreNumbered() {
        assertThat(sample.clean("\"Jan 12, 2024\",N/A,1.5\n\"Jan 15, 2024\",7.5,2.5\n"))
                .isEqualTo("column 2 2024-01-15=7.5; column 3 2024-01-12=1.5 2024-01-15=2.5");
    }

    @Test
    void codesAndShareClassesNameInstruments() {
        assertThat(sample.read("Fund code,Date,NAV\n101,2024-01-12,1.5\n102,2024-01-12,2.5\n")
                        .names())
                .containsExactly("101", "102");
        assertThat(sample.read(
                                "Date,Fund,Class,NAV\n2024-01-12,A,Acc,1.5\n2024-01-12,A,Inc,2.5\n2024-01-12,B,Acc,3.5\n2024-01-12,B,Inc,4.5\n")
                        .names())
                .containsExactly("A Acc", "A Inc", "B Acc", "B Inc");
    }

    @Test
    void aDayOfOneFundKeepsItsNameEvenIfThatMeansMissingElsewhere() {
        assertThat(sample.clean("date,instrument,price\n2024-01-12,NA,1.5\n")).isEqualTo("NA 2024-01-12=1.5");
        assertThat(sample.clean("date,instrument,price\n2024-01-12,2030,1.5\n")).isEqualTo("2030 2024-01-12=1.5");
        assertThat(sample.clean("date,instrument,price\n2024-01-12,2030,1.5\n2024-01-15,2040,2.5\n"))
                .isEqualTo("2030 2024-01-12=1.5; 2040 2024-01-15=2.5");
        assertThat(sample.clean("date,instrument,price\n2024-01-12,1.10,1.5\n2024-01-12,1.1,2.5\n"))
                .isEqualTo("1.10 2024-01-12=1.5; 1.1 2024-01-12=2.5");
    }

    @Test
    void flagsPickColumnsByHeadingOrNumber() {
        String text = "Booked,Valued,Label,Name,Open,Close\n2024-01-10,2024-01-12,X,Y,1.5,2.5\n";
        assertThat(sample.clean(text, "date-column", "valued", "price-column", "open", "instrument-column", "3"))
                .isEqualTo("X 2024-01-12=1.5");
        assertThat(sample.clean(text, "date-column", "1", "price-column", "6")).isEqualTo("Y 2024-01-10=2.5");
        assertThatThrownBy(() -> sample.read(text, "price-column", "Clsoe"))
                .hasMessageContainingAll("no column \"Clsoe\" for --price-column", "Open, Close");
    }

    @Test
    void aLongTableWithTwoUnknownColumnsNamesTheFlag() {
        assertThatThrownBy(() -> sample.read("date,fund,x,y\n2024-01-12,A,1.5,2.5\n2024-01-12,B,1.5,2.5\n"))
                .hasMessageContainingAll("x, y", "--price-column");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,stocks\n1990,0.1\n1991,-0.2\n",
                "month,stocks\n2024-01,10.5\n2024-02,10.6\n",
                "date,stocks\n2024-01-12,0.01\n2024-01-15,-0.02\n2024-01-16,-0.01\n",
                "date,stocks\n2024-01-12,1%\n2024-01-15,2%\n",
                "Date,Open,High,Low,Volume\n2024-01-12,1,2,1,100\n",
                "Date,Stocks,Bonds\n"
            })
    void otherTablesHoldNoDailyPrices(String text) {
        assertThatThrownBy(() -> sample.read(text))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContaining("fund.csv: holds no daily prices");
    }
}
