package io.regimewatch.kit;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.record.TimestampType;

/** How far a reader has come in each partition, by which it can tell that the log is no longer the one that it read. */
final class ReadPositions {
    private final Map<TopicPartition, Position> positions = new HashMap<>();

    /** The last record's offset, and the latest time that the broker has given a record; -1 if producers give the times. */
    private record Position(long offset, long time) {}

    void note(ConsumerRecords<?, ?> records) {
        for (TopicPartition partition : records.partitions()) {
            Position before = positions.getOrDefault(partition, new Position(-1, -1));
            long offset = before.offset;
            long time = before.time;
            for (ConsumerRecord<?, ?> record : records.records(partition)) {
                offset = record.offset();
                if (record.timestampType() == TimestampType.LOG_APPEND_TIME) {
                    time = Math.max(time, record.timestamp());
                }
            }
            positions.put(partition, new Position(offset, time));
        }
    }

    /**
     * Whether a log has been cut back: it ends before a record that was read, or has since grown again and holds a newer
     * record in the place of one. Compaction and retention do neither.
     */
    boolean areLost(Cluster cluster) {
        Map<TopicPartition, Long> later = positions.entrySet().stream()
                .filter(one -> one.getValue().time >= 0)
                .collect(Collectors.toMap(Map.Entry::getKey, one -> one.getValue().time + 1));
        return anyWasRead(cluster.ends(positions.keySet(), IsolationLevel.READ_UNCOMMITTED))
                || anyWasRead(cluster.firstOffsetsFrom(later));
    }

    private boolean anyWasRead(Map<TopicPartition, Long> offsets) {
        return positions.entrySet().stream().anyMatch(one -> {
            long offset = offsets.getOrDefault(one.getKey(), -1L);
            return offset >= 0 && offset <= one.getValue().offset;
        });
    }
}
