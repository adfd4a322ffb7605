package io.regimewatch.system.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.regimewatch.cli.Example;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.RegimeName;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.Topic;
import io.regimewatch.system.Product;
import io.regimewatch.system.TestKafka;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The example through a first run and a restart, and a copy of it through a crash, on a real broker. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MainJobIT {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final String END = LiveRun.END;

    private LiveRun run;
    private KafkaSettings kafka;
    private List<RegimeChange> replayed;
    private JsonNode firstResult;

    @BeforeAll
    void runOnceAndStartAgain(@TempDir Path folder) {
        replayed = Example.events(Example.run("replay", "--format=json"), RegimeChange.class);
        try (Product first = new Product(
                folder,
                "run",
                Example.PRICES,
                "--config",
                Example.CONFIG,
                "--data-dir=data",
                "--exit-when-done",
                "--format=json")) {
            firstResult = first.awaitExit().json();
        }
        run = new LiveRun(folder, Example.PRICES, "--config", Example.CONFIG);
        kafka = run.kafka;
    }

    @AfterAll
    void stop() {
        run.close();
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
        assertThat(run.events("example", RegimeChange.class)).isEqualTo(replayed);
        assertThat(run.events("example", MarketDay.class).stream()
                        .filter(day -> day.date().toString().equals(END)))
                .hasSize(1);
        assertThat(run.events("example", Recommendation.class).stream()
                        .filter(advice -> advice.date().toString().equals(END)))
                .hasSize(5);
        assertThat(run.status("example")).isEqualTo(firstResult);
    }

    @Test
    void newPricesMoveAMarketOnAndACrashBringsNewAdvice() {
        String market = run.copy("crashing");
        JsonNode start = run.status(market);
        // The example ends in a joint crisis, so quiet days come first.
        TestKafka.publish(
                kafka,
                IntStream.rangeClosed(1, 40)
                        .mapToObj(day -> LiveRun.day(start, day, 1 + day / 1000.0, 1 + day / 5000.0))
                        .flatMap(List::stream)
                        .toList());
        run.awaitStatus(market, "/recommendations/4/date", "2026-02-09");
        assertThat(run.status(market).at("/status/regimeName").asText()).isEqualTo("calm");

        TestKafka.publish(kafka, LiveRun.day(start, 41, 0.85, 1.008));
        run.awaitStatus(market, "/recommendations/4/date", "2026-02-10");
        assertThat(run.status(market).at("/recommendations/4/requestReasons").toString())
                .contains("regime-change");
        assertThat(run.events(market, RegimeChange.class))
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
}
