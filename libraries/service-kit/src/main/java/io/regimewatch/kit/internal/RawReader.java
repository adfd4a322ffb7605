package io.regimewatch.kit.internal;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Publications;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * Reads a topic that holds bytes rather than events: the loader's checkpoints, or a service's changelog. Each call goes
 * on where the last one ended. Any thread may call.
 */
public final class RawReader implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final KafkaSettings kafka;
    private final KafkaConsumer<byte[], byte[]> consumer;

    private RawReader(KafkaSettings kafka) {
        this.kafka = kafka;
        Properties properties = kafka.consumerProperties();
        properties.putIfAbsent(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, "20");
        consumer = new KafkaConsumer<>(properties);
    }

    /** A reader of a market's partition, or with null of all. A topic that does not exist is empty. */
    public static RawReader open(KafkaSettings kafka, String topic, @Nullable String market) {
        RawReader reader = new RawReader(kafka);
        try {
            int count = reader.consumer.partitionsFor(topic, PATIENCE).size();
            reader.consumer.assign(IntStream.range(0, count)
                    .filter(partition -> market == null || partition == Publications.partitionOf(market, count))
                    .mapToObj(partition -> new TopicPartition(topic, partition))
                    .toList());
            return reader;
        } catch (RuntimeException e) {
            reader.close();
            throw e;
        }
    }

    /** Hands on the keys and values that have been committed so far. */
    public synchronized void readToEnd(BiConsumer<byte[], byte @Nullable []> handler) {
        Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment(), PATIENCE);
        long lastRecord = System.nanoTime();
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(50))) {
                lastRecord = System.nanoTime();
                handler.accept(Objects.requireNonNullElse(record.key(), new byte[0]), record.value());
            }
            if (System.nanoTime() - lastRecord > PATIENCE.toNanos()) {
                throw new UnavailableException(kafka + " has stopped sending records");
            }
        }
    }

    /** Closes, and ends a reading that is under way. */
    @Override
    public void close() {
        consumer.wakeup();
        synchronized (this) {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
    }
}
