package io.regimewatch.kit.internal;

import io.regimewatch.schemas.Topic;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerInterceptor;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.apache.kafka.common.record.TimestampType;

/**
 * Marks the records whose timestamp is their producer's and not the broker's. Kafka Streams rebuilds every record as
 * {@code CREATE_TIME} before a timestamp extractor sees it, so only its consumer can tell.
 */
public final class ProducerTimes implements ConsumerInterceptor<byte[], byte[]> {
    private static final String HEADER = "regimewatch-producer-time";
    private static final Header MARK = new RecordHeader(HEADER, new byte[0]);

    public ProducerTimes() {}

    /** Whether a consumed record has the mark. */
    public static boolean marked(Headers headers) {
        return headers.lastHeader(HEADER) != null;
    }

    @Override
    public ConsumerRecords<byte[], byte[]> onConsume(ConsumerRecords<byte[], byte[]> records) {
        for (TopicPartition partition : records.partitions()) {
            if (!writtenByServices(partition.topic())) {
                records.records(partition).forEach(ProducerTimes::mark);
            }
        }
        return records;
    }

    private static boolean writtenByServices(String topic) {
        return topic.endsWith("-repartition") || topic.endsWith(Topic.MARKET_DAYS.baseName());
    }

    private static void mark(ConsumerRecord<byte[], byte[]> record) {
        if (record.timestampType() != TimestampType.LOG_APPEND_TIME) {
            record.headers().add(MARK);
        } else if (marked(record.headers())) {
            record.headers().remove(HEADER);
        }
    }

    @Override
    public void onCommit(Map<TopicPartition, OffsetAndMetadata> offsets) {}

    @Override
    public void configure(Map<String, ?> configs) {}

    @Override
    public void close() {}
}
