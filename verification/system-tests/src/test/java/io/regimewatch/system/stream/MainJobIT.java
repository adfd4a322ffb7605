package io.regimewatch.system.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.regimewatch.cli.Example;
import io.regimewatch.cli.Invocation;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ports;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.RegimeName;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.Topic;
import io.regimewatch.system.Product;
import io.regimewatch.system.Programs;
import io.regimewatch.system.TestKafka;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * The example after a first run and a restart, with subscribers and producers around it. A test that changes a market
 * loads a copy of its own, so the order of the tests does not matter.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MainJobIT {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final String END = "2025-12-31";

    private Path folder;
    private Product running;
    private KafkaSettings kafka;
    private List<RegimeChange> replayed;
    private JsonNode firstResult;

    @BeforeAll
    void runOnceAndStartAgain(@TempDir Path temporary) throws IOException {
        folder = temporary;
        replayed = Example.events(Example.run("replay", "--format=json"), RegimeChange.class);
        try (Product first = run("--exit-when-done", "--format=json")) {
            firstResult = first.awaitExit().json();
        }
        running = run("--port=0", "--kafka-port=0");
        kafka = KafkaSettings.embedded(running.awaitMessage("Kafka: "));
        running.awaitMessage("Running.");
    }

    @AfterAll
    void stop() {
        try (Product stopping = running) {
            assertThat(stopping.stop().err()).doesNotContain("ERROR", "WARN", "Exception");
        }
    }

    @Test
    void theFirstRunPrintsWhatTheCommandsWithoutABrokerGive() {
        assertThat(firstResult.fieldNames()).toIterable().containsExactly("status", "recommendations");
        assertThat(firstResult.get("status"))
                .isEqualTo(Example.run("replay", "--events=market-status", "--format=json")
                        .json());
        JsonNode offline = Example.run("scenarios", "--format=json").json().get("recommendations");
        assertThat(firstResult.get("recommendations").findValues("statistics"))
                .hasSize(5)
                .isEqualTo(offline.findValues("statistics"));
        assertThat(firstResult.get("recommendations").findValuesAsText("date")).containsOnly(END);
    }

    @Test
    void loadingTheSameFileAfterARestartPublishesNoNewEvent() {
        assertThat(events("example", RegimeChange.class)).isEqualTo(replayed);
        assertThat(events("example", MarketDay.class).stream()
                        .filter(day -> day.date().toString().equals(END)))
                .hasSize(1);
        assertThat(events("example", Recommendation.class).stream()
                        .filter(advice -> advice.date().toString().equals(END)))
                .hasSize(5);
        assertThat(status("example")).isEqualTo(firstResult);
    }

    @Test
    void kcatReadsTheChangesAndWritesPrices() throws Exception {
        assertThat(kcat("", "-C", "-t", "regimewatch.regime-changes", "-e", "-q")
                        .lines())
                .filteredOn(line -> line.contains("\"market\":\"example\""))
                .containsExactlyElementsOf(replayed.stream().map(Json::text).toList());

        String market = copy("by-kcat");
        kcat(
                day(market, 1, 1, 1).stream().map(Json::text).collect(Collectors.joining("\n", "junk\n", "\n")),
                "-P",
                "-t",
                "regimewatch.prices");
        awaitStatus(market, "/status/date", "2026-01-01");
        assertThat(TopicReader.all(kafka, Rejection.class))
                .extracting(Rejection::original)
                .containsOnlyOnce("junk");
    }

    @Test
    void newPricesMoveAMarketOnAndACrashBringsNewAdvice() {
        String market = copy("crashing");
        // The example ends in a joint crisis, so quiet days come first.
        TestKafka.publish(
                kafka,
                IntStream.rangeClosed(1, 40)
                        .mapToObj(day -> day(market, day, 1 + day / 1000.0, 1 + day / 5000.0))
                        .flatMap(List::stream)
                        .toList());
        awaitStatus(market, "/recommendations/4/date", "2026-02-09");
        assertThat(status(market).at("/status/regimeName").asText()).isEqualTo("calm");

        TestKafka.publish(kafka, day(market, 41, 0.85, 1.008));
        awaitStatus(market, "/recommendations/4/date", "2026-02-10");
        assertThat(status(market).at("/recommendations/4/requestReasons").toString())
                .contains("regime-change");
        assertThat(events(market, RegimeChange.class))
                .last()
                .extracting(RegimeChange::date, RegimeChange::toName)
                .containsExactly(LocalDate.of(2026, 2, 10), RegimeName.STOCK_CRISIS);
    }

    @Test
    void everyRecordThatTheServicesWroteFitsItsSchema() throws IOException {
        TestKafka.send(kafka, Topic.SCENARIO_REQUESTS, null, "{\"market\":\"nowhere\"}");
        await().atMost(Product.PATIENCE)
                .until(() -> TopicReader.all(kafka, Rejection.class).stream()
                        .anyMatch(one -> "nowhere".equals(one.market())));
        // This job has no feed.
        for (Topic topic : EnumSet.complementOf(EnumSet.of(Topic.FEED_STATUS))) {
            Schema schema = SCHEMAS.getSchema(
                    SchemaLocation.of("classpath:io/regimewatch/schemas/" + topic.baseName() + ".schema.json"));
            List<byte[]> values = raw(topic).stream()
                    .filter(value -> value != null && value[0] == '{')
                    .toList();
            assertThat(values).as("%s", topic).isNotEmpty();
            assertThat(values.stream()
                            .flatMap(value -> schema.validate(Json.object(value)).stream())
                            .limit(3))
                    .as("%s", topic)
                    .isEmpty();
        }
    }

    @Test
    void aBusyFolderPortOrAbsentClusterGetsOneSentence() {
        String port = kafka.bootstrapServers().replaceFirst(".*:", "");
        assertFails("is in use by another Regimewatch", "run", "--data-dir", folder.resolve("data"));
        assertFails(
                "port " + port + " is in use; stop what is using it, or choose another with --port",
                "run",
                "--data-dir",
                folder.resolve("other"),
                "--port",
                port);
        assertFails(
                "choose another with --kafka-port",
                "run",
                "--data-dir",
                folder.resolve("other"),
                "--port=0",
                "--kafka-port",
                port);
        assertFails("cannot reach Kafka", "status", "--bootstrap-servers=127.0.0.1:" + Ports.free());
    }

    @Test
    void theWatchedFolderSurvivesABadFileAndLoadsTheNext() throws IOException {
        String market = copy("watched");
        Path drop = Files.createDirectory(folder.resolve("drop"));
        Files.writeString(drop.resolve("a.csv"), "nothing of use\n");
        try (Product watcher = new Product(
                folder, "load", "--market", market, "--watch", drop, "--bootstrap-servers", kafka.bootstrapServers())) {
            watcher.awaitMessage("Skipped ");
            double price = status(market).at("/status/lastPrices/6/price").asDouble();
            Files.writeString(drop.resolve("b.csv"), "date,target 2065\n2026-01-01," + price + "\n");
            awaitStatus(market, "/status/lastPrices/6/date", "2026-01-01");
        }
    }

    @Test
    void aRemovedMarketLeavesTheStatus() {
        String market = copy("removed");
        Invocation.of("load", "--market", market, "--remove", "--bootstrap-servers", kafka.bootstrapServers())
                .result();
        await().atMost(Product.PATIENCE)
                .until(() -> TopicReader.latest(kafka, ScenarioResult.class).stream()
                        .noneMatch(result -> result.market().equals(market)));
        assertThat(Invocation.of("status", "--market", market, "--bootstrap-servers", kafka.bootstrapServers())
                        .err())
                .contains("there is no market \"removed\"");
    }

    /** Loads the example under another name, and waits for its advice. */
    private String copy(String market) {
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

    private <T extends Event> List<T> events(String market, Class<T> type) {
        return TopicReader.all(kafka, type).stream()
                .filter(event -> market.equals(event.market()))
                .toList();
    }

    private Product run(String... more) {
        return new Product(
                folder,
                Stream.concat(
                                Stream.of("run", Example.PRICES, "--config", Example.CONFIG, "--data-dir=data"),
                                Stream.of(more))
                        .toArray());
    }

    private JsonNode status(String market) {
        return Invocation.of(
                        "status", "--market", market, "--format=json", "--bootstrap-servers", kafka.bootstrapServers())
                .json();
    }

    private void awaitStatus(String market, String path, String value) {
        await().atMost(Product.PATIENCE)
                .untilAsserted(
                        () -> assertThat(status(market).at(path).asText()).isEqualTo(value));
    }

    /** The indices so many days after the example's end, as multiples of their last prices. */
    private List<Price> day(String market, int number, double stock, double bond) {
        LocalDate date = LocalDate.parse(END).plusDays(number);
        JsonNode last = firstResult.at("/status/lastPrices");
        return List.of(
                new Price(market, "Stocks", date, stock * last.at("/0/price").asDouble(), true),
                new Price(market, "Bonds", date, bond * last.at("/1/price").asDouble(), true));
    }

    private String kcat(String input, String... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(Programs.find("kcat").toString(), "-b", kafka.bootstrapServers()));
        command.addAll(List.of(arguments));
        Process kcat = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (OutputStream in = kcat.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        String out = new String(kcat.getInputStream().readAllBytes(), UTF_8);
        assertThat(kcat.waitFor()).isZero();
        return out;
    }

    private List<byte[]> raw(Topic topic) {
        List<byte[]> values = new ArrayList<>();
        try (KafkaConsumer<byte[], byte[]> consumer = new KafkaConsumer<>(kafka.consumerProperties())) {
            TopicPartition partition = new TopicPartition(kafka.topic(topic), 0);
            consumer.assign(List.of(partition));
            long end = consumer.endOffsets(List.of(partition)).get(partition);
            while (consumer.position(partition) < end) {
                consumer.poll(Duration.ofMillis(100)).forEach(record -> values.add(record.value()));
            }
        }
        return values;
    }

    private static void assertFails(String words, Object... command) {
        Invocation failed = Invocation.of(command);
        assertThat(failed.exit()).isEqualTo(1);
        assertThat(failed.err().lines().filter(line -> !line.startsWith("Starting Kafka")))
                .singleElement()
                .asString()
                .contains(words);
    }
}
