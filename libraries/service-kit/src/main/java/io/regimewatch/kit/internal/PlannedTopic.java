package io.regimewatch.kit.internal;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.schemas.Topic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.record.TimestampType;
import org.jspecify.annotations.Nullable;

/**
 * A topic that Regimewatch needs, and how it must be set up.
 *
 * @param name with the prefix
 * @param timestamps whose clock its records must carry; null where either will do
 */
public record PlannedTopic(
        String name, int partitions, Kept kept, @Nullable TimestampType timestamps) {
    public static final String LOADED_FILES = "loaded-files";

    /** The smallest segment that Confluent Cloud allows. */
    public static final String SEGMENT_BYTES = Integer.toString(50 << 20);

    private static final String MONTH = Long.toString(Duration.ofDays(30).toMillis());

    /** How long records must stay. */
    public enum Kept {
        FOREVER,
        COMPACTED,
        THIRTY_DAYS,
        UNTIL_READ
    }

    /** Every topic: the contract's, the loader's notes, and those of the two services. */
    public static List<PlannedTopic> all(KafkaSettings kafka) {
        return Stream.of(
                        ofContract(kafka),
                        List.of(notes(kafka, LOADED_FILES)),
                        ofService(kafka, "monitor", kafka.partitions(), kafka.partitions()),
                        ofService(kafka, "simulator", kafka.partitions(), kafka.partitions()))
                .flatMap(List::stream)
                .toList();
    }

    /** The broker's clock orders input from different producers and partitions; theirs may be anything. */
    public static List<PlannedTopic> ofContract(KafkaSettings kafka) {
        return Stream.of(Topic.values())
                .map(topic -> new PlannedTopic(
                        kafka.topic(topic),
                        kafka.partitions(),
                        switch (topic) {
                            case PRICES, REGIME_CHANGES, STRESS_CHANGES, SIGNAL_CHANGES, RECOMMENDATIONS ->
                                Kept.FOREVER;
                            case MARKETS, MARKET_STATUS, MARKET_DAYS, SCENARIO_RESULTS, FEED_STATUS -> Kept.COMPACTED;
                            case SCENARIO_REQUESTS, REJECTED -> Kept.THIRTY_DAYS;
                        },
                        topic == Topic.PRICES || topic == Topic.MARKETS || topic == Topic.SCENARIO_REQUESTS
                                ? TimestampType.LOG_APPEND_TIME
                                : null))
                .toList();
    }

    /** A client's own notes. */
    public static PlannedTopic notes(KafkaSettings kafka, String baseName) {
        return new PlannedTopic(kafka.topicPrefix() + baseName, 1, Kept.COMPACTED, null);
    }

    /**
     * The topics that Kafka Streams keeps for the monitor or the simulator; none for any other service.
     *
     * @param inputs the most partitions of the topics that anybody may write to it
     * @param markets the partitions over which its markets are spread
     */
    public static List<PlannedTopic> ofService(KafkaSettings kafka, String service, int inputs, int markets) {
        String store = Map.of("monitor", "markets", "simulator", "ledger").get(service);
        String start = kafka.applicationId(service) + "-";
        return store == null
                ? List.of()
                : List.of(
                        new PlannedTopic(
                                start + "by-market-repartition", markets, Kept.UNTIL_READ, TimestampType.CREATE_TIME),
                        new PlannedTopic(start + store + "-changelog", markets, Kept.COMPACTED, null),
                        new PlannedTopic(start + "market-positions-changelog", markets, Kept.COMPACTED, null),
                        new PlannedTopic(start + "input-positions-changelog", inputs, Kept.COMPACTED, null));
    }

    /** With three replicas, a write survives the loss of one broker and can still be made without it. */
    public static String minInSyncReplicas(int replication) {
        return replication >= 3 ? "2" : "1";
    }

    /** The settings without which records would be lost or misordered. Every hosted Kafka that we know of allows them. */
    public Map<String, String> required() {
        Map<String, String> config = new TreeMap<>();
        config.put(
                TopicConfig.CLEANUP_POLICY_CONFIG,
                kept == Kept.COMPACTED ? TopicConfig.CLEANUP_POLICY_COMPACT : TopicConfig.CLEANUP_POLICY_DELETE);
        if (kept != Kept.COMPACTED) {
            config.put(TopicConfig.RETENTION_MS_CONFIG, kept == Kept.THIRTY_DAYS ? MONTH : "-1");
            config.put(TopicConfig.RETENTION_BYTES_CONFIG, "-1");
        }
        if (timestamps != null) {
            config.put(TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG, timestamps.name);
        }
        return config;
    }

    /** The further settings that are good to have, where the cluster allows them. */
    public Map<String, String> preferred(int replication) {
        Map<String, String> config =
                new TreeMap<>(Map.of(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, minInSyncReplicas(replication)));
        if (kept == Kept.COMPACTED || kept == Kept.UNTIL_READ) {
            // The open segment is never cleaned, and readers start from the beginning.
            config.put(TopicConfig.SEGMENT_BYTES_CONFIG, SEGMENT_BYTES);
        }
        if (kept == Kept.COMPACTED) {
            // A service that was down for a while must still see what was removed meanwhile.
            config.put(TopicConfig.DELETE_RETENTION_MS_CONFIG, MONTH);
        }
        return config;
    }

    /** Both kinds of setting. */
    public Map<String, String> config(int replication) {
        Map<String, String> config = required();
        config.putAll(preferred(replication));
        return config;
    }

    /** What is wrong with an existing topic's settings, as sentences with their remedies. */
    public List<String> faults(Config config) {
        Map<String, String> values = new HashMap<>();
        config.entries().forEach(entry -> values.put(entry.name(), String.valueOf(entry.value())));
        List<String> faults = new ArrayList<>();
        threat(values)
                .ifPresent(setting -> faults.add("The topic %s has %s, so it will lose history; set %s."
                        .formatted(
                                name,
                                setting,
                                kept == Kept.COMPACTED
                                        ? "cleanup.policy=compact"
                                        : "cleanup.policy=delete, retention.ms=-1 and retention.bytes=-1")));
        if (timestamps != null && !timestamps.name.equals(values.get(TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG))) {
            faults.add("The topic %s cannot tell which of two partitions' records is newer; set %s=%s."
                    .formatted(name, TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG, timestamps.name));
        }
        return faults;
    }

    private Optional<String> threat(Map<String, String> config) {
        String policy = config.getOrDefault(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_DELETE);
        if (kept == Kept.THIRTY_DAYS) {
            return Optional.empty();
        }
        if (kept != Kept.COMPACTED && policy.contains(TopicConfig.CLEANUP_POLICY_COMPACT)) {
            return Optional.of(TopicConfig.CLEANUP_POLICY_CONFIG + "=" + policy);
        }
        return Stream.of(TopicConfig.RETENTION_MS_CONFIG, TopicConfig.RETENTION_BYTES_CONFIG)
                .filter(limit -> policy.contains(TopicConfig.CLEANUP_POLICY_DELETE))
                .filter(limit -> !config.getOrDefault(limit, "-1").startsWith("-"))
                .map(limit -> limit + "=" + config.get(limit))
                .findFirst();
    }
}
