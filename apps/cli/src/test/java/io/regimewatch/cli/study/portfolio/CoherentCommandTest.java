package io.regimewatch.cli.study.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Invocation;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoherentCommandTest {
    /** The case of a thesis on stress testing at the Swedish pension fund AP2; the ranges are by SciPy's linprog. */
    private static final String AP2 = """
            unit: SEK
            events:
              - {name: B, probability: 1%, loss: 23762489878, parents: [F, D]}
              - {name: D, probability: 0.01, loss: 7257836755, parents: F}
              - {name: E, probability: 0.03, loss: 12387542814, parents: [F, D]}
              - {name: F, probability: 0.01, loss: -2466930919}
            conditionals:
              - {event: D, given: F, probability: 0.3}
              - {event: B, given: F, probability: 0.0666}
              - {event: E, given: F, probability: 0.2}
              - {event: B, given: D, probability: 0.5}
              - {event: E, given: D, probability: 0.33}
            """;

    @TempDir
    Path folder;

    @Test
    void theThesisCaseGivesItsExpectedLossAndRanges() {
        JsonNode result = run(AP2, "--ask", "P(B | F, D)").json();

        assertThat(Studies.figure(result, "expectedLoss")).isCloseTo(657_160_242, within(1.0));
        assertThat(Studies.sum(result, "joint", "probabilityLow", "(none)")).isCloseTo(0.9513, within(5e-5));
        assertThat(Studies.sum(result, "answers", "probabilityHigh")).isCloseTo(0.222, within(5e-4));
        assertThat(Studies.sum(result, "conditionals", "probabilityHigh", "P(E | D, F)"))
                .isCloseTo(0.667, within(5e-4));
        assertThat(Studies.sum(result, "losses", "probability")).isCloseTo(1, within(1e-12));
    }

    @Test
    void aConflictIsNamedAndStillGivesAResult() {
        JsonNode result = run(AP2.replace("0.01, loss: 7", "0.05, loss: 7")).json();

        assertThat(result.at("/figures/coherent").asBoolean(true)).isFalse();
        assertThat(result.at("/notices/0").asText()).contains("P(B | D) = 0.5", "P(B) = 0.01", "P(D) = 0.05");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -2466930919}     ; 1, parents: [E]}    ; cycle: D -> E -> F -> D
            parents: F}      ; parents: G}         ; "D" has the parent "G"
            probability: 0.3}; probability: 30}    ; P(D | F) = 30 is no probability
            name: E,         ; name: B,            ; "B" is listed twice
            event: E, given: F; event: B, given: F ; P(B | F) is stated twice
            event: E, given: F; event: F, given: F ; P(F | F) has an event on both sides
            event: E, given: D; event: E, given: X ; entry 5 of conditionals: "X" is none of the events
            loss: 7257836755 ; los: 1              ; entry 2 of events: unknown key "los"
            loss: 7257836755 ; loss: 7 bn          ; loss is "7 bn"
            """)
    void aFaultIsNamedWithItsFile(String right, String wrong, String message) {
        Studies.assertRefused(run(AP2.replace(right, wrong)), "events.yaml", message);
    }

    @Test
    void twelveEventsGiveTheWholeTableAndThirteenAreRefused() {
        IntFunction<String> events = count -> IntStream.range(0, count)
                .mapToObj(i -> "  - {name: E" + i + ", probability: 0.1, loss: " + (1 << i) + "}\n")
                .collect(Collectors.joining("", "events:\n", ""));

        JsonNode result = run(events.apply(12)).json();

        assertThat(Studies.rows(result, "joint")).hasSize(4096);
        assertThat(Studies.figure(result, "noEvent")).isCloseTo(Math.pow(0.9, 12), within(1e-9));
        Studies.assertRefused(run(events.apply(13)), "13 events", "the limit is 12");
    }

    private Invocation run(String yaml, Object... flags) {
        return Studies.run(
                "coherent",
                Stream.concat(Stream.of(Studies.write(folder, "events.yaml", yaml)), Stream.of(flags))
                        .toArray());
    }
}
