package io.regimewatch.kit;

import io.regimewatch.kit.internal.MonitorRequests;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.InvalidEventException;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.Topic;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.WakeupException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * Reads committed events from the start of some topics, in no consumer group. Each call goes on where the last one
 * ended. One thread reads; any thread may close, which ends the reading.
 */
public final class TopicReader implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(TopicReader.class);
    private static final Duration POLL = Duration.ofMillis(50);
    // Longer than a dead writer's transaction can stay open.
    private static final Duration PATIENCE = Duration.ofSeconds(25);

    private final KafkaSettings settings;
    private final Cluster cluster;
    private final @Nullable String market;
    private final Map<String, Topic> topics = new HashMap<>();
    private final List<TopicPartition> partitions = new ArrayList<>();
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final ReadPositions positions = new ReadPositions();
    private final ReentrantLock reading = new ReentrantLock(true);
    private final AtomicBoolean closed = new AtomicBoolean();

    /**
     * One record.
     *
     * @param event null for a tombstone
     * @param time when the record was written
     * @param monitors whether the event is a scenario request that the monitor wrote, and not a user
     */
    public record Entry(
            Topic topic, @Nullable String key, @Nullable Event event, Instant time, boolean monitors) {
        /** Any record but one of the monitor's requests. */
        public Entry(Topic topic, @Nullable String key, @Nullable Event event, Instant time) {
            this(topic, key, event, time, false);
        }
    }

    private TopicReader(KafkaSettings settings, Cluster cluster, @Nullable String market, List<Topic> chosen) {
        this.settings = settings;
        this.cluster = cluster;
        this.market = market;
        chosen.forEach(topic -> topics.put(settings.topic(topic), topic));
        Map<String, TopicDescription> found = cluster.describe(topics.keySet());
        for (Topic topic : chosen) {
            TopicDescription description = found.get(settings.topic(topic));
            if (description == null) {
                throw new UnavailableException(settings + " has no topic " + settings.topic(topic)
                        + "; start the monitor or load prices first, or check --topic-prefix");
            }
            partitions.addAll(partitionsOf(topic, Cluster.partitions(description)));
        }
        Properties properties = settings.consumerProperties();
        // Closing waits for the fetch in flight, and so does a partition that was left out of it.
        properties.putIfAbsent(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, "100");
        consumer = new KafkaConsumer<>(properties);
        consumer.assign(partitions);
    }

    /**
     * A reader of whole topics.
     *
     * @throws IllegalStateException with one sentence, if the cluster is unreachable or lacks a topic
     */
    public static TopicReader open(KafkaSettings settings, Topic... topics) {
        return connect(settings, null, topics);
    }

    /** A reader of one market's records, which fetches only that market's partition of each output topic. */
    public static TopicReader openMarket(KafkaSettings settings, String market, Topic... topics) {
        return connect(settings, market, topics);
    }

    /** Every event now on a topic, in each market's order, without the tombstones. */
    public static <T extends Event> List<T> all(KafkaSettings settings, Class<T> type) {
        List<T> events = new ArrayList<>();
        try (TopicReader reader = open(settings, Topic.carrying(type))) {
            reader.readToEnd(entry -> {
                if (entry.event() != null) {
                    events.add(type.cast(entry.event()));
                }
            });
        }
        return events;
    }

    /** The latest event of each key that has not been removed, in the keys' order. */
    public static <T extends Event> List<T> latest(KafkaSettings settings, Class<T> type) {
        Map<String, T> latest = new TreeMap<>();
        try (TopicReader reader = open(settings, Topic.carrying(type))) {
            reader.readToEnd(
                    entry -> latest.compute(String.valueOf(entry.key()), (key, old) -> type.cast(entry.event())));
        }
        return List.copyOf(latest.values());
    }

    private static TopicReader connect(KafkaSettings settings, @Nullable String market, Topic... topics) {
        Cluster cluster = Cluster.connect(settings);
        try {
            return new TopicReader(settings, cluster, market, List.of(topics));
        } catch (RuntimeException e) {
            cluster.close();
            throw e;
        }
    }

    /**
     * Reads all that has been written so far. It waits for transactions that are open now, because a commit reaches
     * its partitions one by one, and a caller who saw it in one expects it in the others.
     */
    public void readToEnd(Consumer<Entry> handler) {
        readRecordsToEnd(parsing(handler));
    }

    /** As {@link #readToEnd}, but leaves each record unparsed. */
    public void readRecordsToEnd(Consumer<ConsumerRecord<byte[], byte[]>> handler) {
        whileOpen(() -> {
            assignNewPartitions();
            Map<TopicPartition, Long> ends = cluster.ends(partitions, IsolationLevel.READ_UNCOMMITTED);
            long lastProgress = System.nanoTime();
            while (!reached(ends)) {
                if (fetch(POLL, handler) > 0) {
                    lastProgress = System.nanoTime();
                } else if (System.nanoTime() - lastProgress > PATIENCE.toNanos()) {
                    if (reached(cluster.ends(partitions, IsolationLevel.READ_COMMITTED))) {
                        return;
                    }
                    throw new UnavailableException(settings + " has stopped sending records");
                }
            }
        });
    }

    /**
     * Passes over all that some of this reader's topics hold so far.
     *
     * @deprecated call {@link #readToEnd} with a handler that does nothing, which also waits for open transactions
     */
    @Deprecated(since = "0.3.0")
    public void skipToEnd(Topic... skipped) {
        whileOpen(() -> cluster.ends(
                        partitions.stream()
                                .filter(one -> List.of(skipped).contains(topics.get(one.topic())))
                                .toList(),
                        IsolationLevel.READ_COMMITTED)
                .forEach(consumer::seek));
    }

    /**
     * Whether the cluster has lost records that were read, as after a restore from a backup. This reader would then pass
     * over those that take their places, so only a new one will do.
     */
    public boolean hasLostRecords() {
        AtomicBoolean lost = new AtomicBoolean();
        whileOpen(() -> lost.set(positions.areLost(cluster)));
        return lost.get();
    }

    /** Reads what has arrived, waiting at most so long for the first record. */
    public void poll(Duration wait, Consumer<Entry> handler) {
        pollRecords(wait, parsing(handler));
    }

    /** As {@link #poll}, but leaves each record unparsed. */
    public void pollRecords(Duration wait, Consumer<ConsumerRecord<byte[], byte[]>> handler) {
        whileOpen(() -> fetch(wait, handler));
    }

    /** Reads records as they arrive, through any outage of the cluster, until the reader is closed. */
    public void follow(Consumer<Entry> handler) {
        while (!closed.get()) {
            poll(Duration.ofSeconds(1), handler);
        }
    }

    @Override
    public void close() {
        if (closed.getAndSet(true)) {
            return;
        }
        consumer.wakeup();
        cluster.close();
        reading.lock();
        try {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        } finally {
            reading.unlock();
        }
    }

    private List<TopicPartition> partitionsOf(Topic topic, List<TopicPartition> all) {
        // Other people's producers write to these, with any partitioner.
        return market == null || isInput(topic)
                ? all
                : List.of(new TopicPartition(settings.topic(topic), Publications.partitionOf(market, all.size())));
    }

    /** An input topic may gain partitions while a loader runs. */
    private void assignNewPartitions() {
        List<String> inputs = topics.values().stream()
                .filter(TopicReader::isInput)
                .map(settings::topic)
                .toList();
        if (inputs.isEmpty()) {
            return;
        }
        List<TopicPartition> added = cluster.describe(inputs).values().stream()
                .flatMap(description -> Cluster.partitions(description).stream())
                .filter(partition -> !partitions.contains(partition))
                .toList();
        if (partitions.addAll(added)) {
            consumer.assign(partitions);
        }
    }

    private static boolean isInput(Topic topic) {
        return topic == Topic.PRICES || topic == Topic.MARKETS || topic == Topic.SCENARIO_REQUESTS;
    }

    private void whileOpen(Runnable read) {
        reading.lock();
        try {
            if (!closed.get()) {
                read.run();
            }
        } catch (WakeupException | IllegalStateException e) {
            if (!closed.get()) {
                throw e;
            }
        } finally {
            reading.unlock();
        }
    }

    private boolean reached(Map<TopicPartition, Long> ends) {
        return ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
    }

    private Consumer<ConsumerRecord<byte[], byte[]>> parsing(Consumer<Entry> handler) {
        return record -> entry(record).ifPresent(handler);
    }

    private int fetch(Duration wait, Consumer<ConsumerRecord<byte[], byte[]>> handler) {
        ConsumerRecords<byte[], byte[]> records = consumer.poll(wait);
        positions.note(records);
        records.forEach(handler);
        return records.count();
    }

    /** Parses a record of one of this reader's topics, on any thread. Empty if it is invalid, or another market's. */
    public Optional<Entry> entry(ConsumerRecord<byte[], byte[]> record) {
        Topic topic = Objects.requireNonNull(topics.get(record.topic()));
        String key = record.key() == null ? null : new String(record.key(), StandardCharsets.UTF_8);
        String keyMarket = key == null ? null : Keys.market(key);
        if (market != null && topic != Topic.PRICES && keyMarket != null && !keyMarket.equals(market)) {
            return Optional.empty();
        }
        try {
            Event event = record.value() == null ? null : topic.read(record.value());
            boolean monitors = event instanceof ScenarioRequest request
                    && MonitorRequests.isMonitors(request, MonitorRequests.signed(record.headers(), record.value()));
            return market == null || market.equals(event == null ? keyMarket : event.market())
                    ? Optional.of(new Entry(topic, key, event, Instant.ofEpochMilli(record.timestamp()), monitors))
                    : Optional.empty();
        } catch (InvalidEventException e) {
            // Anyone may write to an input topic, and the services report what is wrong there.
            LOG.atLevel(isInput(topic) ? Level.DEBUG : Level.WARN)
                    .log(
                            "Skipped offset {} in partition {} of {}: {}",
                            record.offset(),
                            record.partition(),
                            record.topic(),
                            e.getMessage());
            return Optional.empty();
        }
    }
}
