package io.regimewatch.kit.internal;

import io.regimewatch.kit.InputRecords;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Packer;
import io.regimewatch.kit.Ticker;
import io.regimewatch.kit.Unpacker;
import io.regimewatch.schemas.Topic;
import java.time.Duration;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Named;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.processor.api.ContextualFixedKeyProcessor;
import org.apache.kafka.streams.processor.api.FixedKeyProcessorContext;
import org.apache.kafka.streams.processor.api.FixedKeyRecord;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;

/**
 * Drops the records of one topic that the service has handled before. Kafka forgets an idle group's offsets after a
 * week, and the service then reads from the start on top of its state; so the last handled offset is part of the state.
 */
public final class ReplayGuard<K, V> extends ContextualFixedKeyProcessor<K, V, V> {
    private static final int FORMAT = 1;

    private final String storeName;
    private final String topic;
    private final boolean internal;
    private final Ticker seeding = new Ticker(Duration.ofMillis(1), this::seed);
    private @Nullable KeyValueStore<String, byte[]> store;
    private long offset = -1;
    private long time;

    ReplayGuard(String storeName, String topic, boolean internal) {
        this.storeName = storeName;
        this.topic = topic;
        this.internal = internal;
    }

    /** Adds a store for the guards of one sub-topology. Its name is part of the stored format. */
    public static void addStore(StreamsBuilder builder, String store) {
        builder.addStateStore(
                Stores.keyValueStoreBuilder(Stores.inMemoryKeyValueStore(store), Serdes.String(), Serdes.ByteArray())
                        .withCachingEnabled());
    }

    /** An input topic as raw bytes, timed by arrival, with each record once. */
    public static KStream<byte[], byte[]> input(
            StreamsBuilder builder, KafkaSettings kafka, Topic topic, String store) {
        return InputRecords.stream(builder, kafka, topic)
                .processValues(
                        () -> new ReplayGuard<>(store, kafka.topic(topic), false),
                        Named.as("once-" + topic.baseName()),
                        store);
    }

    /** A stream that has gone through the internal topic of the given name, with each record once. */
    public static <V> KStream<String, V> repartition(
            KStream<String, V> stream, String name, UnaryOperator<Repartitioned<String, V>> layout, String store) {
        return stream.repartition(layout.apply(Repartitioned.<String, V>as(name).withKeySerde(Serdes.String())))
                .processValues(
                        () -> new ReplayGuard<>(store, name + "-repartition", true), Named.as("once-" + name), store);
    }

    @Override
    public void init(FixedKeyProcessorContext<K, V> context) {
        super.init(context);
        store = context.getStateStore(storeName);
        byte[] stored = store.get(topic);
        if (stored == null) {
            offset = -1;
            seeding.start(context);
        } else {
            Unpacker in = new Unpacker(stored, FORMAT);
            offset = in.getLong();
            time = in.getLong();
        }
    }

    @Override
    public void process(FixedKeyRecord<K, V> record) {
        long at = context().recordMetadata().orElseThrow().offset();
        // A later time under an old offset is a new record, in a topic that was truncated or made anew.
        if (at > offset || (record.timestamp() > time && !ProducerTimes.marked(record.headers()))) {
            save(at, Math.max(time, record.timestamp()));
            context().forward(record);
        }
    }

    @Override
    public void close() {
        seeding.stop();
    }

    /** Release 0.1.0 kept no positions, so they start from its group's offsets. */
    private void seed() {
        seeding.stop();
        if (offset >= 0) {
            return;
        }
        try {
            long next = InputProgress.of(context())
                    .committed(
                            internal ? context().applicationId() + "-" + topic : topic,
                            context().taskId().partition());
            if (next > 0) {
                save(next - 1, context().currentSystemTimeMs());
            }
        } catch (UnavailableException e) {
            seeding.start(context());
        }
    }

    private void save(long handled, long latestTime) {
        offset = handled;
        time = latestTime;
        Objects.requireNonNull(store)
                .put(topic, new Packer(FORMAT).putLong(offset).putLong(time).toBytes());
    }
}
