package io.regimewatch.cli.internal.init;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Example;
import io.regimewatch.cli.Invocation;
import io.regimewatch.cli.input.YamlFile;
import io.regimewatch.model.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
    @TempDir
    Path folder;

    private JsonNode proposed(Object... arguments) {
        Path out = folder.resolve("markets/m.yaml");
        Invocation init = Invocation.of(Stream.concat(Stream.of("init", "--force", "--out", out), Stream.of(arguments))
                .toArray());
        init.result();
        assertThat(init.err()).contains("Took the proposals without asking");
        Invocation.of("check", "--config", out).result();
        return YamlFile.read(out, note -> {});
    }

    @Test
    void theExampleGetsItsOwnDefinition() {
        JsonNode written = proposed(Example.PRICES, "--synthetic");
        JsonNode known = YamlFile.read(Example.CONFIG, note -> {});
        Stream.of("stock", "bond", "funds")
                .forEach(key -> assertThat(written.get(key)).isEqualTo(known.get(key)));
        assertThat(Invocation.of("init", Example.PRICES, "--out", folder.resolve("markets/m.yaml"))
                        .err())
                .contains("exists", "--force");
    }

    @Test
    void theTspAndChileGetTheirIndicesAndLadders() {
        JsonNode tsp = proposed(Checkout.realData("tsp-share-prices.csv"));
        assertThat(List.of(tsp.get("stock").asText(), tsp.get("bond").asText())).containsExactly("C Fund", "F Fund");
        assertThat(tsp.get("funds").valueStream().map(JsonNode::asText))
                .startsWith("L Income")
                .containsSubsequence("L 2030", "L 2040", "L 2050", "L 2060")
                .doesNotContain("S Fund");
        JsonNode chile = proposed(Checkout.realData("chile-habitat-ladder.csv"));
        assertThat(List.of(chile.get("stock").asText(), chile.get("bond").asText()))
                .containsExactly("A", "E");
        assertThat(chile.get("funds").valueStream().map(JsonNode::asText)).containsExactly("E", "D", "C", "B", "A");
    }

    @Test
    void oddNamesAndTheReadersFlagsSurviveTheFile() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Example.PRICES));
        lines.replaceAll(line -> line.replace("Stocks", "no").replace("Bonds", "#1: 007 {é}"));
        JsonNode written = proposed(
                Files.write(folder.resolve("odd name.csv"), lines),
                "--decimal",
                "point",
                "--stock",
                "NO",
                "--bond",
                "#1: 007 {é}");
        assertThat(List.of(
                        written.get("stock").asText(),
                        written.get("bond").asText(),
                        written.at("/read/decimal").asText()))
                .containsExactly("no", "#1: 007 {é}", "point");
    }

    @Test
    void aWrongAnswerIsAskedAgainAndAnEmptyOneTakesTheProposal() {
        StringWriter shown = new StringWriter();
        Questions questions =
                new Questions(new ArrayDeque<>(List.of("x", "b", ""))::poll, new PrintWriter(shown, true));
        UnaryOperator<String> known = name -> {
            if (name.equals("x")) {
                throw new InputException("no such fund");
            }
            return name.toUpperCase(Locale.ROOT);
        };
        assertThat(questions.ask("Stock", "A", known)).isEqualTo("B");
        assertThat(questions.askList("Ladder", List.of("C, D"), known)).containsExactly("C, D");
        assertThat(shown.toString()).contains("Stock [A]: no such fund");
    }
}
