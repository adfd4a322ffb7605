package io.regimewatch.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Invocation;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * {@code scenarios} on files of funds that are young, late, gliding or smoothed. An invented file's right value is that of
 * the same market without the fault; the TSP's come from an independent version of the model in NumPy.
 */
class FundCasesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            young-twin-fund        | --funds Safe,Bold --other-funds Twin | mean   | 0.240
            young-funds-dated-late | --funds Safe,Bold                    | cvar95 | 1.195
            glide-path             | --funds Safe,Target                  | sd     | 0.093
            smoothed-fund          | --funds Bonds,Bold --days 252        | cvar95 | 0.233
            """)
    void theLastFundIsSimulatedAsItIsToday(String name, String flags, String statistic, double right) {
        JsonNode results = invented(name, flags).get("results");
        assertThat(held(results.get(results.size() - 1), statistic)).isCloseTo(right, within(0.007));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            safest-fund-turned-risky | --funds Safe,Bold        | Safe is now the riskier fund
            safest-fund-closed       | --funds Safe,Middle,Bold | Safe has had no price since 2020-07-31
            """)
    void nobodyMovesToAFundThatIsUnsafeOrGone(String name, String flags, String why) {
        JsonNode advice = invented(name, flags).get("recommendations");
        JsonNode bold = advice.get(advice.size() - 1);
        assertThat(bold.get("holdFund").asText()).isNotEqualTo("Safe");
        assertThat(bold.get("reasons").toString()).contains(why);
    }

    @Test
    void tspFundsWithTheSameReturnsGetTheSameScenarios() {
        JsonNode results = scenarios(
                        Checkout.realData("tsp-share-prices.csv"),
                        "C Fund",
                        "F Fund",
                        "--funds",
                        "L 2030,L 2040,L 2050,L 2055,L 2070,L 2075")
                .get("results");
        for (int fund = 3; fund < 6; fund++) {
            assertThat(held(results.get(fund), "mean")).isCloseTo(0.453, within(0.005));
        }
        assertThat(held(results.get(0), "cvar95")).isCloseTo(0.169, within(0.005));
        assertThat(Stream.of("history/stocks", "history/bonds", "today/stocks", "today/bonds")
                        .mapToDouble(path -> results.at("/0/profile/" + path).asDouble())
                        .toArray())
                .containsExactly(new double[] {0.662, 0.070, 0.557, 0.279}, within(0.001));
    }

    @Test
    void switchingOnTheConfirmedFlagCostsAndCalmsAsInNumPy() {
        JsonNode levels = Invocation.of(
                        "scenarios",
                        Checkout.realData("tsp-share-prices.csv"),
                        "--stock=C Fund",
                        "--bond=F Fund",
                        "--funds=L Income,L 2040",
                        "--k=1,4,10",
                        "--format=json",
                        "--set=scenarios.fundModel=history",
                        "--set=scenarios.resamples=10")
                .json()
                .at("/results/1/levels");
        double[] lessHolding = {-0.014, -0.007, 0.007};
        double[] sdOverHolding = {0.72, 0.53, 0.46};
        for (int level = 0; level < 3; level++) {
            JsonNode outcomes = levels.get(level).get("outcomes");
            assertThat(outcomes.at("/2/differenceFromHold/mean/value").asDouble() * 252 / 1100)
                    .isCloseTo(lessHolding[level], within(0.003));
            assertThat(outcomes.at("/2/statistics/sd/value").asDouble()
                            / outcomes.at("/0/statistics/sd/value").asDouble())
                    .isCloseTo(sdOverHolding[level], within(0.04));
        }
    }

    private static JsonNode invented(String name, String flags) {
        Path file = Checkout.module("cli")
                .resolve("src/test/resources/io/regimewatch/cli/analysis/synthetic-funds/" + name + ".csv");
        return scenarios(file, "Stocks", "Bonds", flags.split(" ", -1));
    }

    private static JsonNode scenarios(Path file, String stock, String bond, String... flags) {
        return Invocation.of(Stream.concat(
                                Stream.of(
                                        "scenarios",
                                        file.toString(),
                                        "--stock",
                                        stock,
                                        "--bond",
                                        bond,
                                        "--k=1",
                                        "--format=json",
                                        "--set=scenarios.trigger=regime",
                                        "--set=scenarios.resamples=10"),
                                Stream.of(flags))
                        .toArray())
                .json();
    }

    private static double held(JsonNode result, String statistic) {
        return result.at("/levels/0/outcomes/0/statistics/" + statistic + "/value")
                .asDouble();
    }
}
