package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regimewatch.files.internal.cells.DateText;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    private SampleFiles sample;

    @BeforeEach
    void folder(@TempDir Path folder) {
        sample = new SampleFiles(folder);
    }

    private PriceSet column(String dates, String... flags) {
        return sample.read("Date\tA\n" + dates.replace("|", "\t1.5\n") + "\t1.5\n", flags);
    }

    private List<String> days(String dates, String... flags) {
        return column(dates, flags).get("A").dates().stream()
                .map(LocalDate::toString)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2023-03-14",
                "2023/3/14",
                "2023.03.14.",
                "2023. 3. 14.",
                "20230314",
                "14032023",
                "14/03/2023",
                "3/14/2023",
                "14.3.23",
                "03-14-23",
                "14-Mar-23",
                "14MAR2023",
                "Mar 14, 2023",
                "Mar. 14 '23",
                "Tuesday, March 14th, 2023",
                "2023-Mar-14",
                "14. März 2023",
                "14. Mrz 23",
                "mar, 14 mar 2023",
                "14 de marzo de 2023",
                "14 mars 2023",
                "14 marca 2023",
                "14 maart 2023",
                "14. maaliskuuta 2023",
                "14 марта 2023 г.",
                "2023年3月14日",
                "2023/03/14(火)",
                "2023년 3월 14일",
                "2023-03-14T00:00:00+01:00",
                "2023-03-14 23:59:59.123456-0800",
                "2023-03-14T00:00:00Z",
                "2023-03-14T00:00+01:00[Europe/Paris]",
                "2023-03-14+01:00",
                "3/14/2023 4:00:00 PM",
                "14.03.2023 17.30.00",
                "14.03.2023, 17:30 Uhr",
                "Tue Mar 14 00:00:00 CET 2023",
                "Tue, 14 Mar 2023 16:00:00 GMT",
                "Tue Mar 14 2023 00:00:00 GMT+0100 (Central European Standard Time)",
                "14MAR2023:00:00:00",
                "20230314 16:00:00",
                "20230314T160000Z",
                "20230314160000",
                "44999",
                "44999,75",
                "1678802400",
                "1678802400000",
                "1678802400000000000",
                "/Date(1678802400000)/",
                "'2023-03-14"
            })
    void theUsualSpellingsGiveTheDayThatTheWriterSaw(String date) {
        assertThat(days(date)).containsExactly("2023-03-14");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2023-02-29",
                "2023-13-01",
                "2023-03",
                "Mar 2023",
                "2023",
                "Q1 2023",
                "As of 2023-03-14",
                "1,234.56",
                "10,5,20",
                "16:00:00",
                "L 2030",
                "1-3 Jan 2023"
            })
    void otherThingsAreNoDates(String text) {
        assertThat(DateText.parse(text)).isNull();
    }

    @Test
    void oneLateDayDecidesTheWholeColumn() {
        assertThat(days("01/02/2024|02/02/2024|13/02/2024")).containsExactly("2024-02-01", "2024-02-02", "2024-02-13");
        assertThat(days("01/02/2024|01/03/2024|01/13/2024")).containsExactly("2024-01-02", "2024-01-03", "2024-01-13");
    }

    @Test
    void aColumnThatCannotDecideNamesTheFlag() {
        assertThatThrownBy(() -> days("01/02/2024|01/03/2024"))
                .hasMessageContainingAll(
                        "line 2",
                        "\"01/02/2024\"",
                        "2024-02-01 with --date-order dmy",
                        "2024-01-02 with --date-order mdy");
        assertThat(days("01/02/2024|01/03/2024", "date-order", "MDY")).containsExactly("2024-01-02", "2024-01-03");
    }

    @Test
    void theFlagGivesWayToAFileThatProvesAnotherOrder() {
        PriceSet prices = column("1/12/2024|1/15/2024|1/16/2024|1/17/2024", "date-order", "DMY");
        assertThat(prices.get("A").dates())
                .startsWith(LocalDate.of(2024, 1, 12))
                .hasSize(4);
        assertThat(prices.notes()).singleElement().asString().contains("--date-order was not applied");
    }

    @Test
    void oneDateTheOtherWayRoundIsABadRowAndManyStopTheReading() {
        assertThat(column("15/01/2024|16/01/2024|17/01/2024|01/18/2024").problems())
                .singleElement()
                .asString()
                .contains("line 5", "order, dmy");
        assertThatThrownBy(() -> days("15/01/2024|16/01/2024|01/17/2024|01/18/2024"))
                .hasMessageContainingAll("both day-first", "line 2", "line 4", "--date-order");
    }

    @Test
    void shortYearsAreInThePastAndMayComeFirst() {
        assertThat(days("31/12/99|03/01/00")).containsExactly("1999-12-31", "2000-01-03");
        assertThat(days("15-Jan-65|18-Jan-65")).containsExactly("1965-01-15", "1965-01-18");
        assertThat(days("24-01-15|24-01-16|24-01-17")).containsExactly("2024-01-15", "2024-01-16", "2024-01-17");
        assertThat(column("15/01/24").notes()).singleElement().asString().contains("2024-01-15", "--date-order ymd");
    }

    @Test
    void datesThatASpreadsheetHalfConvertedAreRefused() {
        String dates = IntStream.rangeClosed(1, 31)
                .mapToObj(day -> day <= 12 ? "2024-%02d-01".formatted(day) : day + "/01/2024")
                .collect(Collectors.joining("|"));
        assertThatThrownBy(() -> days(dates)).hasMessageContaining("swaps day and month");
    }
}
