package io.regimewatch.cli.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.cli.Example;
import io.regimewatch.schemas.MarketDay;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The expected values are from NumPy; {@code detector-oracle.py}, beside them, made them. */
class DetectorOracleTest {
    /** The product ends a fit at a change of 1e-4 in the log-likelihood, and the oracle at 1e-6. */
    private static final double TOLERANCE = 0.005;

    @Test
    void theDefaultDetectorAgreesWithATextbookOneOnEveryFifthDay() throws IOException {
        Map<String, MarketDay> days =
                Example.events(Example.run("replay", "--events=market-days", "--format=json"), MarketDay.class).stream()
                        .collect(Collectors.toMap(day -> day.date().toString(), day -> day));
        List<String[]> expected;
        try (InputStream in = DetectorOracleTest.class.getResourceAsStream("detector-oracle.csv")) {
            expected = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(","))
                    .toList();
        }
        assertThat(expected).hasSizeGreaterThan(500).allSatisfy(row -> {
            MarketDay day = days.get(row[0]);
            assertThat(new double[] {day.stockCrisisProbability(), day.bondCrisisProbability()})
                    .as(row[0])
                    .containsExactly(
                            new double[] {Double.parseDouble(row[1]), Double.parseDouble(row[2])}, within(TOLERANCE));
        });
    }
}
