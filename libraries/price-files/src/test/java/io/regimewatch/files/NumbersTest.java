package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regimewatch.files.internal.cells.NumberText;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    private SampleFiles sample;

    @BeforeEach
    void folder(@TempDir Path folder) {
        sample = new SampleFiles(folder);
    }

    private double[] column(char separator, String values, String... flags) {
        StringBuilder text = new StringBuilder("Date" + separator + "A\n");
        int day = 10;
        for (String value : values.split(" ")) {
            text.append("2024-01-")
                    .append(day++)
                    .append(separator)
                    .append('"')
                    .append(value)
                    .append("\"\n");
        }
        return sample.read(text.toString(), flags).get("A").prices();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1,234,567.5 | 1234567.5
            1.234.567,5 | 1234567.5
            1 234 567,5 | 1234567.5
            1'234'567.5 | 1234567.5
            12,34,567.5 | 1234567.5
            0,123       | 0.123
            1234,567    | 1234.567
            .5          | 0.5
            $ 12.50     | 12.5
            R$12,50     | 12.5
            12,50 zł    | 12.5
            Fr. 12.-    | 12
            12.50 USD   | 12.5
            1.25E+1     | 12.5
            1,25e-1     | 0.125
            １２．５    | 12.5
            −12.5       | -12.5
            ($12.50)    | -12.5
            12.5-       | -12.5
            -$12.5      | -12.5
            +7,3 %      | 0.073
            """)
    void aSpellingThatFitsOneMarkHasOneValue(String text, double value) {
        NumberText number = NumberText.parse(text);
        assertThat(number.isAmbiguous()).isFalse();
        assertThat(number.roughly()).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,23,4",
                "1.2.3",
                "12 34",
                "1,234.567,8",
                "32,88M",
                "12.5*",
                "12.5²",
                "L 2030",
                "EUR-500",
                "--5",
                "(-5)",
                "0x1F",
                "1d",
                "5f",
                "1e",
                "2024-01-02"
            })
    void otherThingsAreNoNumbers(String text) {
        assertThat(NumberText.parse(text)).isNull();
    }

    @Test
    void theWholeColumnDecidesWhatACommaIs() {
        assertThat(column(';', "1,234 1,24")).containsExactly(1.234, 1.24);
        assertThat(column(',', "1,234 1,240.5")).containsExactly(1234, 1240.5);
        assertThat(column(',', "998 1,002 1,010")).containsExactly(998, 1002, 1010);
        assertThat(column(';', "1,998 2 2,002")).containsExactly(1.998, 2, 2.002);
    }

    @Test
    void failingThatTheOtherColumnsDo() {
        assertThat(sample.clean("Date;A;B\n2024-01-12;1.234;7,5\n")).isEqualTo("A 2024-01-12=1234; B 2024-01-12=7.5");
    }

    @Test
    void failingThatTheFlagIsNamed() {
        assertThatThrownBy(() -> column(',', "1,234 1,240"))
                .hasMessageContainingAll(
                        "line 2", "\"1,234\" is 1234 with --decimal point and 1.234 with --decimal comma");
        assertThatThrownBy(() -> column(';', "1.234 1.240")).hasMessageContaining("--decimal");
        assertThat(column(',', "1,234 1,240", "decimal", "POINT")).containsExactly(1234, 1240);
        assertThat(column(',', "1,234 1,240", "decimal", "COMMA")).containsExactly(1.234, 1.24);
    }

    @Test
    void threeDecimalsInAFileWithCommasAreOrdinary() {
        assertThat(column(',', "1.234 1.240")).containsExactly(1.234, 1.24);
    }
}
