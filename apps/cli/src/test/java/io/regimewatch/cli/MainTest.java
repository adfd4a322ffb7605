package io.regimewatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.model.InputException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    private static final String TRACE = "at io.regimewatch.";

    @Test
    void onlyABugShowsItsTraceUnasked() {
        assertThat(failed(new InputException("--k is 0"), false))
                .isEqualTo(new Invocation(2, "", "regimewatch: --k is 0"));
        assertThat(failed(new UnavailableException("cannot reach Kafka"), false))
                .isEqualTo(new Invocation(1, "", "regimewatch: cannot reach Kafka"));
        assertThat(failed(new InputException("--k is 0"), true).err()).contains(TRACE);

        Invocation bug = failed(new IllegalArgumentException("negative size"), false);
        assertThat(bug.exit()).isEqualTo(1);
        assertThat(bug.err()).contains("a bug in Regimewatch", "negative size", TRACE);
    }

    /** PRICES and HOLDINGS stand for the examples, and MARKET for the prices with their market. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "replay PRICES",
                "replay PRICES --stock Stocks --bond stocks",
                "replay PRICES --stock Stocks --bond Oil",
                "replay MARKET --set nonsense",
                "replay MARKET --set detector.enterAbove=7",
                "replay MARKET --set detector.type=other",
                "replay MARKET --set scenarios.objective=luck",
                "replay MARKET --events none",
                "replay MARKET --config HOLDINGS",
                "scenarios MARKET --as-of 2014-06-01",
                "prices absent.csv",
                "prices PRICES --table none",
                "chain HOLDINGS",
                "chain COUNTS --k 0",
                "chain COUNTS --k 1e9",
                "chain COUNTS --k NaN",
                "chain COUNTS --duration 0",
                "report MARKET",
                "load PRICES --stock Stocks --bond Bonds",
                "console --host 0.0.0.0",
                "study risk PRICES --holdings HOLDINGS --degrees NaN",
                "study reverse PRICES --holdings HOLDINGS --loss 5% --strategy other",
                "study tails PRICES --as-of 2001-01-01",
                "study dominance PRICES --resamples 0",
                "study coherent HOLDINGS",
                "study funding PRICES"
            })
    void aUsersMistakeIsExit2WithNoTrace(String line) {
        Invocation run = Invocation.of(Stream.of(line.split(" "))
                .flatMap(word -> switch (word) {
                    case "PRICES" -> Stream.of(Example.PRICES);
                    case "MARKET" -> Stream.of(Example.PRICES, "--stock=Stocks", "--bond=Bonds");
                    case "HOLDINGS" -> Stream.of(Checkout.file("examples/portfolio/holdings.csv"));
                    case "COUNTS" -> Stream.of(Checkout.file("examples/published-counts.csv"));
                    default -> Stream.of(word);
                })
                .toArray());

        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).doesNotContain(TRACE, "Exception");
    }

    private static Invocation failed(Exception failure, boolean verbose) {
        StringWriter err = new StringWriter();
        int exit = Main.failed(failure, verbose, new PrintWriter(err));
        return new Invocation(exit, "", err.toString().strip());
    }
}
