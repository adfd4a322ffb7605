package io.regimewatch.cli.study.pension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Invocation;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FundingCommandTest {
    private static final Path RATES = Checkout.file("examples/pension/synthetic-annual-returns.csv");

    @TempDir
    Path folder;

    /** By statsmodels, on Damodaran's annual US returns. */
    @Test
    void theUsModelIsThatOfStatsmodels() {
        JsonNode result = us("--lags", 4, "--paths", 100);
        JsonNode tables = result.path("tables");

        assertThat(column(
                        tables.path("unit-roots"),
                        "statistic",
                        row -> row.path("test").asText().equals("dickey-fuller")))
                .containsExactly(
                        new double[] {-3.890833, -4.734390, -7.865193, -5.470818, -6.507663, -5.525137}, within(1e-6));
        assertThat(column(tables.path("lags"), "logLikelihood", row -> true))
                .containsExactly(
                        new double[] {143.1353, 168.8769, 170.7325, 175.7597, 183.3812, 194.9219, 201.8741},
                        within(1e-4));
        assertThat(result.at("/figures/logLikelihood").asDouble()).isCloseTo(192.5559, within(1e-4));
        assertThat(result.at("/figures/largestRoot").asDouble()).isCloseTo(0.90641, within(1e-5));
        assertThat(Stream.of("inflation", "bonds", "stocks")
                        .mapToDouble(key -> tables.at("/coefficients/0/" + key).asDouble())
                        .toArray())
                .containsExactly(new double[] {0.004167, 0.004826, 0.046575}, within(1e-6));
        assertThat(result.path("notices").toString()).contains("serially correlated (p = 0.030)");
    }

    /** The levels are those of a separate NumPy simulation of 10,000 paths on statsmodels' fit. */
    @Test
    void thePublishedPlanHasThePublishedShape() {
        JsonNode result = us();
        assertThat(result.at("/figures/lags").asInt()).isEqualTo(1);
        assertThat(chances(result, 0.04, 0.5)).containsExactly(new double[] {0.346, 0.263, 0.232, 0.230}, within(0.02));
        assertThat(chances(result, 0.10, 0.5)).containsExactly(new double[] {0.289, 0.204, 0.167, 0.163}, within(0.02));
        assertThat(chances(result, 0.15, 0.5)).containsExactly(new double[] {0.247, 0.166, 0.124, 0.118}, within(0.02));
        assertThat(chances(result, 0.10, 0)).containsExactly(new double[] {0.407, 0.374, 0.368, 0.392}, within(0.02));
        assertThat(chances(result, 0.10, 1)).containsExactly(new double[] {0.298, 0.229, 0.195, 0.185}, within(0.02));
    }

    @Test
    void thePrintedLowestRateMeetsTheTarget() {
        double rate = quick(RATES, "--equity", "50%", "--years", 10, "--target", "10%")
                .json()
                .at("/tables/lowest-rate/0/contribution")
                .asDouble();
        JsonNode rows = quick(RATES, "--equity", "50%", "--years", 10, "--contributions", (rate - 1e-6) + "," + rate)
                .json()
                .at("/tables/underfunding");
        assertThat(column(rows, "probability", row -> true)).containsExactly(0.105, 0.1);
    }

    @Test
    void readsPercentagesInAnyOrderOfYears() throws IOException {
        List<String> rows = new ArrayList<>(Files.readAllLines(RATES).stream()
                .skip(1)
                .map(line -> Pattern.compile(",([-\\d.]+)")
                        .matcher(line)
                        .replaceAll(cell -> ";"
                                + new BigDecimal(cell.group(1))
                                        .movePointRight(2)
                                        .toPlainString()
                                        .replace('.', ',')))
                .toList());
        Collections.reverse(rows);
        Path bare = write("Year;Inflation;Bonds;Stocks\n" + String.join("\n", rows));
        Path headed = write("Year;Inflation (%);Bonds (%);Stocks (%)\n" + String.join("\n", rows));
        double expected = liability(quick(RATES));

        assertThat(liability(quick(bare, "--in-percent"))).isCloseTo(expected, within(1e-6));
        assertThat(liability(quick(headed))).isCloseTo(expected, within(1e-6));
        refused(quick(bare), "--in-percent");
    }

    @Test
    void aTableOfThePublishedMembersIsThePublishedPlan() throws IOException {
        Invocation listed =
                quick(RATES, "--members", write("Name,Age,Starting salary\nA,30,30000\nB,45,30000\nC,60,30000\n"));
        assertThat(listed.json().path("tables")).isEqualTo(quick(RATES).json().path("tables"));
        assertThat(listed.err()).contains("every member joined at 25", "did not use Name;");
    }

    @Test
    void theUsualYearsStopWhereThePlanDoes() throws IOException {
        JsonNode result = quick(RATES, "--members", write("age,salary\n72,30000\n"), "--funded", "50%", "--equity", "0")
                .json();
        assertThat(column(result.at("/tables/lowest-rate"), "year", row -> true))
                .containsExactly(5, 7);
        assertThat(result.at("/tables/lowest-rate/0/contribution").isNull()).isTrue();
    }

    @Test
    void namesTheCauseAndPlaceOfBadInput() throws IOException {
        String clean = Files.readString(RATES);
        refused(quick(RATES, "--from", 2015), "too short: it has 11 years");
        refused(quick(RATES, "--from", 2030), "no years within");
        refused(quick(write(clean.replaceFirst("1990,.*\\R", ""))), "no row for 1990");
        refused(quick(write(clean.replace("1990,", "1989,"))), "line 36: 1989 stands twice");
        refused(quick(write(clean.replaceFirst("1990,[^,]*", "1990,"))), "line 36: inflation is missing");
        refused(quick(write(clean.replaceFirst("1990,[^,]*", "1990,-1.5"))), "line 36: inflation is -1.5");
        refused(
                quick(RATES, "--members", write("age,joined,salary\n40,25,100\n30,35,100\n")),
                "line 3: a member aged 30");
        refused(quick(RATES, "--members", write("age,salary\n40.5,100\n")), "line 2: age is 40.5");
        refused(quick(RATES, "--equity", 50), "write 50%");
        refused(quick(RATES, "--years", 70), "last pension is paid in year 49");
    }

    @Test
    void refusesAnUnstableModelWhateverInflationIsAssumed() throws IOException {
        Random random = new Random(1);
        Path explosive = write(IntStream.range(0, 40)
                .mapToObj(i -> (1980 + i) + "," + (0.01 * Math.pow(1.1, i) + 0.001 * random.nextDouble()) + ","
                        + random.nextDouble() / 9 + "," + random.nextDouble() / 5)
                .collect(Collectors.joining("\n", "year,inflation,bonds,stocks\n", "\n")));
        refused(quick(explosive), "unstable");
        refused(quick(explosive, "--assumed-inflation", "2%"), "unstable");
    }

    static void refused(Invocation run, String cause) {
        assertThat(run.err()).contains(cause);
        assertThat(run.exit()).isEqualTo(2);
    }

    static Invocation study(String name, Path file, List<Object> usual, Object... more) {
        return Invocation.of(Stream.of(List.of("study", name, file, "--format", "json"), usual, List.of(more))
                .flatMap(List::stream)
                .toArray());
    }

    static double[] column(JsonNode table, String key, Predicate<JsonNode> wanted) {
        return StreamSupport.stream(table.spliterator(), false)
                .filter(wanted)
                .mapToDouble(row -> row.required(key).asDouble())
                .toArray();
    }

    private static double liability(Invocation run) {
        return run.json().at("/figures").required("liability").asDouble();
    }

    private static double[] chances(JsonNode result, double contribution, double equity) {
        return column(
                result.at("/tables/underfunding"),
                "probability",
                row -> row.path("contribution").asDouble() == contribution
                        && row.path("equity").asDouble() == equity);
    }

    private static JsonNode us(Object... more) {
        return study("funding", Checkout.realData("us-annual-returns.csv"), List.of("--from", 1971, "--to", 2017), more)
                .json();
    }

    private static Invocation quick(Path file, Object... more) {
        return study("funding", file, List.of("--paths", 200), more);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "table", ".csv"), text);
    }
}
