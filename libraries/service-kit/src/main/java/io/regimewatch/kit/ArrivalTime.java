package io.regimewatch.kit;

import io.regimewatch.kit.internal.ProducerTimes;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.streams.processor.TimestampExtractor;

/**
 * When an input record arrived: the broker's time where the topic records it, and otherwise now. A producer's own
 * timestamp is never used, because it may be a trading date of long ago.
 */
final class ArrivalTime implements TimestampExtractor {
    @Override
    public long extract(ConsumerRecord<Object, Object> record, long partitionTime) {
        boolean known = record.timestamp() >= 0 && !ProducerTimes.marked(record.headers());
        // Within a partition the later record is the newer, even if a clock was set back or the leader changed.
        return Math.max(partitionTime, known ? record.timestamp() : System.currentTimeMillis());
    }
}
