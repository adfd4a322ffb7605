package io.regimewatch.cli.study.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Invocation;
import io.regimewatch.studies.portfolio.stress.Period;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PortfolioManualTest {
    private static final Path PAGE = Checkout.file("docs/portfolio-studies.md");

    @TempDir
    Path folder;

    static Stream<String> examples() throws IOException {
        return Files.readString(PAGE)
                .replaceAll("\\\\\\R", " ")
                .lines()
                .filter(line -> line.startsWith("./regimewatch "));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleRunsAndWritesAReportWithAChart(String example) throws IOException {
        Path report = folder.resolve("report.html");
        Stream<Object> words = Pattern.compile("\"([^\"]*)\"|\\S+")
                .matcher(example.replaceAll("--out \\S+", ""))
                .results()
                .skip(1)
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .map(word -> word.startsWith("examples/") ? Checkout.file(word) : word);

        Invocation run =
                Invocation.of(Stream.concat(words, Stream.of("--out", report)).toArray());

        assertThat(run.result()).contains("Synthetic").doesNotContain("NaN");
        assertThat(Files.readString(report)).contains("<figure", "<table");
    }

    @Test
    void thePageHasEveryStudyAndNamedCrisis() throws IOException {
        assertThat(examples().map(example -> example.split(" ", -1)[2]).distinct())
                .containsExactly("risk", "historical", "hypothetical", "reverse", "coherent");
        assertThat(Files.readString(PAGE))
                .contains(Period.NAMED_CRISES.stream()
                        .map(crisis -> "| `" + crisis.name() + "` | " + crisis.from() + " | " + crisis.to() + " |")
                        .toList());
    }
}
