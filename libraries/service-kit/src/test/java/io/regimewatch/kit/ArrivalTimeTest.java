package io.regimewatch.kit;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.kit.internal.ProducerTimes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.junit.jupiter.api.Test;

class ArrivalTimeTest {
    private static final String TOPIC = "regimewatch.prices";

    @Test
    void theBrokersTimeCountsAndNeverRunsBackInAPartition() {
        assertThat(arrival(TimestampType.LOG_APPEND_TIME, 1000, 900)).isEqualTo(1000);
        assertThat(arrival(TimestampType.LOG_APPEND_TIME, 1000, 1100)).isEqualTo(1100);
    }

    @Test
    void aProducersTimeNeverCounts() {
        long before = System.currentTimeMillis();
        assertThat(arrival(TimestampType.CREATE_TIME, 1000, -1)).isGreaterThanOrEqualTo(before);
    }

    /** As in Kafka Streams, the consumer sees the true kind of timestamp and the extractor does not. */
    private static long arrival(TimestampType type, long time, long partitionTime) {
        Headers headers = new RecordHeaders();
        ConsumerRecord<byte[], byte[]> consumed =
                new ConsumerRecord<>(TOPIC, 0, 0, time, type, 0, 0, null, null, headers, Optional.empty());
        new ProducerTimes()
                .onConsume(new ConsumerRecords<>(Map.of(new TopicPartition(TOPIC, 0), List.of(consumed)), Map.of()));
        return new ArrivalTime()
                .extract(
                        new ConsumerRecord<>(
                                TOPIC,
                                0,
                                0,
                                time,
                                TimestampType.CREATE_TIME,
                                0,
                                0,
                                null,
                                null,
                                headers,
                                Optional.empty()),
                        partitionTime);
    }
}
