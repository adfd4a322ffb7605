package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadRowsTest {
    private static final List<String> GOOD =
            List.of("Date,Stocks,Bonds", "2024-01-12,1101.5,99.2", "2024-01-15,1102.25,99.1");

    private SampleFiles sample;

    @BeforeEach
    void folder(@TempDir Path folder) {
        sample = new SampleFiles(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
            2024-02-30,1100.5,99.5       ! "2024-02-30" is not a date
            0224-01-16,1100.5,99.5       ! "0224-01-16" is not a date
            202401160,1100.5,99.5        ! "202401160" is not a date
            oops,1100.5,99.5             ! "oops" is not a date
            not a date,1100.5,99.5       ! "not a date" is not a date
            ,1100.5,99.5                 ! the row has no date
            2024-01-16,abc,              ! "abc" is not a number (Stocks)
            2024-01-16,Infinity,         ! "Infinity" is not a number
            2024-01-16,1e999,            ! "1e999" is not a number
            2024-01-16,-5.5,             ! "-5.5" is not a price (Stocks)
            2024-01-16,"1100,5",         ! "1100,5" does not fit the column's decimal point
            2024-01-16,1,100.5,99.5      ! has 4 cells where 3 are expected
            2024-01-16,99.5              ! has 2 cells where 3 are expected
            2024-01-16;1100.5;99.5       ! is not a date
            2024-01-16,"1100.5,          ! is not a number
            2024-01-16,0,                ! 0 is not a price (Stocks)
            """)
    void oneBadRowIsNamedWhereverItStandsAndLosesNoOther(String bad, String cause) {
        for (int at = 1; at <= GOOD.size(); at++) {
            List<String> lines = new ArrayList<>(GOOD);
            lines.add(at, bad);
            PriceSet prices = sample.read(String.join("\n", lines));
            assertThat(SampleFiles.shown(prices)).as("%s", lines).isEqualTo(SampleFiles.TWO_FUNDS);
            assertThat(prices.problems())
                    .as("%s", lines)
                    .singleElement()
                    .asString()
                    .contains("fund.csv, line " + (at + 1) + ": ", cause);
        }
    }

    @Test
    void anOpenQuoteDoesNotSwallowTheRowsUpToTheNextQuote() {
        PriceSet prices =
                sample.read("Date,A\r\n2024-01-10,\"1.5\r\n2024-01-11,2.5\r\n2024-01-12,\"3.5\"\r\n2024-01-15,x\r\n");
        assertThat(SampleFiles.shown(prices)).isEqualTo("A 2024-01-11=2.5 2024-01-12=3.5");
        assertThat(prices.problems())
                .extracting(Problem::place)
                .map(place -> place.replaceAll(".*, ", ""))
                .containsExactly("line 2", "line 5");
    }

    @Test
    void linesAreCountedThroughEmptyLinesAndCellsOfSeveralLines() {
        PriceSet prices = sample.read("\nDate,\"Stock\nfund\"\n\n2024-01-12,1.5\n2024-01-15,x\n");
        assertThat(prices.names()).containsExactly("Stock fund");
        assertThat(prices.problems()).singleElement().asString().contains("line 6");
    }

    @Test
    void aBadJsonLineLosesNoOther() {
        PriceSet prices = sample.read(
                "{\"date\":\"2024-01-12\",\"A\":1.5}\n{\"date\":\"2024-01-1\n{\"date\":\"2024-01-16\",\"A\":2.5}\n");
        assertThat(SampleFiles.shown(prices)).isEqualTo("A 2024-01-12=1.5 2024-01-16=2.5");
        assertThat(prices.problems()).singleElement().asString().contains("line 2", "not valid JSON");
    }

    @Test
    void aDateWithTwoPricesIsReportedAndLeftOutButAPlainRepeatIsNot() {
        PriceSet prices = sample.read(
                "Date,A,B,C\n2024-01-12,1.5,2.5,9\n2024-01-12,1.6,2.6,9\n2024-01-15,1.7,2.7,8\n2024-01-15,1.70,2.7,8\n");
        assertThat(SampleFiles.shown(prices))
                .isEqualTo("A 2024-01-15=1.7; B 2024-01-15=2.7; C 2024-01-12=9 2024-01-15=8");
        assertThat(prices.problems())
                .singleElement()
                .asString()
                .contains("line 2: 2024-01-12 stands twice", "1.5 here and 1.6 in line 3", "1 other instrument");
    }

    @Test
    void zerosBeforeTheFirstPriceAreMissingInEitherOrderOfRows() {
        assertThat(sample.clean("Date,A\n2024-01-16,1.5\n2024-01-15,0\n2024-01-12,0.00\n"))
                .isEqualTo("A 2024-01-16=1.5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "null", "N/A", "NA", "NaN", ".", "-", "--", "–", "#N/A", "#N/A N/A", "n.d.", "None", "$ -"})
    void aMissingValueIsNoProblem(String missing) {
        assertThat(sample.clean("Date,A\n2024-01-12," + missing + "\n2024-01-15,1.5\n"))
                .isEqualTo("A 2024-01-15=1.5");
    }

    @Test
    void decimalCommasWithoutQuotesAreRefusedRatherThanCutOff() {
        assertThatThrownBy(() -> sample.read("Date,Price\n2024-01-12,10,5\n2024-01-15,10,6\n"))
                .hasMessageContaining("3 cells where 2 are expected");
    }

    @Test
    void problemsAreCountedBeyondThoseKept() {
        StringBuilder text = new StringBuilder("Date,A,B\n");
        LocalDate.of(2010, 1, 1)
                .datesUntil(LocalDate.of(2015, 1, 1))
                .forEach(day -> text.append(day).append(day.getYear() == 2010 ? ",1.5,2.5\n" : ",1.5,x\n"));
        PriceSet prices = sample.read(text.toString());
        assertThat(prices.problemCount()).isEqualTo(1461);
        assertThat(prices.problems()).hasSize(1000);
    }

    @Test
    void monthlyStretchesAndLongGapsArePointedOut() {
        String dates = "2023-01-31 2023-02-28 2023-03-31 2023-04-28 2023-05-01 2023-05-02 2023-07-03 2023-07-04";
        assertThat(sample.read("Date,A\n" + dates.replace(" ", ",1.5\n") + ",1.5\n")
                        .notes())
                .containsExactly(
                        "A: the prices from 2023-01-31 to 2023-04-28 are monthly; the model takes each step for one day; use daily prices, or leave these out.",
                        "A: no prices between 2023-05-02 and 2023-07-03, 62 days; one return covers the gap; add the missing prices if there are any.");
    }

    @Test
    void midnightsThatWereMovedToUtcArePointedOut() {
        String rows = LocalDate.of(2024, 1, 1)
                .datesUntil(LocalDate.of(2024, 4, 1))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .map(day -> day.minusDays(1) + "T23:00:00Z,1.5\n")
                .collect(Collectors.joining());
        assertThat(sample.read("Date,A\n" + rows).notes())
                .singleElement()
                .asString()
                .contains("a day early", "moved to the next day", "--zone");
    }
}
