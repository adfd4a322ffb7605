package io.regimewatch.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.regimewatch.kit.internal.UnavailableException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A barrier passes once all the input before it has been processed, and no sooner. */
class ClusterProgressTest {

    private static final TopicPartition EAST = new TopicPartition("prices", 0);
    private static final TopicPartition WEST = new TopicPartition("prices", 1);
    private static final TopicPartition INTERNAL = new TopicPartition("by-market", 0);

    private final Map<TopicPartition, Long> ends = new ConcurrentHashMap<>(Map.of(EAST, 5L, WEST, 3L, INTERNAL, 0L));
    private final Map<TopicPartition, Long> committed = new ConcurrentHashMap<>();
    private final AtomicInteger looks = new AtomicInteger();
    private final AtomicInteger failuresLeft = new AtomicInteger();
    private volatile boolean onlyMarkersLeft;
    private ClusterProgress progress = progress(Duration.ofDays(1));

    @AfterEach
    void close() {
        progress.close();
    }

    @Test
    void itWaitsForEveryPartitionAndThenForWhatThoseSentOn() {
        BooleanSupplier barrier = progress.barrier();
        committed.put(EAST, 5L);
        assertHolds(barrier);
        ends.put(INTERNAL, 8L);
        committed.put(WEST, 3L);
        assertHolds(barrier);
        committed.put(INTERNAL, 8L);
        await().until(barrier::getAsBoolean);
    }

    @Test
    void laterInputHoldsUpOnlyALaterBarrier() {
        BooleanSupplier first = progress.barrier();
        assertHolds(first);
        ends.put(EAST, 9L);
        BooleanSupplier second = progress.barrier();
        committed.putAll(Map.of(EAST, 5L, WEST, 3L));
        await().until(first::getAsBoolean);
        assertHolds(second);
        committed.put(EAST, 9L);
        await().until(second::getAsBoolean);
    }

    @Test
    void transactionMarkersAndAnOutageDoNotHoldItForEver() {
        failuresLeft.set(1);
        BooleanSupplier barrier = progress.barrier();
        assertHolds(barrier);
        onlyMarkersLeft = true;
        await().until(barrier::getAsBoolean);
    }

    @Test
    void aPartitionThatIsStuckIsGivenUpOn() {
        progress.close();
        progress = progress(Duration.ofMillis(50));
        committed.put(EAST, 5L);
        await().until(progress.barrier()::getAsBoolean);
        assertThat(progress.committed("prices", 1)).isZero();
    }

    private void assertHolds(BooleanSupplier barrier) {
        int before = looks.get();
        await().until(() -> looks.get() > before + 10 || barrier.getAsBoolean());
        assertThat(barrier.getAsBoolean()).isFalse();
    }

    private ClusterProgress progress(Duration stuck) {
        ClusterProgress.Offsets cluster = new ClusterProgress.Offsets() {
            @Override
            public Map<TopicPartition, Long> ends(boolean internal, IsolationLevel isolation) {
                if (failuresLeft.getAndDecrement() > 0) {
                    throw new UnavailableException("down");
                }
                return internal
                        ? Map.of(INTERNAL, ends.get(INTERNAL))
                        : Map.of(EAST, ends.get(EAST), WEST, ends.get(WEST));
            }

            @Override
            public Map<TopicPartition, Long> committed() {
                looks.incrementAndGet();
                return Map.copyOf(committed);
            }

            @Override
            public boolean nothingToRead(TopicPartition partition, long from, long end) {
                return onlyMarkersLeft;
            }
        };
        return new ClusterProgress("monitor", cluster, stuck);
    }
}
