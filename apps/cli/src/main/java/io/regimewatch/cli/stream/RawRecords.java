package io.regimewatch.cli.stream;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Publications;
import io.regimewatch.kit.internal.UnavailableException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Reads the topics that hold bytes rather than events: the loader's notes and the services' changelogs. */
final class RawRecords {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private RawRecords() {}

    /** Hands on the committed keys and values of a market's partition. A topic that does not exist has none. */
    static void read(KafkaSettings kafka, String topic, String market, BiConsumer<byte[], byte @Nullable []> handler) {
        Properties properties = kafka.consumerProperties();
        properties.putIfAbsent(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, "20");
        try (KafkaConsumer<byte[], byte[]> consumer = new KafkaConsumer<>(properties)) {
            int partitions = consumer.partitionsFor(topic, PATIENCE).size();
            if (partitions == 0) {
                return;
            }
            TopicPartition partition = new TopicPartition(topic, Publications.partitionOf(market, partitions));
            consumer.assign(List.of(partition));
            long end = Objects.requireNonNull(
                    consumer.endOffsets(List.of(partition), PATIENCE).get(partition));
            long lastRecord = System.nanoTime();
            while (consumer.position(partition) < end) {
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(50))) {
                    lastRecord = System.nanoTime();
                    handler.accept(Objects.requireNonNullElse(record.key(), new byte[0]), record.value());
                }
                if (System.nanoTime() - lastRecord > PATIENCE.toNanos()) {
                    throw new UnavailableException(kafka + " has stopped sending records");
                }
            }
        }
    }
}
