package io.regimewatch.schemas;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * A record that could not be used, and why.
 *
 * @param origin where the record stood; absent when the fault showed only later, as with a suspect price
 * @param original the record's value as text, for reading
 * @param originalBase64 its exact bytes
 * @param truncated whether only the first {@link Limits#RECORD_BYTES} bytes are given
 */
public record Rejection(
        @Nullable String market,
        Reason reason,
        String message,
        @Nullable Origin origin,
        String original,
        String originalBase64,
        boolean truncated)
        implements Event {

    /** A rejection that keeps the given bytes, up to the limit. */
    public static Rejection of(
            @Nullable String market, Reason reason, String message, @Nullable Origin origin, byte[] value) {
        byte[] kept = Arrays.copyOf(value, Math.min(value.length, Limits.RECORD_BYTES));
        return new Rejection(
                market,
                reason,
                message,
                origin,
                new String(kept, StandardCharsets.UTF_8),
                Base64.getEncoder().encodeToString(kept),
                kept.length < value.length);
    }

    /** A record's place in Kafka. */
    public record Origin(String topic, int partition, long offset) {}

    /** The kinds of fault. */
    public enum Reason {
        NOT_JSON,
        TOO_LARGE,
        MISSING_FIELD,
        INVALID_FIELD,
        INVALID_PRICE,
        FUTURE_DATE,
        SUSPECT_PRICE,
        NEWER_VERSION,
        UNKNOWN_MARKET,
        MARKET_FAILED,
        /** A reason newer than this library. */
        @JsonEnumDefaultValue
        OTHER
    }
}
