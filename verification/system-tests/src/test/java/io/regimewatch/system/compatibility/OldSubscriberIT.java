package io.regimewatch.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Example;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.Topic;
import io.regimewatch.system.Product;
import io.regimewatch.system.TestKafka;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A subscriber that still has the {@code schemas} jar of release 0.1.0 reads whatever today's services write. */
class OldSubscriberIT {
    private static final String SCHEMAS = "io.regimewatch.schemas.";

    @Test
    void theReleasedJarReadsEveryEventOfARealRun(@TempDir Path folder) throws Exception {
        URL jar = FirstRelease.url("schemas");
        KafkaSettings kafka = TestKafka.fresh();
        try (Product running = new Product(
                folder,
                TestKafka.command(
                        kafka,
                        "run",
                        doubtfulPrices(folder),
                        "--config",
                        Example.CONFIG,
                        "--set",
                        "scenarios.paths=500",
                        "--port=0"))) {
            running.awaitMessage("Running.");
            await().atMost(Product.PATIENCE)
                    .until(() -> !TopicReader.all(kafka, Recommendation.class).isEmpty());
            correctAndAsk(kafka);
        }

        try (URLClassLoader old = new URLClassLoader(new URL[] {jar}, withoutTodaysContract())) {
            Class<?> topics = old.loadClass(SCHEMAS + "Topic");
            Method read = old.loadClass(SCHEMAS + "Json").getMethod("read", byte[].class, Class.class);
            assertThat(topics).isNotSameAs(Topic.class);
            assertThat(topics.getEnumConstants()).hasSize(10);
            for (Object released : topics.getEnumConstants()) {
                Topic topic = Topic.valueOf(((Enum<?>) released).name());
                Object type = topics.getMethod("type").invoke(released);
                List<byte[]> values = values(kafka, topic);
                assertThat(values).as("%s", topic).isNotEmpty();
                for (byte[] value : values) {
                    assertAgrees(topic.baseName(), Json.tree(read.invoke(null, value, type)), Json.object(value));
                }
            }
        }
    }

    /** The example, with a spike, a frozen fund and a fund's holidays, so that the events carry their newer parts. */
    private static Path doubtfulPrices(Path folder) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Example.PRICES));
        int fund = List.of(lines.get(0).split(",")).indexOf("Target 2030");
        String frozen = lines.get(lines.size() - 60).split(",", -1)[fund];
        for (int row = 1; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            cells[1] = row == 2000 ? String.valueOf(3 * Double.parseDouble(cells[1])) : cells[1];
            cells[fund] = row > lines.size() - 60 ? frozen : row % 100 == 0 ? "" : cells[fund];
            lines.set(row, String.join(",", cells));
        }
        return Files.write(folder.resolve("synthetic.csv"), lines);
    }

    /** Sends a correction, a what-if and a price of the far future, and waits for what they cause. */
    private static void correctAndAsk(KafkaSettings kafka) {
        ScenarioRequest asked = TopicReader.all(kafka, ScenarioRequest.class).get(0).toBuilder()
                .id("mine")
                .whatIf(true)
                .k(5)
                .build();
        TestKafka.publish(kafka, List.of(asked));
        await().atMost(Product.PATIENCE)
                .until(() ->
                        TopicReader.all(kafka, Recommendation.class).stream().anyMatch(Recommendation::whatIf));
        int days = TopicReader.all(kafka, MarketDay.class).size();
        int rejections = TopicReader.all(kafka, Rejection.class).size();
        Price old = TopicReader.all(kafka, Price.class).stream()
                .filter(price ->
                        price.instrument().equals("Stocks") && price.date().getYear() == 2025)
                .findFirst()
                .orElseThrow();
        TestKafka.publish(
                kafka,
                List.of(
                        new Price(old.market(), old.instrument(), old.date(), 0.95 * old.price(), true),
                        new Price(
                                old.market(),
                                old.instrument(),
                                LocalDate.now(ZoneOffset.UTC).plusYears(1),
                                old.price(),
                                false)));
        await().atMost(Product.PATIENCE).untilAsserted(() -> {
            assertThat(TopicReader.all(kafka, MarketDay.class).size())
                    .as("days")
                    .isGreaterThan(days);
            assertThat(TopicReader.all(kafka, Rejection.class).size())
                    .as("rejections")
                    .isGreaterThan(rejections);
        });
    }

    /** What the old jar read is what was written, but for new fields and the enum values that it calls "other". */
    private static void assertAgrees(String path, JsonNode read, JsonNode written) {
        if (read.isObject()) {
            read.properties().stream()
                    .filter(field -> written.has(field.getKey()))
                    .forEach(field ->
                            assertAgrees(path + "." + field.getKey(), field.getValue(), written.get(field.getKey())));
        } else if (read.isArray()) {
            assertThat(read.size()).as(path).isEqualTo(written.size());
            IntStream.range(0, read.size()).forEach(i -> assertAgrees(path, read.get(i), written.get(i)));
        } else if (read.isNumber()) {
            assertThat(read.asDouble()).as(path).isEqualTo(written.asDouble());
        } else {
            assertThat(read.asText()).as(path).isIn(written.asText(), "other");
        }
    }

    private static List<byte[]> values(KafkaSettings kafka, Topic topic) {
        TopicPartition partition = new TopicPartition(kafka.topic(topic), 0);
        try (KafkaConsumer<byte[], byte[]> consumer = new KafkaConsumer<>(kafka.consumerProperties())) {
            consumer.assign(List.of(partition));

            long end = consumer.endOffsets(List.of(partition)).get(partition);
            List<byte[]> values = new ArrayList<>();
            while (consumer.position(partition) < end) {
                consumer.poll(Duration.ofMillis(200)).forEach(record -> values.add(record.value()));
            }
            return values.stream().filter(Objects::nonNull).toList();
        }
    }

    /** Gives the old jar its libraries, and nothing of today's code. */
    private static ClassLoader withoutTodaysContract() {
        return new ClassLoader(OldSubscriberIT.class.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.startsWith("io.regimewatch.")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }
        };
    }
}
