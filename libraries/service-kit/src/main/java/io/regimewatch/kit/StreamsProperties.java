package io.regimewatch.kit;

import io.regimewatch.kit.internal.PlannedTopic;
import io.regimewatch.kit.internal.ProducerTimes;
import java.nio.file.Path;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.streams.StreamsConfig;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Kafka Streams' configuration. The user's client properties may tune it, but cannot weaken its guarantees. */
final class StreamsProperties {
    private static final Logger LOG = LoggerFactory.getLogger(StreamsProperties.class);

    /** Settings, for any client or internal topic, by which a record could be skipped or lost. */
    private static final Pattern LOSES_RECORDS =
            Pattern.compile("(.*\\.)?(auto\\.offset\\.reset|acks|exception\\.handler)"
                    + "|errors\\.dead\\.letter\\..*|topic\\.(cleanup\\.policy|retention\\..*)");

    private static final Set<String> SAFE_VALUES = Set.of("earliest", "all", "-1");
    private static final String INTERCEPTORS = ConsumerConfig.INTERCEPTOR_CLASSES_CONFIG;

    private StreamsProperties() {}

    static Properties of(String service, StreamsSettings settings, Path stateRoot, String instanceId, int replication) {
        Properties properties = tuning(replication);
        Properties user = settings.kafka().adminProperties();
        for (String key : user.stringPropertyNames()) {
            String value = user.getProperty(key);
            if (!LOSES_RECORDS.matcher(key).matches()) {
                properties.put(key, value);
            } else if (!SAFE_VALUES.contains(value)) {
                LOG.warn(
                        "The {} ignores {}={} in its Kafka settings, since that could lose records.",
                        service,
                        key,
                        value);
            }
        }
        properties.put(StreamsConfig.mainConsumerPrefix(INTERCEPTORS), interceptors(user));
        String applicationId = settings.kafka().applicationId(service);
        properties.put(StreamsConfig.APPLICATION_ID_CONFIG, applicationId);
        // By default it holds a random id, which would start new metric series at every restart.
        properties.put(StreamsConfig.CLIENT_ID_CONFIG, applicationId);
        properties.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        properties.put(StreamsConfig.STATE_DIR_CONFIG, stateRoot.toString());
        properties.put(StreamsConfig.NUM_STREAM_THREADS_CONFIG, settings.threads());
        // A static member gets its partitions back at once after a kill. Only the classic protocol allows one.
        properties.put(StreamsConfig.GROUP_PROTOCOL_CONFIG, "classic");
        properties.put(StreamsConfig.mainConsumerPrefix(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG), instanceId);
        return properties;
    }

    private static String interceptors(Properties user) {
        return Stream.of(
                        StreamsConfig.mainConsumerPrefix(INTERCEPTORS),
                        StreamsConfig.consumerPrefix(INTERCEPTORS),
                        INTERCEPTORS)
                .map(user::getProperty)
                .filter(theirs -> theirs != null && !theirs.isBlank())
                .findFirst()
                .map(theirs -> ProducerTimes.class.getName() + "," + theirs)
                .orElse(ProducerTimes.class.getName());
    }

    private static Properties tuning(int replication) {
        Properties properties = new Properties();
        // Subscribers see an event when it is committed, and a price crosses two commits in each service.
        properties.put(StreamsConfig.COMMIT_INTERVAL_MS_CONFIG, 50);
        properties.put(StreamsConfig.POLL_MS_CONFIG, 20);
        properties.put(ProducerConfig.LINGER_MS_CONFIG, 20);
        properties.put(ProducerConfig.BATCH_SIZE_CONFIG, 131_072);
        // A new transaction is retried while the last one's markers are still being written.
        properties.put(StreamsConfig.producerPrefix(ProducerConfig.RETRY_BACKOFF_MS_CONFIG), 10);
        properties.put(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG, 10_000);
        // How long the partitions of an instance that died for good stay idle.
        properties.put(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 10_000);
        properties.put(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 1000);
        // Restoring waits out one empty fetch for each store.
        properties.put(StreamsConfig.restoreConsumerPrefix(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG), 50);
        properties.put(StreamsConfig.PROBING_REBALANCE_INTERVAL_MS_CONFIG, 60_000);
        properties.put(StreamsConfig.STATESTORE_CACHE_MAX_BYTES_CONFIG, 16L << 20);
        properties.put(StreamsConfig.ROCKSDB_CONFIG_SETTER_CLASS_CONFIG, BoundedRocksDb.class);
        properties.put(StreamsConfig.REPLICATION_FACTOR_CONFIG, replication);
        properties.put(
                StreamsConfig.topicPrefix(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG),
                PlannedTopic.minInSyncReplicas(replication));
        // Only closed segments are compacted, and a restore reads all the rest.
        properties.put(StreamsConfig.topicPrefix(TopicConfig.SEGMENT_BYTES_CONFIG), PlannedTopic.SEGMENT_BYTES);
        return properties;
    }
}
