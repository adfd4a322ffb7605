package io.regimewatch.cli.study.pension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The long-horizon studies claim no more than their data. */
class LongHorizonTest {
    private static final String FUNDS = "G Fund,L Income,L 2030,L 2040,C Fund";

    @TempDir
    Path folder;

    private static JsonNode study(Object... words) {
        return Invocation.of(Stream.of(Stream.of("study"), Stream.of(words), Stream.of("--format=json"))
                        .flatMap(part -> part)
                        .toArray())
                .json();
    }

    /** Twelve synthetic years of weekdays: cash that earns 1% to 5% by the calendar day and is rounded, and stocks with heavy tails. */
    private Path prices() throws IOException {
        Random random = new Random(5);
        StringBuilder csv = new StringBuilder("date,Cash,Stocks\n");
        double cash = 10;
        double stocks = 100;
        for (int day = 0; day < 12 * 365; day++) {
            LocalDate date = LocalDate.of(2004, 1, 1).plusDays(day);
            cash *= 1 + (0.03 + 0.02 * Math.sin(day / 500.0)) / 365;
            if (date.getDayOfWeek().getValue() <= 5) {
                stocks *= Math.exp(0.0004
                        + 0.007
                                * random.nextGaussian()
                                / Math.sqrt(
                                        random.doubles(3).map(u -> -Math.log(u)).sum() / 3));
                csv.append(String.format(Locale.ROOT, "%s,%.3f,%.4f%n", date, cash, stocks));
            }
        }
        return Files.writeString(folder.resolve("synthetic.csv"), csv);
    }

    @Test
    void resampledYearsLookLikeTheFundsOwnAndAStableLawThatDoesNotSaysSo() throws IOException {
        JsonNode history = study(
                "selection", prices(), "--branches=5,20,20", "--trees=2", "--refits=20", "--alpha=0.05", "--rho=0,1");
        for (JsonNode fund : history.at("/tables/funds")) {
            assertThat(fund.get("sd").asDouble() / fund.get("historicalSd").asDouble())
                    .isBetween(0.75, 1.3);
            assertThat(fund.get("growth").asDouble())
                    .isCloseTo(fund.get("historicalGrowth").asDouble(), within(0.001));
        }
        assertThat(history.at("/tables/funds/0/highest").asDouble()).isLessThan(0.055);
        JsonNode bold = history.at("/tables/choices/0");
        assertThat(Stream.of("p5", "p25", "median", "mean", "p95")
                        .map(key -> bold.get(key).asDouble())
                        .toList())
                .isSorted();
        assertThat(history.at("/tables/refits/0/medianHigh").asDouble()
                        / history.at("/tables/refits/0/medianLow").asDouble())
                .isGreaterThan(2);
        assertThat(study("selection", prices(), "--branches=5,20,20", "--trees=2", "--refits=0", "--returns=stable")
                        .path("notices")
                        .toString())
                .contains("stable law distorts Cash");
    }

    @Test
    void interestOverAWeekendIsNoTail() throws IOException {
        JsonNode tails = study("tails", prices(), "--funds=Cash");
        assertThat(tails.at("/tables/year/1/p95").asDouble()).isLessThan(0.055);
        assertThat(tails.path("notices").toString()).contains("by the calendar day", "Go by its own");
        assertThat(Invocation.of("study", "tails", "--help").result()).doesNotContain("--preset", "--market");
    }

    @Test
    void aCautiousSaverWithNoSalaryRiskStartsInTheTspsSafeFund() {
        JsonNode result = study(
                "selection",
                Checkout.realData("tsp-share-prices.csv"),
                "--funds",
                FUNDS,
                "--alpha=0.05",
                "--rho=0.5,1",
                "--salary-sd=0",
                "--trees=3",
                "--refits=0");
        assertThat(result.at("/tables/choices").findValuesAsText("start")).containsOnly("G Fund");
    }

    @Test
    void theFundingRangeIsFarWiderThanItsMonteCarloError() {
        JsonNode cell = study(
                        "funding",
                        Checkout.file("examples/pension/synthetic-annual-returns.csv"),
                        "--contributions=10%",
                        "--equity=50%",
                        "--years=20",
                        "--refits=60")
                .at("/tables/underfunding/0");
        assertThat(cell.get("probability").asDouble())
                .isBetween(
                        cell.get("probabilityLow").asDouble(),
                        cell.get("probabilityHigh").asDouble());
        assertThat(cell.get("probabilityHigh").asDouble()
                        - cell.get("probabilityLow").asDouble())
                .isGreaterThan(20 * cell.get("probabilityError").asDouble());
    }

    @Test
    void aFigureThatMovesBetweenTheHalvesSaysSo() throws IOException {
        Random random = new Random(2);
        StringBuilder csv = new StringBuilder("date,Stocks,Fund\n");
        double[] logs = new double[2];
        for (int day = 0; day < 2000; day++) {
            double stock = (day < 1000 ? 0.006 : 0.012) * random.nextGaussian();
            logs = new double[] {
                logs[0] + stock, logs[1] + (day < 1000 ? 0.3 : 0.9) * stock + 0.002 * random.nextGaussian()
            };
            csv.append(
                    LocalDate.of(2010, 1, 1).plusDays(day) + "," + Math.exp(logs[0]) + "," + Math.exp(logs[1]) + "\n");
        }
        Path prices = Files.writeString(folder.resolve("synthetic.csv"), csv);
        Path holdings = Files.writeString(folder.resolve("holdings.csv"), "instrument,weight\nFund,1\n");
        JsonNode shock = study("hypothetical", prices, "--holdings", holdings, "--shock=Stocks=-10%");
        assertThat(shock.at("/tables/halves/0/first").asDouble()).isCloseTo(-0.03, within(0.004));
        assertThat(shock.at("/tables/halves/0/second").asDouble()).isCloseTo(-0.09, within(0.004));
        assertThat(shock.path("notices").toString()).contains("two halves", "the result");
        assertThat(study("risk", prices, "--holdings", holdings, "--paths=1000")
                        .path("notices")
                        .toString())
                .contains("two halves", "historical VaR");
    }
}
