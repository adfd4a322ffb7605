package io.regimewatch.cli.study.pension;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every example of the manual's page. */
class DocumentedExamplesTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    static Stream<String> examples() throws IOException {
        return Files.readString(Checkout.file("docs/pension-studies.md"))
                .replaceAll("\\\\\\R\\s*", "")
                .lines()
                .filter(line -> line.startsWith("./regimewatch "));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void runs(String example, @TempDir Path folder) throws IOException {
        Path report = folder.resolve("report.html");
        Object[] arguments = WORD.matcher(example)
                .results()
                .skip(1)
                .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
                .map(word ->
                        word.startsWith("examples/") ? Checkout.file(word) : word.endsWith(".html") ? report : word)
                .toArray();

        assertThat(Invocation.of(arguments).result()).hasSizeGreaterThan(200).doesNotContain("NaN", "Infinity");
        if (example.contains("--out")) {
            assertThat(Files.readString(report)).contains("<table", "<figure", "SHA-256");
        }
    }

    @Test
    void everyStudyHasAnExample() throws IOException {
        assertThat(examples().map(line -> line.split(" ", -1)[2]))
                .containsOnly("tails", "dominance", "selection", "funding");
    }
}
