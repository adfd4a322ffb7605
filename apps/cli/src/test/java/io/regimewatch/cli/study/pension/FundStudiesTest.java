package io.regimewatch.cli.study.pension;

import static io.regimewatch.cli.study.pension.FundingCommandTest.column;
import static io.regimewatch.cli.study.pension.FundingCommandTest.refused;
import static io.regimewatch.cli.study.pension.FundingCommandTest.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The three studies that read daily prices. */
class FundStudiesTest {
    private static final Path PRICES = Checkout.file("examples/synthetic-prices.csv");
    private static final List<Object> SMALL_TREE =
            List.of("--branches", "5,20,20", "--trees", 2, "--career", 12, "--refits", 0);

    @TempDir
    Path folder;

    @Test
    void tailsSetsAsideASplitAndAYoungFundAndCountsAYearByTheCalendar() throws IOException {
        Invocation run = study("tails", prices(400), List.of(), "--funds", "Split,Young");
        JsonNode result = run.json();

        assertThat(column(result.at("/tables/fits"), "days", row -> true)).containsExactly(399, 399);
        // 399 returns in 429 days.
        assertThat(column(result.at("/tables/year"), "days", row -> true)).containsExactly(340, 340);
        assertThat(result.path("notices").toString())
                .contains(
                        "Young has 29 daily returns",
                        "Split fell by 75",
                        "2020-04-10",
                        "Split: 1 gap of more than 14 days");
    }

    @Test
    void dominanceFindsTheCheaperOfTwoLikeFunds() throws IOException {
        JsonNode result = study("dominance", prices(400), List.of(), "--funds", "Dear,Cheap,Young")
                .json();

        assertThat(result.at("/tables/relations")).singleElement().satisfies(row -> {
            assertThat(row.path("fund").asText() + ">" + row.path("over").asText())
                    .isEqualTo("Cheap>Dear");
            assertThat(row.path("order").asInt()).isEqualTo(1);
            assertThat(row.path("firmness1").asDouble()).isEqualTo(1);
        });
        assertThat(result.path("notices").toString()).contains("2 of 3 pairs");
    }

    @Test
    void dominanceWarnsOfUnequalHistories() {
        assertThat(study("dominance", PRICES, List.of("--resamples", 1), "--funds", "Income,Gold,Target 2065")
                        .result())
                .contains("to 3,129 days in common");
    }

    @Test
    void theRegimesShareOutAllDays() {
        JsonNode relations = study(
                        "dominance",
                        PRICES,
                        List.of("--stock", "Stocks", "--bond", "Bonds"),
                        "--funds",
                        "Income,Emerging",
                        "--resamples",
                        20)
                .json()
                .at("/tables/relations");
        assertThat(relations.findValuesAsText("regime"))
                .containsExactly("all", "calm", "stock-crisis", "bond-crisis", "joint-crisis");
        assertThat(Arrays.stream(column(relations, "days", row -> true)).skip(1).sum())
                .isEqualTo(3129)
                .isEqualTo(relations.at("/0/days").asDouble());
    }

    @Test
    void aFeeTurnsTheChoice() throws IOException {
        Path prices = prices(400);
        assertThat(study("selection", prices, SMALL_TREE, "--funds", "Dear,Cheap")
                        .json()
                        .at("/tables/choices")
                        .findValuesAsText("late"))
                .hasSize(21)
                .containsOnly("Cheap");
        assertThat(study("selection", prices, SMALL_TREE, "--funds", "Dear,Cheap", "--fees", "0,5%")
                        .json()
                        .at("/tables/choices")
                        .findValuesAsText("late"))
                .containsOnly("Dear");
    }

    @Test
    void unstressedRegimesGrowAsHistoryDidAndStressLowersThat() {
        JsonNode calm = regimes(1).json().at("/tables/funds/1");
        JsonNode stressed = regimes(10).json().at("/tables/funds/1");
        assertThat(calm.required("growth").asDouble())
                .isCloseTo(calm.required("historicalGrowth").asDouble(), within(0.02));
        assertThat(stressed.required("growth").asDouble())
                .isLessThan(calm.required("growth").asDouble() - 0.03);
        refused(regimes(5000), "--k 5000 is not feasible");
    }

    @ParameterizedTest
    @ValueSource(strings = {"history", "stable", "regime"})
    void aFundThatHasGlidedIsChosenAsItIsToday(String returns) throws IOException {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("date,Stocks,Bonds,Target\n");
        double[] logs = new double[3];
        for (int day = 0; day < 1500; day++) {
            double stock = 0.01 * random.nextGaussian();
            double bond = 0.002 * random.nextGaussian();
            double share = Math.max(0.15, 0.9 - day / 1600.0);
            logs = new double[] {logs[0] + stock, logs[1] + bond, logs[2] + share * stock + (1 - share) * bond};
            csv.append(LocalDate.of(2018, 1, 1).plusDays(day) + "," + Math.exp(logs[0]) + "," + Math.exp(logs[1]) + ","
                    + Math.exp(logs[2]) + "\n");
        }
        Path prices = Files.writeString(folder.resolve("synthetic.csv"), csv);
        ToDoubleFunction<String> sd = model -> study(
                        "selection",
                        prices,
                        SMALL_TREE,
                        "--stock=Stocks",
                        "--bond=Bonds",
                        "--funds=Bonds,Target",
                        "--returns",
                        returns,
                        "--set",
                        "scenarios.fundModel=" + model)
                .json()
                .at("/tables/funds/1/sd")
                .asDouble();

        // Today's mix swings by 0.23% a day, over 365 days a year.
        assertThat(sd.applyAsDouble("current")).isBetween(0.03, 0.055);
        assertThat(sd.applyAsDouble("history")).isGreaterThan(0.075);
    }

    @Test
    void namesTheCauseOfARefusal() throws IOException {
        Path brief = prices(50);
        refused(study("tails", brief, List.of(), "--funds", "Cheap"), "Cheap has 49 daily returns");
        refused(study("dominance", brief, List.of()), "too short");
        refused(study("dominance", brief, List.of(), "--funds", "Cheap"), "2 to 50 funds, not 1");
        refused(study("selection", brief, List.of()), "Young has the fewest prices");
        refused(study("selection", brief, List.of(), "--branches", "500,500,500"), "the tree is too large");
        refused(study("selection", brief, List.of(), "--k", 2), "needs a market");
        refused(study("selection", brief, List.of(), "--fees", "1%,2%"), "--fees has 2 rates");
        refused(study("selection", brief, List.of(), "--late", 39), "0 to 38 years");
        refused(study("selection", brief, List.of(), "--safest", "Gold"), "not one of the funds");
    }

    private static Invocation regimes(double k) {
        return study(
                "selection",
                PRICES,
                SMALL_TREE,
                "--stock",
                "Stocks",
                "--bond",
                "Bonds",
                "--funds",
                "Income,Target 2050",
                "--k",
                k);
    }

    /** Synthetic prices on every day of the week, with a month's gap after the 200th. */
    private Path prices(int days) throws IOException {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("date,Cheap,Dear,Split,Young\n");
        double price = 100;
        for (int day = 0; day < days; day++) {
            price *= Math.exp(0.0002 + 0.004 * random.nextGaussian());
            csv.append(String.format(
                    Locale.ROOT,
                    "%s,%.8f,%.8f,%.8f,%s\n",
                    LocalDate.of(2020, 1, 1).plusDays(day < 200 ? day : day + 30),
                    price,
                    price * Math.exp(-3e-5 * day),
                    day < 100 ? price : price / 4,
                    day < days - 30 ? "" : price));
        }
        return Files.writeString(folder.resolve("prices.csv"), csv);
    }
}
