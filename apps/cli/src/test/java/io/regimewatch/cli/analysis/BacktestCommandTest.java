package io.regimewatch.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Example;
import io.regimewatch.cli.Invocation;
import io.regimewatch.model.internal.calendar.YearLength;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BacktestCommandTest {
    private static final int DAYS = 1100;
    private static final int WARM_UP = 504;
    private static final int CRASH = 800;

    private final double[] stocks = new double[DAYS];
    private final double[] bonds = new double[DAYS];

    @TempDir
    private Path folder;

    BacktestCommandTest() {
        drawIndices(70);
    }

    /** Synthetic indices, with one wild stretch in the warm-up and a crash after it. */
    private void drawIndices(int crashDays) {
        Random random = new Random(5);
        stocks[0] = 100;
        bonds[0] = 100;
        for (int day = 1; day < DAYS; day++) {
            boolean wild = (day >= 200 && day < 270) || (day >= CRASH && day < CRASH + crashDays);
            double move = wild ? -0.005 + 0.025 * random.nextGaussian() : 0.001 + 0.007 * random.nextGaussian();
            stocks[day] = stocks[day - 1] * Math.exp(move);
            bonds[day] = bonds[day - 1] * Math.exp(0.002 * random.nextGaussian());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 6, 7})
    void aYearIsOneOfTheCalendarWhateverTheWeek(int pricesAWeek) throws IOException {
        List<LocalDate> dates = dates(pricesAWeek);

        JsonNode held = backtest(dates, day -> "" + stocks[day]).at("/tables/backtest/3");

        double years = YearLength.yearsBetween(dates.get(WARM_UP), dates.get(DAYS - 1));
        double squares = IntStream.range(WARM_UP + 1, DAYS)
                .mapToDouble(day -> Math.pow(Math.log(stocks[day] / stocks[day - 1]), 2))
                .sum();
        assertThat(held.get("annualReturn").asDouble())
                .isCloseTo(Math.log(stocks[DAYS - 1] / stocks[WARM_UP]) / years, within(1e-9));
        assertThat(held.get("volatility").asDouble()).isCloseTo(Math.sqrt(squares / years), within(0.001));
    }

    @Test
    void aPriceRepeatedThroughASuspensionIsNoWayOut() throws IOException {
        JsonNode rows = backtest(dates(5), day -> "" + stocks[day >= CRASH && day < CRASH + 45 ? CRASH - 1 : day])
                .at("/tables/backtest");

        double suspendedFall = 1 - stocks[CRASH + 45] / stocks[CRASH - 1];
        assertThat(suspendedFall).isGreaterThan(0.1);
        assertThat(rows.at("/5/maxDrawdown").asDouble()).isGreaterThanOrEqualTo(suspendedFall);
    }

    @Test
    void aLatePriceGivesTheSameGainAsOneOnTimeAndIsNamed() throws IOException {
        JsonNode onTime = backtest(dates(5), day -> "" + stocks[day]);
        JsonNode late = backtest(dates(5), day -> "" + stocks[Math.max(0, day - 2)]);

        assertThat(late.at("/tables/triggers/2/switches").asInt()).isPositive();
        assertThat(late.at("/tables/triggers/2/leadOverHold").asDouble())
                .isCloseTo(onTime.at("/tables/triggers/2/leadOverHold").asDouble(), within(0.005));
        assertThat(late.get("notices").toString()).contains("Bold reflects the market of 2 days before");
        assertThat(onTime.get("notices").toString()).doesNotContain("reflects");
    }

    @Test
    void theStrategiesFollowTheMarketsTriggerAndDepth() throws IOException {
        JsonNode tables = backtest(
                        dates(5),
                        day -> "" + stocks[day],
                        "--set=scenarios.trigger=confirmed",
                        "--set=scenarios.depth=0.3")
                .get("tables");

        assertThat(tables.get("triggers")
                        .valueStream()
                        .map(row -> row.get("trigger").asText() + " " + row.get("depth")))
                .containsExactly(
                        "confirmed 1.0", "confirmed 0.5", "confirmed 0.3", "regime 1.0", "regime 0.5", "regime 0.3");
        assertThat(tables.at("/backtest/5/annualReturn")).isEqualTo(tables.at("/triggers/2/annualReturn"));
        assertThat(tables.at("/backtest/5/annualReturn")).isNotEqualTo(tables.at("/triggers/5/annualReturn"));
    }

    /**
     * With the tail as its only aim, and a crash that goes on well after it is confirmed, the advice is always to leave.
     * So every alarm and every all-clear must have brought advice that day.
     */
    @ParameterizedTest
    @ValueSource(strings = {"confirmed", "regime"})
    void followingAdviceThatAlwaysSwitchesIsTheStrategyItself(String trigger) throws IOException {
        drawIndices(130);
        JsonNode tables = backtest(
                        dates(5),
                        day -> "" + stocks[day],
                        "--follow-advice",
                        "--set=scenarios.trigger=" + trigger,
                        "--set=scenarios.objective=cvar",
                        "--set=scenarios.paths=200",
                        "--set=scenarios.days=250")
                .get("tables");

        String[] keys = {"annualReturn", "maxDrawdown", "switches", "leadOverMix", "leadOverMixError"};
        assertThat(tables.at("/follow-advice/0/switches").asInt()).isGreaterThan(1);
        assertThat(figures(tables.at("/follow-advice/0"), keys))
                .containsExactly(figures(tables.at("/backtest/5"), keys), within(1e-12));
    }

    @Test
    void thereIsNoAdviceToFollowWithoutALadder() {
        Invocation refused = Invocation.of(
                "backtest", Example.PRICES, "--stock=Stocks", "--bond=Bonds", "--funds=Income", "--follow-advice");

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("--follow-advice needs a ladder", "--funds");
    }

    @Test
    void aSuspendedFundsWholeMoveCountsInTheBacktestAndTheLookBack() throws IOException {
        JsonNode open = backtest(dates(5), day -> "" + stocks[day]);
        JsonNode gaps =
                backtest(dates(5), day -> day % 41 == 7 || (day >= CRASH && day < CRASH + 45) ? "" : "" + stocks[day]);
        JsonNode descriptive = Invocation.of(
                        "history",
                        folder.resolve("synthetic.csv"),
                        "--stock=Stocks",
                        "--bond=Bonds",
                        "--other-funds=Bold",
                        "--table=descriptive",
                        "--format=json")
                .json();

        assertThat(gaps.at("/tables/backtest/3/annualReturn").asDouble())
                .isCloseTo(open.at("/tables/backtest/3/annualReturn").asDouble(), within(1e-12));
        JsonNode bold = descriptive
                .valueStream()
                .filter(row -> row.get("instrument").asText().equals("Bold"))
                .findFirst()
                .orElseThrow();
        assertThat(bold.get("mean").asDouble() * bold.get("days").asInt())
                .isCloseTo(Math.log(stocks[DAYS - 1] / stocks[0]), within(1e-9));
        assertThat(bold.get("stockCorrelation").asDouble()).isCloseTo(1, within(1e-9));
    }

    /** NumPy's figures take 252 days for a year, where the calendar has 249.7. */
    @Test
    void theRecordOfTheRealStockFundIsThatOfNumPy() {
        JsonNode tables = Example.onTsp("backtest", "--funds=G Fund,C Fund", "--format=json")
                .json()
                .get("tables");
        double year = tables.at("/backtest/3/days").asDouble()
                / tables.at("/backtest/3/years").asDouble()
                / 252;
        double[][] expected = {
            {0.09370 * year, 0.01000 * year, 0.20693, 0.37548, 0.63895, 22},
            {0.10346 * year, 0.01214 * year, 0.34733, 0.43242, 0.74575, 22}
        };

        for (int i = 0; i < expected.length; i++) {
            double[] found = figures(
                    tables.get("triggers").get(i),
                    "annualReturn",
                    "leadOverMix",
                    "maxDrawdown",
                    "mixMaxDrawdown",
                    "mixFundShare",
                    "switches");
            assertThat(found).containsExactly(expected[i], within(0.002));
            assertThat(Arrays.copyOf(found, 3)).containsExactly(Arrays.copyOf(expected[i], 3), within(0.0002));
        }
        assertThat(tables.get("triggers").findValuesAsText("verdict")).containsOnly("unproven");
    }

    private static double[] figures(JsonNode row, String... keys) {
        return Stream.of(keys).mapToDouble(key -> row.get(key).asDouble()).toArray();
    }

    private JsonNode backtest(List<LocalDate> dates, IntFunction<String> bold, String... more) throws IOException {
        List<String> lines = new ArrayList<>(List.of("date,Stocks,Bonds,Safe,Bold"));
        for (int day = 0; day < DAYS; day++) {
            lines.add(dates.get(day) + "," + stocks[day] + "," + bonds[day] + "," + (100 + day / 100.0) + ","
                    + bold.apply(day));
        }
        Path file = Files.write(folder.resolve("synthetic.csv"), lines);
        Stream<Object> command =
                Stream.of("backtest", file, "--stock=Stocks", "--bond=Bonds", "--funds=Safe,Bold", "--format=json");
        return Invocation.of(Stream.concat(command, Stream.of(more)).toArray()).json();
    }

    private static List<LocalDate> dates(int pricesAWeek) {
        return Stream.iterate(LocalDate.of(2015, 1, 5), date -> date.plusDays(1))
                .filter(date -> date.getDayOfWeek().getValue() <= pricesAWeek)
                .limit(DAYS)
                .toList();
    }
}
