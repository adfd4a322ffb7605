package io.regimewatch.console;

import io.regimewatch.schemas.Keys;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.kafka.common.TopicPartition;

/** Where each market's records lie, at eight bytes a record, so that a look at one market reads no other's. */
final class OffsetIndex {
    private final Map<String, Map<TopicPartition, Offsets>> markets = new HashMap<>();

    private static final class Offsets {
        final Map<String, Long> latestByKey = new HashMap<>();
        long[] all = new long[0];
        int size;
    }

    /**
     * Notes a record's place.
     *
     * @param replaces whether it makes the earlier records of its key needless
     */
    synchronized void add(String key, TopicPartition partition, long offset, boolean replaces) {
        Offsets offsets = markets.computeIfAbsent(Keys.market(key), market -> new HashMap<>())
                .computeIfAbsent(partition, unseen -> new Offsets());
        if (replaces) {
            offsets.latestByKey.put(key, offset);
            return;
        }
        if (offsets.size == offsets.all.length) {
            offsets.all = Arrays.copyOf(offsets.all, offsets.size + offsets.size / 2 + 4);
        }
        offsets.all[offsets.size++] = offset;
    }

    /** A market's offsets in each partition, ascending, past those that the caller has read. */
    synchronized Map<TopicPartition, long[]> after(String market, Map<TopicPartition, Long> read) {
        Map<TopicPartition, long[]> unread = new HashMap<>();
        markets.getOrDefault(market, Map.of()).forEach((partition, offsets) -> {
            long last = read.getOrDefault(partition, -1L);
            long[] later = LongStream.concat(
                            Arrays.stream(offsets.all, 0, offsets.size),
                            offsets.latestByKey.values().stream().mapToLong(Long::longValue))
                    .filter(offset -> offset > last)
                    .sorted()
                    .toArray();
            if (later.length > 0) {
                unread.put(partition, later);
            }
        });
        return unread;
    }
}
