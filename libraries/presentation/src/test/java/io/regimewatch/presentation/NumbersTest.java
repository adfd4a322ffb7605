package io.regimewatch.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rounding, and what is shown where there is no number. */
class NumbersTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1234.5    | 2 | 1,234.50 | 1,234.5 | 123,450.00%
            1.005     | 2 | 1.01     | 1.01    | 100.50%
            0.285     | 0 | 0        | 0       | 29%
            -2.5      | 0 | -3       | -3      | -250%
            -0.00004  | 2 | 0.00     | 0       | 0.00%
            999.96    | 1 | 1,000.0  | 1,000   | 99,996.0%
            100       | 0 | 100      | 100     | 10,000%
            NaN       | 1 | -        | -       | -
            -Infinity | 1 | -        | -       | -
            """)
    void aHalfRoundsAwayFromZeroAsItIsWritten(double value, int digits, String decimal, String brief, String percent) {
        assertThat(List.of(
                        Numbers.decimal(value, digits), Numbers.brief(value, digits), Numbers.percent(value, digits)))
                .containsExactly(decimal, brief, percent);
    }

    @Test
    void aMissingValueIsAWordForPeopleAndEmptyForPrograms() {
        Table table = Table.of("shares", "", Arrays.asList(0.123456, Double.NaN, Double.POSITIVE_INFINITY))
                .percent("share", "Share", 1, share -> share)
                .missingAs("unknown")
                .decimal("none", "None", 1, share -> null)
                .build();
        assertThat(TextForm.of(Document.of(table), 80))
                .containsOnlyOnce("12.3%")
                .contains("unknown")
                .doesNotContain("NaN", "Infinity", "null");
        assertThat(CsvForm.of(table).lines().map(line -> line.replace("\"", "")))
                .containsExactly("share,none", "0.123456,", ",", ",");
        assertThat(JsonForm.of(table).findValues("share"))
                .filteredOn(JsonNode::isNumber)
                .extracting(JsonNode::asDouble)
                .containsExactly(0.123456);
    }

    @Test
    void aChartHasAGapWhereThereIsNoNumber() throws IOException {
        Lines chart = Lines.over("", Axis.number(""), List.of(1.0, 2.0, 3.0, 4.0), Axis.number(""))
                .line(Series.of("Value", 1.0 / 3, Double.NaN, Double.NEGATIVE_INFINITY, 20_000_001));
        assertThat(new ObjectMapper().readTree(ChartJson.of(chart)).at("/series/0/values"))
                .hasToString("[0.33333334,null,null,20000001]");
    }
}
