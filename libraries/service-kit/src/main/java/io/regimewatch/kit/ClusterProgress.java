package io.regimewatch.kit;

import io.regimewatch.kit.internal.InputProgress;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Passes a service's barriers on a thread of its own, which works only while a barrier waits. */
final class ClusterProgress implements InputProgress, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ClusterProgress.class);
    private static final Duration LOOK = Duration.ofMillis(15);

    /** After this long without any commit, a partition is taken to be down, and holds up the others no longer. */
    private static final Duration STUCK = Duration.ofSeconds(60);

    private final String service;
    private final Offsets backlog;
    private final Duration stuck;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Daemons.named("barrier"));
    private @Nullable AtomicBoolean next;
    private Map<TopicPartition, Long> stuckAt = Map.of();

    /** What the cluster is asked; {@link Backlog} has the meanings. */
    interface Offsets {
        Map<TopicPartition, Long> ends(boolean internal, IsolationLevel isolation);

        Map<TopicPartition, Long> committed();

        boolean nothingToRead(TopicPartition partition, long from, long end);
    }

    ClusterProgress(String service, Offsets backlog, Duration stuck) {
        this.service = service;
        this.backlog = backlog;
        this.stuck = stuck;
    }

    static ClusterProgress of(String service, Backlog backlog) {
        Offsets offsets = new Offsets() {
            @Override
            public Map<TopicPartition, Long> ends(boolean internal, IsolationLevel isolation) {
                return backlog.ends(internal, isolation);
            }

            @Override
            public Map<TopicPartition, Long> committed() {
                return backlog.committed();
            }

            @Override
            public boolean nothingToRead(TopicPartition partition, long from, long end) {
                return backlog.nothingToRead(partition, from, end);
            }
        };
        return new ClusterProgress(service, offsets, STUCK);
    }

    /** All who ask while one barrier is being passed share the next. */
    @Override
    public synchronized BooleanSupplier barrier() {
        if (next == null) {
            AtomicBoolean passed = new AtomicBoolean();
            next = passed;
            thread.execute(() -> pass(passed));
        }
        return next::get;
    }

    @Override
    public long committed(String topic, int partition) {
        return backlog.committed().getOrDefault(new TopicPartition(topic, partition), 0L);
    }

    @Override
    public synchronized void close() {
        next = new AtomicBoolean();
        thread.shutdownNow();
    }

    private void pass(AtomicBoolean passed) {
        synchronized (this) {
            if (!thread.isShutdown()) {
                next = null;
            }
        }
        while (!thread.isShutdown() && !passed.get()) {
            try {
                // An open transaction of another producer holds nothing that could be read yet.
                awaitCommits(backlog.ends(false, IsolationLevel.READ_COMMITTED));
                awaitCommits(backlog.ends(true, IsolationLevel.READ_UNCOMMITTED));
                passed.set(true);
            } catch (IllegalStateException | KafkaException e) {
                LOG.debug("The {} could not measure its input.", service, e);
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            }
        }
    }

    private void awaitCommits(Map<TopicPartition, Long> ends) {
        Map<TopicPartition, Long> behind = new HashMap<>(ends);
        Map<TopicPartition, Long> before = Map.of();
        long lastCommit = System.nanoTime();
        for (int look = 0; ; look++) {
            Map<TopicPartition, Long> committed = backlog.committed();
            behind.entrySet().removeIf(end -> committed.getOrDefault(end.getKey(), 0L) >= end.getValue());
            Map<TopicPartition, Long> at = new HashMap<>();
            behind.keySet().forEach(partition -> at.put(partition, committed.getOrDefault(partition, 0L)));
            if (!at.equals(before)) {
                lastCommit = System.nanoTime();
            } else if (look % 8 == 7) {
                behind.entrySet()
                        .removeIf(end ->
                                backlog.nothingToRead(end.getKey(), at.getOrDefault(end.getKey(), 0L), end.getValue()));
            }
            if (behind.isEmpty() || at.equals(stuckAt)) {
                return;
            }
            if (System.nanoTime() - lastCommit > stuck.toNanos()) {
                LOG.warn("The {} goes on without {}, where nothing was processed for a minute.", service, at.keySet());
                stuckAt = at;
                return;
            }
            before = at;
            LockSupport.parkNanos(LOOK.toNanos() * Math.min(1 + look / 8, 8));
        }
    }
}
