package io.regimewatch.cli.study.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Invocation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the portfolio studies on the examples, and reads their JSON. */
final class Studies {
    static final Path PRICES = Checkout.file("examples/synthetic-prices.csv");
    static final Path HOLDINGS = Checkout.file("examples/portfolio/holdings.csv");
    static final Path MARKET = Checkout.file("examples/market.yaml");

    private Studies() {}

    static Invocation run(String study, Object... arguments) {
        return Invocation.of(Stream.concat(Stream.of("study", study, "--format", "json"), Stream.of(arguments))
                .toArray());
    }

    /** A study of the example prices. */
    static Invocation on(Path holdings, String study, Object... arguments) {
        return run(
                study,
                Stream.concat(Stream.of(PRICES, "--holdings", holdings), Stream.of(arguments))
                        .toArray());
    }

    static double figure(JsonNode result, String key) {
        return result.required("figures").required(key).asDouble();
    }

    /** A table's rows that have each of some values among their cells. */
    static List<JsonNode> rows(JsonNode result, String table, String... having) {
        return result.required("tables")
                .required(table)
                .valueStream()
                .filter(row -> row.valueStream().map(JsonNode::asText).toList().containsAll(List.of(having)))
                .toList();
    }

    /** A column's sum over those rows, of which there must be one. */
    static double sum(JsonNode result, String table, String column, String... having) {
        List<JsonNode> rows = rows(result, table, having);
        assertThat(rows).isNotEmpty();
        return rows.stream().mapToDouble(row -> row.required(column).asDouble()).sum();
    }

    static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void assertRefused(Invocation run, String... words) {
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(words);
        assertThat(run.out()).isEmpty();
    }
}
