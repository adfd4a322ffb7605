package io.regimewatch.kit;

import io.regimewatch.kit.internal.EventIds;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.EventSerde;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.Topic;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.Serializer;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.processor.StreamPartitioner;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** The way out of a topology: each {@link Publication} goes to its own topic, in its market's partition. */
public final class Publications {
    private Publications() {}

    /**
     * The record to forward. It has no headers of the input and carries the wall-clock time, so that retention counts
     * from the moment of writing.
     */
    public static Record<String, Publication> record(Publication publication, long nowMillis) {
        return new Record<>(publication.key(), publication, nowMillis);
    }

    /** Ends a stream of {@link #record records} in a sink node with the given name. */
    public static void sink(KStream<String, Publication> stream, String topicPrefix, String nodeName) {
        Map<Topic, String> names = new EnumMap<>(Topic.class);
        EnumSet.allOf(Topic.class).forEach(topic -> names.put(topic, topic.named(topicPrefix)));
        Deserializer<Publication> neverRead = (topic, bytes) -> {
            throw new UnsupportedOperationException("a publication is read as its event");
        };
        stream.to(
                (key, publication, context) -> names.get(publication.topic()),
                Produced.with(Serdes.String(), Serdes.serdeFrom(new Writer(), neverRead))
                        .withStreamPartitioner(new ByMarket())
                        .withName(nodeName));
    }

    /** The partition of all of a market's output: the one that a Java producer picks for the market as key. */
    public static int partitionOf(String market, int partitions) {
        return Utils.toPositive(Utils.murmur2(market.getBytes(StandardCharsets.UTF_8))) % partitions;
    }

    private static final class ByMarket implements StreamPartitioner<String, Publication> {
        @Override
        @SuppressWarnings("removal") // Deprecated, yet still the interface's one abstract method.
        public Optional<Set<Integer>> partitions(String topic, @Nullable String key, Publication value, int count) {
            return key == null ? Optional.empty() : Optional.of(Set.of(partitionOf(Keys.market(key), count)));
        }
    }

    private static final class Writer implements Serializer<Publication> {
        private final Serializer<Event> events = EventSerde.of(Event.class).serializer();

        @Override
        public byte @Nullable [] serialize(String topic, Publication publication) {
            return events.serialize(topic, publication.event());
        }

        @Override
        public byte @Nullable [] serialize(String topic, Headers headers, Publication publication) {
            byte[] value = events.serialize(topic, headers, publication.event());
            EventIds.apply(headers, value);
            return value;
        }
    }
}
