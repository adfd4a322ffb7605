package io.regimewatch.kit.internal;

import io.regimewatch.kit.KafkaSettings;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Fetches single records by their offsets, for a reader that has seen them go by and kept only their places. */
public final class RecordLookup implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(25);

    /** Up to so many records in between, reading on is quicker than a new fetch. */
    private static final int NEAR = 64;

    private final KafkaSettings kafka;
    private final KafkaConsumer<byte[], byte[]> consumer;

    public RecordLookup(KafkaSettings kafka) {
        this.kafka = kafka;
        Properties properties = kafka.consumerProperties();
        // A seek waits for the fetch in flight, and throws away what that brings.
        properties.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, "0");
        properties.put(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, "131072");
        consumer = new KafkaConsumer<>(properties);
    }

    /** Hands on the records at some ascending offsets, less those that compaction or retention has removed. */
    public synchronized void read(
            TopicPartition partition, long[] offsets, Consumer<ConsumerRecord<byte[], byte[]>> handler) {
        consumer.assign(List.of(partition));
        long lastProgress = System.nanoTime();
        long position = -1;
        for (int next = 0; next < offsets.length; ) {
            if (position < 0 || offsets[next] - position > NEAR) {
                consumer.seek(partition, offsets[next]);
            }
            int before = next;
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(20))) {
                if (Arrays.binarySearch(offsets, record.offset()) >= before) {
                    handler.accept(record);
                }
            }
            position = consumer.position(partition);
            while (next < offsets.length && offsets[next] < position) {
                next++;
            }
            if (next > before) {
                lastProgress = System.nanoTime();
            } else if (System.nanoTime() - lastProgress > PATIENCE.toNanos()) {
                throw new UnavailableException(kafka + " has stopped sending records");
            }
        }
    }

    @Override
    public synchronized void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
}
