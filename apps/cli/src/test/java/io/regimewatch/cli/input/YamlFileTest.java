package io.regimewatch.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.schemas.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class YamlFileTest {
    @TempDir
    Path folder;

    record Bound(List<String> names, double share, int paths, boolean on) {}

    private ObjectNode read(byte[] bytes) throws IOException {
        return YamlFile.read(Files.write(folder.resolve("market.yaml"), bytes), note -> {});
    }

    private ObjectNode read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private void refused(String text, String... parts) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContaining("market.yaml")
                .hasMessageContainingAll(parts);
    }

    @Test
    void namesKeepTheirTextAndNumbersStillBind() throws IOException {
        String names = "no, On, 2030, 1.10, 007, 1e3, 1_000, 0x1F, 12:30, 2024-01-02, True, -0.0, .inf";
        Bound bound = Json.amend(
                new Bound(List.of(), 0, 0, false),
                read("names: [" + names + "]\nshare: 1e-3\npaths: 500\non: True"),
                Bound.class,
                true);
        assertThat(bound).isEqualTo(new Bound(List.of(names.split(", ")), 0.001, 500, true));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "---\r\na:\r\n  b: é # remark\r\n...\r\n",
                "a:\n\tb: é\n---\n",
                "a:\n\u00A0\u00A0b:\u00A0é\n",
                "```yaml\na: {b: é}\n```\n",
                "{\n\t\"a\": {\"b\": \"\\u00e9\"}\n}",
                "a:\n  <<: {b: x}\n  b: é"
            })
    void readsAsPeopleSaveIt(String text) throws IOException {
        assertThat(read(text)).hasToString("{\"a\":{\"b\":\"é\"}}");
        assertThat(read(text.getBytes(StandardCharsets.UTF_16))).isEqualTo(read(text));
        assertThat(read(text.getBytes(StandardCharsets.ISO_8859_1))).isEqualTo(read(text));
    }

    @Test
    void mistakesAreNamedByLine() {
        refused("a: 1\nb: 2\na: 3\n", "line 3", "\"a\" is already set in line 1");
        refused("a: 1\nb: [1, 2\nc: 3\n", "line 3", "not valid YAML", "from line 2");
        refused("a:\n  b: 1\n\tc: 2\n", "line 3", "TAB");
        refused("a: 1\n---\nb: 2\n", "line 3", "second document");
        refused("- a\n", "line 1", "name: value");
        refused("a: 1\nb: \7\n", "line 2", "control character");
        refused("# nothing\n", "empty");
    }

    @Test
    void sizeDepthAndAliasesAreBounded() {
        refused("a: b\n".repeat(300_000), "limit of 1 MB");
        refused("a: " + "[".repeat(5_000), "32 levels");
        refused("a: &a [*a]", "32 levels");
        refused(
                "k0: &k0 x\n"
                        + IntStream.range(1, 24)
                                .mapToObj(i -> "k%d: &k%d [*k%d, *k%d]\n".formatted(i, i, i - 1, i - 1))
                                .collect(Collectors.joining()),
                "100,000 values");
    }
}
