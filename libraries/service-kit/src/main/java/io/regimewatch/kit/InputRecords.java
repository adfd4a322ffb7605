package io.regimewatch.kit;

import io.regimewatch.schemas.InvalidEventException;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.Limits;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.Topic;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.jspecify.annotations.Nullable;

/** What every input topic has in common: a size limit, and the way a bad record is reported. */
public final class InputRecords {
    private InputRecords() {}

    /**
     * A record's value, if it has one within the size limit.
     *
     * @throws InvalidEventException otherwise
     */
    public static byte[] checked(byte @Nullable [] value) {
        if (value == null) {
            throw new InvalidEventException(Rejection.Reason.NOT_JSON, "the record has no value");
        }
        if (value.length > Limits.RECORD_BYTES) {
            throw new InvalidEventException(
                    Rejection.Reason.TOO_LARGE,
                    "the record has " + value.length + " bytes; the limit is " + Limits.RECORD_BYTES);
        }
        return value;
    }

    /** The report on the record that a processor is handling. */
    public static Rejection rejection(ProcessingContext context, byte @Nullable [] value, InvalidEventException fault) {
        Rejection.Origin origin = context.recordMetadata()
                .map(place -> new Rejection.Origin(place.topic(), place.partition(), place.offset()))
                .orElse(null);
        return Rejection.of(
                marketIn(value), fault.reason(), fault.getMessage(), origin, value == null ? new byte[0] : value);
    }

    private static @Nullable String marketIn(byte @Nullable [] value) {
        try {
            String market = Json.object(checked(value)).path("market").textValue();
            return market != null && Keys.isMarket(market) ? market : null;
        } catch (InvalidEventException e) {
            return null;
        }
    }

    /** An input topic as raw bytes, so that no record can fail in a deserializer, timed by its arrival. */
    public static KStream<byte[], byte[]> stream(StreamsBuilder builder, KafkaSettings kafka, Topic topic) {
        return builder.stream(
                kafka.topic(topic),
                Consumed.with(Serdes.ByteArray(), Serdes.ByteArray())
                        .withTimestampExtractor(new ArrivalTime())
                        .withName("read-" + topic.baseName()));
    }
}
