package io.regimewatch.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Topic;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A subscriber that still has the {@code schemas} jar of any release reads whatever today's services write. */
class OldSubscriberIT {
    private static final String SCHEMAS = "io.regimewatch.schemas.";

    private static KafkaSettings kafka;

    @BeforeAll
    static void run(@TempDir Path folder) throws IOException {
        // Without the jars, this skips before the run is waited for.
        Release.all().forEach(Release::modules);
        try (EventfulRun run = new EventfulRun(folder)) {
            kafka = run.kafka;
        }
    }

    @ParameterizedTest
    @MethodSource("io.regimewatch.system.compatibility.Release#all")
    void theReleasedJarReadsEveryEventOfARealRun(Release release) throws Exception {
        URL jar = release.url("schemas");
        try (URLClassLoader old = new URLClassLoader(new URL[] {jar}, withoutTodaysContract())) {
            Class<?> topics = old.loadClass(SCHEMAS + "Topic");
            Method read = old.loadClass(SCHEMAS + "Json").getMethod("read", byte[].class, Class.class);
            assertThat(topics).isNotSameAs(Topic.class);
            assertThat(topics.getEnumConstants())
                    .hasSameSizeAs(release.surface().stream()
                            .filter(line -> line.startsWith("topic "))
                            .toList());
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
