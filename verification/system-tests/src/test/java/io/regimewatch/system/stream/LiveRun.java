package io.regimewatch.system.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Example;
import io.regimewatch.cli.Invocation;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.system.Product;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** A {@code run} in a process of its own, with its own broker. A test that changes a market loads a copy of the example. */
final class LiveRun implements AutoCloseable {

    static final String END = "2025-12-31";

    final KafkaSettings kafka;
    private final Product running;

    /** Starts on the data folder {@code data} in a folder. */
    LiveRun(Path folder, Object... arguments) {
        running = new Product(
                folder,
                Stream.concat(Stream.of("run", "--data-dir=data", "--port=0", "--kafka-port=0"), Stream.of(arguments))
                        .toArray());
        try {
            kafka = KafkaSettings.embedded(running.awaitMessage("Kafka: "));
            running.awaitMessage("Running.");
        } catch (RuntimeException | AssertionError e) {
            running.close();
            throw e;
        }
    }

    /** Loads the example under another name, and waits for its advice. */
    String copy(String market) {
        Example.run(
                        "load",
                        "--market",
                        market,
                        "--set=scenarios.paths=200",
                        "--bootstrap-servers",
                        kafka.bootstrapServers())
                .result();
        await().atMost(Product.PATIENCE)
                .until(() -> events(market, Recommendation.class).size() == 5);
        return market;
    }

    <T extends Event> List<T> events(String market, Class<T> type) {
        return TopicReader.all(kafka, type).stream()
                .filter(event -> market.equals(event.market()))
                .toList();
    }

    JsonNode status(String market) {
        return Invocation.of(
                        "status", "--market", market, "--format=json", "--bootstrap-servers", kafka.bootstrapServers())
                .json();
    }

    void awaitStatus(String market, String path, String value) {
        await().atMost(Product.PATIENCE)
                .untilAsserted(
                        () -> assertThat(status(market).at(path).asText()).isEqualTo(value));
    }

    /** The indices so many days after the example's end, as multiples of their prices in a status. */
    static List<Price> day(JsonNode status, int number, double stock, double bond) {
        String market = status.at("/status/market").asText();
        LocalDate date = LocalDate.parse(END).plusDays(number);
        JsonNode last = status.at("/status/lastPrices");
        return List.of(
                new Price(market, "Stocks", date, stock * last.at("/0/price").asDouble(), true),
                new Price(market, "Bonds", date, bond * last.at("/1/price").asDouble(), true));
    }

    /** Stops it as Ctrl-C does, and fails if it has logged a fault. */
    @Override
    public void close() {
        try (running) {
            assertThat(running.stop().err()).doesNotContain("ERROR", "WARN", "Exception");
        }
    }
}
