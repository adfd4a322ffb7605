package io.regimewatch.kit.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.kit.Packer;
import io.regimewatch.kit.Publication;
import io.regimewatch.kit.Publications;
import io.regimewatch.schemas.CloudEvents;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/**
 * CloudEvents ids for events whose value can come again, as a status that goes A, B, A does. A subscriber may drop an
 * id that it has seen, so such an event's id also covers which occurrence it is.
 */
public final class EventIds {
    private static final String OCCURRENCE = "regimewatch-occurrence";

    private EventIds() {}

    /** The record to forward for a publication, with something that differs each time that its value comes again. */
    public static Record<String, Publication> record(Publication publication, long nowMillis, Object occurrence) {
        Record<String, Publication> record = Publications.record(publication, nowMillis);
        record.headers().add(OCCURRENCE, occurrence.toString().getBytes(UTF_8));
        return record;
    }

    /** Turns a record's occurrence, if it has one, into its id. */
    public static void apply(Headers headers, byte @Nullable [] value) {
        Header occurrence = headers.lastHeader(OCCURRENCE);
        if (occurrence == null) {
            return;
        }
        headers.remove(OCCURRENCE);
        if (value != null) {
            String id = CloudEvents.id(
                    new Packer(1).putBytes(occurrence.value()).putBytes(value).toBytes());
            headers.remove("ce_id").add("ce_id", id.getBytes(UTF_8));
        }
    }
}
