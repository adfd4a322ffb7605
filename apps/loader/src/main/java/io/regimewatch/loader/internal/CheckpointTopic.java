package io.regimewatch.loader.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.TopicSetup;
import io.regimewatch.kit.internal.PlannedTopic;
import io.regimewatch.kit.internal.RawReader;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.loader.internal.plan.SourceCheckpoints;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.common.errors.AuthorizationException;
import org.jspecify.annotations.Nullable;

/** A process's one reader and writer of the {@link SourceCheckpoints}. Any thread may call. */
final class CheckpointTopic implements AutoCloseable {

    private final KafkaSettings kafka;
    private final Publisher publisher;
    private final String topic;

    /** For each market, the newest value of each key, in the order of writing. */
    private final Map<String, Map<String, byte[]>> records = new HashMap<>();

    private final boolean allowed;

    /** Null while the topic must be read from its start. */
    private volatile @Nullable RawReader reader;

    /** Reads some markets' checkpoints. For a user who may not use their topic, they last only as long as the process. */
    CheckpointTopic(KafkaSettings kafka, List<String> markets, Publisher publisher, Consumer<String> messages) {
        this.kafka = kafka;
        this.publisher = publisher;
        topic = kafka.topicPrefix() + PlannedTopic.LOADED_FILES;
        markets.forEach(market -> records.put(market, new LinkedHashMap<>()));
        try {
            catchUp();
        } catch (AuthorizationException | UnavailableException e) {
            if (!(e instanceof AuthorizationException || e.getCause() instanceof AuthorizationException)) {
                throw e;
            }
            messages.accept("This user may not use " + topic
                    + ", so after a restart a price is sent only if it was never sent before.");
        }
        allowed = reader != null;
    }

    synchronized SourceCheckpoints read(String market) {
        if (allowed) {
            catchUp();
        }
        return SourceCheckpoints.of(market, Objects.requireNonNull(records.get(market)));
    }

    synchronized void write(Map<String, Optional<byte[]>> changes) {
        if (allowed) {
            publisher.note(topic, changes);
        }
        changes.forEach((key, value) -> take(key, value.orElse(null)));
    }

    /** Forgets every checkpoint, and has the next reading begin at the topic's start. */
    synchronized void rewind() {
        close();
        reader = null;
        records.values().forEach(Map::clear);
    }

    /** Frees the memory of a market that will not be read again. */
    synchronized void forget(String market) {
        records.remove(market);
    }

    @Override
    public void close() {
        Optional.ofNullable(reader).ifPresent(RawReader::close);
    }

    private void catchUp() {
        try {
            RawReader from = reader;
            if (from == null) {
                from = RawReader.open(kafka, TopicSetup.ensureCompacted(kafka, PlannedTopic.LOADED_FILES), null);
                reader = from;
            }
            from.readToEnd((key, value) -> take(new String(key, UTF_8), value));
        } catch (RuntimeException e) {
            rewind();
            throw e;
        }
    }

    private void take(String key, byte @Nullable [] value) {
        Map<String, byte[]> own = records.get(SourceCheckpoints.marketOf(key));
        if (own != null) {
            own.remove(key);
            if (value != null) {
                own.put(key, value);
            }
        }
    }
}
