package io.regimewatch.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.MeterRegistry;
import io.regimewatch.console.documents.MarketView;
import io.regimewatch.kit.Daemons;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.MarketGauges;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.kit.internal.MarketState;
import io.regimewatch.kit.internal.MarketStates;
import io.regimewatch.kit.internal.RecordLookup;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.SignalChange;
import io.regimewatch.schemas.Topic;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The markets on the topics. Every status is held in memory, and the place of every other record. Days and scenarios
 * are held only for the few markets that are looked at.
 */
final class Markets implements MarketSource, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Markets.class);
    private static final int OPEN_FEEDS = 16;
    private static final Duration CONTACT_EVERY = Duration.ofSeconds(3);
    private static final Duration SILENCE = Duration.ofSeconds(15);

    private static final MarketGauges.Metric FEED_PROBLEM = new MarketGauges.Metric(
            "regimewatch.feed.problem", "1 for each feed or watched folder whose prices do not come in");

    /** Fed with statuses and feed problems alone. A market's advice is read when somebody looks at it. */
    private final MarketStates states = new MarketStates(MarketState.History.FIRST_ONLY);

    private final MarketGauges gauges;
    private final Map<String, Topic> topics = new HashMap<>();
    private final OffsetIndex index = new OffsetIndex();
    private final RecordLookup lookup;
    private final TopicReader reader;
    private final Thread follower = Daemons.named("console").newThread(this::follow);
    private final Map<String, Long> revisions = new ConcurrentHashMap<>();
    private final LruCache<String, MarketFeed> feeds = new LruCache<>(OPEN_FEEDS);

    /** Counts from the time of the start, so that a page that outlives a restart sees a change. */
    private final AtomicLong revision = new AtomicLong(System.currentTimeMillis() * 1000);

    private volatile long lastContact;
    private volatile boolean closed;

    private Markets(KafkaSettings kafka, MeterRegistry registry) {
        gauges = new MarketGauges(registry);

        Stream.of(Topic.values())
                .filter(topic -> topic != Topic.PRICES && topic != Topic.MARKETS)
                .forEach(topic -> topics.put(kafka.topic(topic), topic));
        reader = TopicReader.open(kafka, topics.values().toArray(Topic[]::new));
        lookup = new RecordLookup(kafka);
    }

    static Markets follow(KafkaSettings kafka, MeterRegistry registry) {
        Markets markets = new Markets(kafka, registry);
        markets.follower.start();
        return markets;
    }

    boolean alive() {
        return closed || follower.isAlive();
    }

    /** Whether the topics have been read to their end, and the cluster has answered lately. */
    @Override
    public boolean connected() {
        return lastContact != 0 && System.nanoTime() - lastContact < SILENCE.toNanos();
    }

    @Override
    public List<MarketStatus> statuses() {
        requireRead();
        return states.statuses();
    }

    /** A number that changes whenever a market does; for an empty name, whenever any does. */
    @Override
    public long revision(String market) {
        return market.isEmpty() ? revision.get() : revisions.getOrDefault(market, 0L);
    }

    @Override
    public MarketStatus status(String market) {
        requireRead();
        return states.snapshot(market).map(MarketState.Snapshot::status).orElseThrow(() -> unknown(market));
    }

    @Override
    public MarketView view(String market) {
        long wanted = revision(market);
        return feed(market).view(wanted).orElseThrow(() -> unknown(market));
    }

    @Override
    public List<SignalChange> signalChanges(String market) {
        long wanted = revision(market);
        return feed(market).signalChanges(wanted).orElseThrow(() -> unknown(market));
    }

    private MarketFeed feed(String market) {
        return feeds.get(status(market).market(), name -> new MarketFeed(this::read, name));
    }

    private Refusal unknown(String market) {
        List<String> known =
                states.statuses().stream().map(MarketStatus::market).toList();
        return new Refusal(
                404,
                "Unknown market",
                "There is no market \"" + market + "\". "
                        + (known.isEmpty()
                                ? "None is defined yet: 'regimewatch load' defines one."
                                : "The markets are " + MarketStates.few(known) + "."));
    }

    /** Reads to the end first, since a commit reaches its partitions one by one and a view must hold all of it. */
    private void read(String market, Map<TopicPartition, Long> read, Consumer<TopicReader.Entry> handler) {
        reader.readRecordsToEnd(this::note);
        index.after(market, read)
                .forEach((partition, offsets) -> lookup.read(partition, offsets, record -> {
                    reader.entry(record).ifPresent(handler);
                    read.put(partition, record.offset());
                }));
    }

    @Override
    public void close() {
        closed = true;
        reader.close();
        lookup.close();
    }

    private void requireRead() {
        if (lastContact == 0) {
            throw new Refusal(503, "Starting", "The console is reading the topics. This page goes on by itself.");
        }
    }

    private void follow() {
        while (!closed) {
            try {
                if (lastContact == 0 || System.nanoTime() - lastContact > CONTACT_EVERY.toNanos()) {
                    reader.readRecordsToEnd(this::note);
                    lastContact = System.nanoTime();
                }
                reader.pollRecords(Duration.ofMillis(100), this::note);
            } catch (IllegalStateException | KafkaException e) {
                LOG.warn("The console keeps trying: {}.", e.getMessage());
                LockSupport.parkNanos(CONTACT_EVERY.toNanos());
            }
        }
    }

    /** Notes a record's place, and parses it only where its content matters here. */
    private void note(ConsumerRecord<byte[], byte[]> record) {
        Topic topic = Objects.requireNonNull(topics.get(record.topic()));
        String key = record.key() == null ? "" : new String(record.key(), UTF_8);
        boolean held = topic == Topic.MARKET_STATUS || topic == Topic.FEED_STATUS;
        // Anybody can cause records on these two, and only a few of them matter.
        boolean open = topic == Topic.SCENARIO_REQUESTS || topic == Topic.REJECTED;
        Optional<TopicReader.Entry> entry = held || open || (topic == Topic.SCENARIO_RESULTS && lastContact != 0)
                ? reader.entry(record)
                : Optional.of(new TopicReader.Entry(topic, key, null, Instant.EPOCH));
        if (!open || entry.filter(Markets::shows).isPresent()) {
            index.add(
                    key,
                    new TopicPartition(record.topic(), record.partition()),
                    record.offset(),
                    held || topic == Topic.SCENARIO_RESULTS);
        }
        entry.ifPresent(this::take);
    }

    private void take(TopicReader.Entry entry) {
        String market = Keys.market(String.valueOf(entry.key()));
        if (entry.topic() == Topic.FEED_STATUS || entry.topic() == Topic.MARKET_STATUS) {
            states.take(entry);
            gauges.show(
                    market,
                    states.snapshot(market).stream()
                            .flatMap(now -> now.feedProblems().stream())
                            .map(feed -> FEED_PROBLEM.at(
                                    1,
                                    "feed",
                                    feed.feed(),
                                    "problem",
                                    Json.name(Objects.requireNonNull(feed.problem()))))
                            .toList());
        }
        if (shows(entry)) {
            revisions.put(market, revision.incrementAndGet());
        }
    }

    /** Whether an entry changes what the pages show. Changes and advice come in one commit with a status or a result. */
    private static boolean shows(TopicReader.Entry entry) {
        return entry.topic() == Topic.MARKET_DAYS || MarketState.changesWith(entry);
    }
}
