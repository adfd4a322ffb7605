package io.regimewatch.cli.study.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Invocation;
import io.regimewatch.files.PriceReader;
import io.regimewatch.files.PriceSeries;
import io.regimewatch.files.PriceSource;
import io.regimewatch.files.ReadOptions;
import io.regimewatch.studies.portfolio.stress.Period;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoldingsCommandsTest {
    @TempDir
    Path folder;

    @Test
    void riskInACrisisIsHigherAndItsPartsAddUp() {
        JsonNode result = Studies.on(Studies.HOLDINGS, "risk", "--config", Studies.MARKET, "--paths", 2000)
                .json();

        assertThat(Studies.figure(result, "cvarInRegime")).isGreaterThan(1.2 * Studies.figure(result, "cvar"));
        for (String basis : List.of("all", "regime")) {
            double total = Studies.sum(result, "risk", "varAmount", basis, "factor-model");
            assertThat(Studies.sum(result, "holdings", "varAmount", basis)).isCloseTo(total, within(1e-3));
            assertThat(Studies.sum(result, "factors", "varAmount", basis)).isCloseTo(total, within(1e-3));
        }
        // The generator gives Emerging a beta of 1.1.
        assertThat(Studies.sum(result, "betas", "beta", "all", "Emerging", "Stocks"))
                .isCloseTo(1.1, within(0.03));
    }

    @Test
    void noMethodIsCalledGoodThatFailsATest() {
        JsonNode result = Studies.run(
                        "risk",
                        Checkout.realData("tsp-share-prices.csv"),
                        "--holdings",
                        holdings("instrument,weight\nC Fund,1\n"),
                        "--stock",
                        "C Fund",
                        "--bond",
                        "F Fund",
                        "--level",
                        "99%",
                        "--paths",
                        1000)
                .json();

        assertThat(result.at("/figures/regimeHelps").asText()).isEqualTo("Not enough");
        assertThat(result.at("/figures/methodsPassed").asText()).doesNotContain("historical", "delta-normal");
        assertThat(result.get("notices").toString()).contains("historical given the regime");
        // The log loss of 0.022046 is from NumPy.
        assertThat(Studies.figure(result, "varFiltered")).isCloseTo(-Math.expm1(-0.022046), within(1e-6));
    }

    @Test
    void aVarThatIgnoresVolatilityFailsAndTheFilteredOneComesCloser() {
        JsonNode result = Studies.on(holdings("instrument,weight\nStocks,1\n"), "risk", "--paths", 1000)
                .json();

        assertThat(Studies.rows(result, "breaches", "historical", "fails")).hasSize(1);
        assertThat(Studies.sum(result, "breaches", "christoffersenPValue", "filtered"))
                .isGreaterThan(Studies.sum(result, "breaches", "christoffersenPValue", "historical"));
        assertThat(result.at("/figures/methodsPassed").asText()).doesNotContain("historical");
    }

    @Test
    void asOfGivesWhatAFileEndingThenGives() throws IOException {
        Path shorter = Files.write(
                folder.resolve("shorter.csv"),
                Files.readAllLines(Studies.PRICES).stream()
                        .takeWhile(line -> !line.startsWith("2018"))
                        .toList());
        Path holdings = holdings("instrument,weight\nStocks,60\nCredit,40\n");

        JsonNode cut = Studies.run(
                        "risk",
                        shorter,
                        "--holdings",
                        holdings,
                        "--config",
                        Studies.MARKET,
                        "--funds",
                        "Income",
                        "--paths",
                        2000)
                .json();
        JsonNode asOf = Studies.on(
                        holdings,
                        "risk",
                        "--config",
                        Studies.MARKET,
                        "--funds",
                        "Income",
                        "--paths",
                        2000,
                        "--as-of",
                        "2017-12-31")
                .json();

        assertThat(asOf.get("tables")).isEqualTo(cut.get("tables"));
    }

    @Test
    void aPeriodsResultIsTheWeightedRatioOfItsPricesAndItsAttributionAddsUp() {
        JsonNode result = Studies.on(
                        holdings("instrument,value\nStocks,500\nbonds,300\nCash,100\nSTOCKS,100\nTotal,1000\n"),
                        "historical",
                        "--from",
                        "2014-01-01",
                        "--benchmark",
                        Checkout.file("examples/portfolio/benchmark.csv"))
                .json();

        assertThat(Studies.figure(result, "resultAmount"))
                .isCloseTo(600 * (144.75 / 60 - 1) + 300 * (91.98 / 60 - 1), within(1e-6));
        assertThat(Studies.sum(result, "attribution", "weight", "Equity")).isCloseTo(0.6, within(1e-12));
        assertThat(Studies.sum(result, "attribution", "total"))
                .isCloseTo(
                        Studies.figure(result, "result") - (0.5 * 144.75 + 0.4 * 91.98 + 0.1 * 152.75) / 60 + 1,
                        within(1e-9));
    }

    @Test
    void aYoungHoldingTakesItsOwnProxyOrTheFlagsOrTheClosest() {
        Path plain = holdings("instrument,weight\nTarget 2065,1\n");
        JsonNode closest = Studies.on(plain, "historical", "--crisis", "covid").json();
        JsonNode flagged = Studies.on(plain, "historical", "--crisis", "covid", "--proxy", "Gold")
                .json();
        JsonNode own = Studies.on(
                        holdings("instrument,weight,proxy\nTarget 2065,1,Emerging\n"),
                        "historical",
                        "--crisis",
                        "covid",
                        "--proxy",
                        "Gold")
                .json();

        assertThat(Studies.sum(closest, "filled", "filledShare", "Target 2065", "Stocks"))
                .isEqualTo(1);
        assertThat(flagged.get("notices").toString()).contains("filled from Gold, which explains only");
        assertThat(Studies.rows(own, "filled", "Emerging")).hasSize(1);
    }

    @Test
    void theReverseShockPutForwardAgainLosesTheAmount() {
        JsonNode reverse = Studies.on(Studies.HOLDINGS, "reverse", "--factors", "Stocks,Bonds", "--loss", 25_000_000)
                .json();
        String shocks = Studies.rows(reverse, "factors").stream()
                .map(row -> row.get("factor").asText() + "=" + row.get("move").asText())
                .collect(Collectors.joining(","));

        JsonNode forward = Studies.on(Studies.HOLDINGS, "hypothetical", "--factors", "Stocks,Bonds", "--shock", shocks)
                .json();

        assertThat(Studies.figure(forward, "result")).isCloseTo(-0.1, within(1e-12));
        assertThat(Studies.figure(forward, "distance")).isCloseTo(Studies.figure(reverse, "distance"), within(1e-9));
    }

    @Test
    void theScenariosCommandPassesTheLimitAtTheSmallestK() {
        JsonNode result = Studies.on(
                        holdings("instrument,weight\nTarget 2040,1\n"),
                        "reverse",
                        "--config",
                        Studies.MARKET,
                        "--funds",
                        "Target 2040",
                        "--cvar-limit",
                        "50%")
                .json();
        double k = Studies.sum(result, "limits", "k", "Target 2040");

        JsonNode levels = Invocation.of(
                        "scenarios",
                        Studies.PRICES,
                        "--config",
                        Studies.MARKET,
                        "--funds",
                        "Target 2040",
                        "--k",
                        0.95 * k + "," + 1.05 * k,
                        "--format",
                        "json")
                .json()
                .at("/results/0/levels");

        assertThat(levels.at("/0/outcomes/0/statistics/cvar95/value").asDouble())
                .isBetween(0.45, 0.5);
        assertThat(levels.at("/1/outcomes/0/statistics/cvar95/value").asDouble())
                .isBetween(0.5, 0.55);
        assertThat(Studies.sum(result, "limits", "k", "(holdings)")).isCloseTo(k, withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            instrument,value/Stocks,1/Oil,2              ; line 3: the holding "Oil" has no prices
            instrument,weight/Stocks,0.5/Bonds,0.3       ; the weights add up to 0.8
            instrument,value/Stocks,1/Bonds,-1           ; a net value above zero
            instrument,units/Stocks,1                    ; a column value or weight
            instrument,value,class/Stocks,,A             ; line 2: "Stocks" has no value
            instrument,value,class/Gold,1,A/Gold,1,B     ; line 3: "Gold" is in the class "B"
            instrument,value,proxy/Stocks,1,Oil          ; line 2: the proxy "Oil" has no prices
            """)
    void aFaultInTheHoldingsIsNamedWithItsPlace(String lines, String message) {
        Studies.assertRefused(Studies.on(holdings(lines.replace('/', '\n')), "risk"), "holdings.csv", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            risk --level 95                              ; such as 95%
            risk --horizon 0                             ; from 1 to 1260
            risk --k 3                                   ; --k needs a market
            risk --from 2025-12-01                       ; needs 60 daily returns
            historical --crisis lehman                   ; run from 2014-01-02 to 2025-12-31
            historical --crisis tulips                   ; financial-crisis
            historical --from 2020-03-07 --to 2020-03-08 ; no trading day
            historical --crisis covid --proxy Infrastructure ; so does its proxy "Infrastructure"
            hypothetical --shock Stocks=-30              ; Stocks=-30%
            hypothetical --shock Oil=-30%                ; Oil
            hypothetical --shock Gold=1% --regime calm   ; --regime needs a market
            reverse                                      ; give --loss
            reverse --loss 300000000                     ; more than the whole portfolio
            """)
    void aWrongFlagIsNamed(String line, String message) {
        String[] words = line.split(" ", -1);

        Studies.assertRefused(
                Studies.on(
                        Studies.HOLDINGS, words[0], Arrays.stream(words).skip(1).toArray()),
                message);
    }

    @Test
    void factorsThatRepeatEachOtherAreNamed() throws IOException {
        Path twin = Files.write(
                folder.resolve("twin.csv"),
                Files.readAllLines(Studies.PRICES).stream()
                        .map(line -> line.replaceFirst("^([^,]*,[^,]*).*", "$1").replace("Stocks", "Twin"))
                        .toList());

        Studies.assertRefused(
                Studies.on(Studies.HOLDINGS, "risk", twin, "--factors", "Stocks,Bonds,Twin"),
                "singular",
                "\"Twin\" follow from those of \"Stocks\"");
    }

    @Test
    void namedCrisesRunFromTheHighestCloseOfTheRealIndexToItsLowest() {
        PriceSeries index = PriceReader.read(
                        List.of(PriceSource.of(Checkout.realData("wild/stooq-spx.csv"))), ReadOptions.DEFAULT)
                .series()
                .get(0);

        assertThat(Period.NAMED_CRISES).allSatisfy(crisis -> {
            double[] closes = Arrays.copyOfRange(
                    index.prices(),
                    index.dates().indexOf(crisis.from()),
                    index.dates().indexOf(crisis.to()) + 1);
            assertThat(closes[0]).isEqualTo(Arrays.stream(closes).max().orElseThrow());
            assertThat(closes[closes.length - 1])
                    .isEqualTo(Arrays.stream(closes).min().orElseThrow());
        });
    }

    private Path holdings(String text) {
        return Studies.write(folder, "holdings.csv", text);
    }
}
