package io.regimewatch.cli.study.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A fund's move across its own holidays or a suspension counts once. All prices are synthetic. */
class SuspensionTest {
    private static final int DAYS = 700;
    private static final LocalDate START = LocalDate.of(2020, 1, 1);

    @TempDir
    Path folder;

    private final double[] fund = new double[DAYS];

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void holdingAFundEarnsWhatItsFirstAndLastPriceSay(long seed) {
        Path prices = prices(seed);
        double logReturn = Math.log(fund[DAYS - 1] / fund[0]);

        JsonNode held = Studies.run("historical", prices, "--holdings", holdings(), "--from", START)
                .json();
        JsonNode career = Studies.run(
                        "selection",
                        prices,
                        "--funds",
                        "Index,Fund",
                        "--branches",
                        "2,2,2",
                        "--trees",
                        2,
                        "--career",
                        5)
                .json();

        assertThat(Studies.figure(held, "result")).isCloseTo(Math.expm1(logReturn), within(1e-6));
        assertThat(Studies.sum(held, "periods", "resultError")).isZero();
        assertThat(Studies.sum(career, "funds", "historicalGrowth", "Fund"))
                .isCloseTo(Math.expm1(logReturn * 365.25 / (DAYS - 1)), within(1e-6));
    }

    @Test
    void aFundThatLosesOnlyWhileItHasNoPriceDominatesNothing() {
        JsonNode pair =
                Studies.run("dominance", prices(1), "--resamples", 1).json().at("/tables/relations/0");

        assertThat(pair.get("fund").asText()).isEqualTo("Index");
        assertThat(pair.get("order").asInt()).isEqualTo(1);
    }

    private Path holdings() {
        return Studies.write(folder, "holdings.csv", "instrument,weight\nFund,1\n");
    }

    /** The fund follows the index, and loses a little more on each day of its holidays and of a suspension. */
    private Path prices(long seed) {
        Random random = new Random(seed);
        int suspended = 100 + random.nextInt(400);
        StringBuilder csv = new StringBuilder("date,Index,Fund\n");
        double index = 100;
        double lost = 1;
        for (int day = 0; day < DAYS; day++) {
            boolean closed = (day >= suspended && day < suspended + 45)
                    || (day > 0 && day < DAYS - 1 && random.nextInt(20) == 0);
            index *= Math.exp(0.008 * random.nextGaussian());
            lost *= closed ? 0.998 : 1;
            fund[day] = index * lost;
            csv.append(START.plusDays(day) + "," + index + "," + (closed ? "" : fund[day]) + "\n");
        }
        return Studies.write(folder, "prices.csv", csv.toString());
    }
}
