package io.regimewatch.system;

import static org.awaitility.Awaitility.await;

import io.regimewatch.cli.broker.EmbeddedBroker;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Publications;
import io.regimewatch.kit.TopicSetup;
import io.regimewatch.monitor.MonitorService;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.Topic;
import io.regimewatch.simulator.SimulatorService;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.utils.Utils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;

/**
 * One real broker for all the tests in a JVM: Testcontainers' where Docker exists, and otherwise the embedded one.
 * {@code REGIMEWATCH_TEST_KAFKA=embedded} insists on the latter. Each test works under a topic prefix of its own.
 */
public final class TestKafka {
    private static final String IMAGE = "apache/kafka:4.3.1";
    private static final AtomicInteger PREFIXES = new AtomicInteger();
    private static String servers;

    private TestKafka() {}

    public static synchronized String bootstrapServers() {
        if (servers == null) {
            servers = dockerExists() ? startContainer() : startEmbedded();
        }
        return servers;
    }

    /** A new prefix whose topics do not exist yet. */
    public static KafkaSettings unusedPrefix() {
        return KafkaSettings.embedded(bootstrapServers()).withTopicPrefix("test" + PREFIXES.incrementAndGet() + ".");
    }

    /** A new prefix, with its topics created, of one partition each. */
    public static KafkaSettings fresh() {
        return fresh(1);
    }

    public static KafkaSettings fresh(int partitions) {
        KafkaSettings settings = unusedPrefix().withPartitions(partitions);
        TopicSetup.ensure(settings);
        return settings;
    }

    /** A command line for {@link Invocation#of}, followed by the flags that select these settings. */
    public static Object[] command(KafkaSettings settings, Object... words) {
        return Stream.concat(
                        Stream.of(words),
                        Stream.of(
                                "--bootstrap-servers=" + settings.bootstrapServers(),
                                "--topic-prefix=" + settings.topicPrefix(),
                                "--partitions=" + settings.partitions(),
                                "--replication=1"))
                .toArray();
    }

    /** Writes events as the services would: each to its topic, under its key, in its market's partition. */
    public static void publish(KafkaSettings settings, List<? extends Event> events) {
        write(
                settings,
                events.stream()
                        .map(event -> record(settings, Topic.carrying(event.getClass()), event.key(), Json.text(event)))
                        .toList());
    }

    /** Writes any text; the key may be null, and a null value is a tombstone. */
    public static void send(KafkaSettings settings, Topic topic, String key, String value) {
        write(settings, List.of(record(settings, topic, key, value)));
    }

    /** Writes an event to a partition of one's choice, as a producer with another partitioner would. */
    public static void sendTo(KafkaSettings settings, int partition, Event event) {
        scatter(settings, List.of(event), () -> partition);
    }

    /** Writes events in one go, each to the next partition that is drawn. */
    public static void scatter(KafkaSettings settings, List<? extends Event> events, IntSupplier partitions) {
        write(
                settings,
                events.stream()
                        .map(event -> new ProducerRecord<>(
                                settings.topic(Topic.carrying(event.getClass())),
                                partitions.getAsInt(),
                                bytes(event.key()),
                                Json.write(event)))
                        .toList());
    }

    private static ProducerRecord<byte[], byte[]> record(
            KafkaSettings settings, Topic topic, String key, String value) {
        Integer partition = key == null ? null : Publications.partitionOf(Keys.market(key), settings.partitions());
        return new ProducerRecord<>(settings.topic(topic), partition, bytes(key), bytes(value));
    }

    private static void write(KafkaSettings settings, List<ProducerRecord<byte[], byte[]>> records) {
        try (KafkaProducer<byte[], byte[]> producer = new KafkaProducer<>(settings.producerProperties())) {
            for (Future<RecordMetadata> sent :
                    records.stream().map(producer::send).toList()) {
                sent.get();
            }
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] bytes(String text) {
        return text == null ? null : text.getBytes(StandardCharsets.UTF_8);
    }

    /** Testcontainers is asked only where Docker has left a trace, since its own search is slow and loud. */
    private static boolean dockerExists() {
        Path home = Path.of(System.getProperty("user.home"));
        boolean trace = System.getenv("DOCKER_HOST") != null
                || Files.exists(Path.of("/var/run/docker.sock"))
                || Files.exists(home.resolve(".docker/run/docker.sock"))
                || Files.exists(home.resolve(".testcontainers.properties"));
        return trace
                && !"embedded".equals(System.getenv("REGIMEWATCH_TEST_KAFKA"))
                && DockerClientFactory.instance().isDockerAvailable();
    }

    private static String startContainer() {
        KafkaContainer container = new KafkaContainer(IMAGE).withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false");
        container.start();
        return container.getBootstrapServers();
    }

    private static String startEmbedded() {
        try {
            Path folder = Files.createTempDirectory("regimewatch-test-kafka");
            EmbeddedBroker broker = EmbeddedBroker.start(folder.resolve("kafka"), 0);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                broker.close();
                try {
                    Utils.delete(folder.toFile());
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }));
            return broker.bootstrapServers();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Makes the broker forget how far the stopped services have read, as it does after a week. */
    public static void expireOffsets(KafkaSettings kafka) {
        try (Admin admin = Admin.create(kafka.adminProperties())) {
            for (String service : List.of(MonitorService.NAME, SimulatorService.NAME)) {
                await().atMost(Product.PATIENCE)
                        .pollDelay(Duration.ZERO)
                        .ignoreExceptions()
                        .untilAsserted(() -> admin.deleteConsumerGroups(List.of(kafka.applicationId(service)))
                                .all()
                                .get());
            }
        }
    }
}
