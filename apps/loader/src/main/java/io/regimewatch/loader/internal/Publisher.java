package io.regimewatch.loader.internal;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Publication;
import io.regimewatch.kit.Publications;
import io.regimewatch.kit.internal.EventIds;
import io.regimewatch.kit.internal.LoadMark;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.EventSerde;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Topic;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jspecify.annotations.Nullable;

/** Writes definitions and prices to their topics. */
public final class Publisher implements AutoCloseable {
    private final KafkaSettings kafka;
    private final KafkaProducer<byte[], byte[]> producer;
    private final AtomicReference<@Nullable Exception> failure = new AtomicReference<>();

    /** The topics must exist. */
    public Publisher(KafkaSettings kafka) {
        this.kafka = kafka;
        Properties properties = kafka.producerProperties();
        properties.putIfAbsent(ProducerConfig.MAX_BLOCK_MS_CONFIG, "30000");
        properties.putIfAbsent(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, "15000");
        producer = new KafkaProducer<>(properties);
    }

    public synchronized void remove(String market) {
        send(Topic.MARKETS, market, null, LoadMark.NONE);
        flush();
    }

    /**
     * Sends one market's definition, prices and withdrawals as one load, which the monitor computes when it has all of
     * it. Returns when the broker holds every record. They are keyed by market, which keeps them in order.
     */
    public synchronized void load(
            @Nullable MarketDefinition definition, List<? extends Event> records, Runnable eachSent) {
        if (definition != null) {
            send(
                    Topic.MARKETS,
                    definition.market(),
                    Json.write(definition),
                    records.isEmpty() ? LoadMark.END : LoadMark.BEGIN);
            flush();
        }
        for (int i = 0; i < records.size(); i++) {
            LoadMark mark = i == records.size() - 1 ? LoadMark.END : i == 0 ? LoadMark.BEGIN : LoadMark.NONE;
            send(Topic.PRICES, Objects.requireNonNull(records.get(i).market()), Json.write(records.get(i)), mark);
            eachSent.run();
        }
        flush();
    }

    /** Writes an event as a service would: with its headers, in its market's partition. */
    synchronized void publish(Publication publication) {
        String topic = kafka.topic(publication.topic());
        String key = Objects.requireNonNull(publication.key());
        Headers headers = new RecordHeaders();
        byte[] value = EventSerde.of(Event.class).serializer().serialize(topic, headers, publication.event());
        EventIds.apply(headers, value);
        int partition = Publications.partitionOf(
                Keys.market(key), producer.partitionsFor(topic).size());
        send(new ProducerRecord<>(topic, partition, key.getBytes(StandardCharsets.UTF_8), value, headers));
        flush();
    }

    /** Writes values, or with empty ones tombstones, to a topic of the loader's own. */
    synchronized void note(String topic, Map<String, Optional<byte[]>> values) {
        values.forEach((key, value) ->
                send(new ProducerRecord<>(topic, key.getBytes(StandardCharsets.UTF_8), value.orElse(null))));
        flush();
    }

    @Override
    public void close() {
        producer.close(Duration.ofSeconds(5));
    }

    private void send(Topic topic, String key, byte @Nullable [] value, LoadMark mark) {
        send(new ProducerRecord<>(
                kafka.topic(topic), null, key.getBytes(StandardCharsets.UTF_8), value, mark.headers()));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback hears of a failure.
    private void send(ProducerRecord<byte[], byte[]> record) {
        requireNoFailure();
        producer.send(record, (written, refusal) -> failure.compareAndSet(null, refusal));
    }

    private void flush() {
        producer.flush();
        requireNoFailure();
    }

    private void requireNoFailure() {
        Exception cause = failure.getAndSet(null);
        if (cause != null) {
            throw new UnavailableException(
                    kafka + " did not take every record (" + cause.getMessage()
                            + "); loading the same files again is safe",
                    cause);
        }
    }
}
