package io.regimewatch.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Example;
import io.regimewatch.cli.Invocation;
import io.regimewatch.schemas.RegimeChange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysisCommandsTest {
    private static final Path COUNTS = Checkout.file("examples/published-counts.csv");

    @TempDir
    Path folder;

    @Test
    void chainGivesThePapersFigures() throws IOException {
        assertThat(Invocation.of("chain", COUNTS, "--k", 7, "--duration", 198).result())
                .contains("198.13", "20.09", "6.993", "58.4878");
        Path after = Files.writeString(folder.resolve("after.txt"), "90 4 3 0\n2 30 0 3\n1 0 25 2\n0 2 2 80\n");
        assertThat(Invocation.of("chain", COUNTS, "--after", after, "--format=json")
                        .json()
                        .at("/fromMatrices/k")
                        .asDouble())
                .isCloseTo(4.16, within(0.01));
    }

    @Test
    void chainTakesRoundedProbabilitiesAndRefusesARowThatIsOff() throws IOException {
        String rows = "0.983,0.008,0.008,0.001\n0.048,0.937,0,0.015\n0.041,0.002,0.941,0.016\n0,0.010,0.009,0.980\n";
        Path rounded = Files.writeString(folder.resolve("p.csv"), rows);
        assertThat(Invocation.of("chain", rounded, "--format=json")
                        .json()
                        .at("/steadyState/0")
                        .asDouble())
                .isCloseTo(0.577, within(0.02));
        assertRefused(Invocation.of("chain", COUNTS, "--after", rounded), "needs counts");
        assertRefused(
                Invocation.of("chain", Files.writeString(rounded, rows.replace("0.937", "0.637"))),
                "row 2 adds up to 0.7");
        assertRefused(Invocation.of("chain", COUNTS, "--k", 60), "58.4878");
    }

    @Test
    void chainPutsNamedRegimesInOrder() throws IOException {
        Path alphabetical = Files.writeString(folder.resolve("crosstab.csv"), """
                from,bond-crisis,calm,joint-crisis,stock-crisis
                bond-crisis,413,18,7,1
                calm,19,2357,2,20
                joint-crisis,7,0,752,8
                stock-crisis,0,22,7,430
                """);
        assertThat(Invocation.of("chain", alphabetical).result())
                .isEqualTo(Invocation.of("chain", COUNTS).result());
    }

    @Test
    void asOfGivesWhatWasKnownThen() {
        List<RegimeChange> all = Example.events(Example.run("replay", "--format=json"), RegimeChange.class);
        RegimeChange tenth = all.get(9);
        assertThat(Example.events(Example.run("replay", "--format=json", "--as-of", tenth.date()), RegimeChange.class))
                .isEqualTo(all.subList(0, 10));
    }

    @Test
    void scenariosRunAtTheChosenLevelAndAStressMatrixCanSayTheSame() throws IOException {
        JsonNode atSeven = Example.run("scenarios", "--k=7", "--paths=300", "--days=200", "--format=json")
                .json();
        assertThat(atSeven.at("/recommendations/4/k").asDouble()).isEqualTo(7);
        assertThat(atSeven.at("/results/4/levels")).hasSize(1);
        Path factors = Files.writeString(folder.resolve("k.csv"), "1,7,7,7\n1,1,1,7\n1,1,1,7\n1,1,1,1\n");
        assertThat(Example.run("scenarios", "--stress-matrix", factors, "--paths=300", "--days=200", "--format=json")
                        .json()
                        .at("/recommendations/4/statistics"))
                .isEqualTo(atSeven.at("/recommendations/4/statistics"));
    }

    @Test
    void flagsBeatVariablesWhichBeatTheFile() {
        Object[] command = {
            "replay",
            Example.PRICES,
            "--config",
            Example.CONFIG,
            "--events=market-status",
            "--format=json",
            "--as-of=2015-01-01",
            "--set",
            "scenarios.lagDays=1",
            "--set",
            "scenarios.levels=1,5"
        };
        Map<String, String> variables = Map.of("REGIMEWATCH_MARKET", "variable", "REGIMEWATCH_BOND", "Credit");
        JsonNode definition = Invocation.with(
                        variables,
                        Stream.concat(Stream.of(command), Stream.of("--market=flag"))
                                .toArray())
                .json()
                .get("definition");
        assertThat(Stream.of(
                                "/market",
                                "/bond",
                                "/stock",
                                "/settings/scenarios/lagDays",
                                "/settings/scenarios/levels/1")
                        .map(path -> definition.at(path).asText()))
                .containsExactly("flag", "Credit", "Stocks", "1", "5.0");
    }

    @Test
    void mistakesNameTheirCauseAndExitWithTwo() {
        assertRefused(Example.run("replay", "--stock=Stonks"), "Stonks", "Stocks");
        assertRefused(Invocation.of("replay", Example.PRICES), "--stock NAME", "Target 2040");
        assertRefused(Example.run("replay", "--bond=stocks"), "the same instrument");
        assertRefused(Example.run("replay", "--set=detector.warmup=3"), "warmUpDays");
        assertRefused(Example.run("scenarios", "--paths=200000", "--days=20000"), "paths times days");
        assertRefused(Example.run("backtest", "--as-of=2015-01-01"), "the first fit needs");
        assertRefused(Example.run("report"), "--out FILE");
    }

    @Test
    void aReportIsTheSameEachTimeAndSaysHowToMakeItAgain() throws IOException {
        Path file = folder.resolve("report.html");
        Example.run("report", "--out", file, "--seed=77", "--paths=300", "--as-of=2025-12-31")
                .result();
        String report = Files.readString(file);
        assertThat(report)
                .contains(
                        "Synthetic data",
                        "What to do today",
                        "In hindsight",
                        "Target 2065",
                        "--seed=77",
                        "SHA-256",
                        "<dt>settings.scenarios.seed</dt> <dd>77</dd>");
        Example.run("report", "--out", file, "--seed=77", "--paths=300", "--as-of=2025-12-31")
                .result();
        assertThat(Files.mismatch(file, Files.writeString(folder.resolve("first.html"), report)))
                .isEqualTo(-1);
    }

    @Test
    void historyAndBacktestPrintEachOfTheirTablesAsCsv() {
        assertThat(Example.run("history", "--table=days", "--format=csv").result())
                .startsWith("date,stockSmoothedProbability")
                .hasLineCount(3130);
        assertThat(Example.run("backtest", "--format=csv").result())
                .startsWith("fund,strategy,")
                .hasLineCount(16);
    }

    private static void assertRefused(Invocation invocation, String... words) {
        assertThat(invocation.exit()).as(invocation.err()).isEqualTo(2);
        assertThat(invocation.err()).contains(words).doesNotContain("\tat ");
        assertThat(invocation.out()).isEmpty();
    }
}
