package io.regimewatch.kit;

import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.streams.StreamsConfig;

/** Kafka Streams' configuration. The user's client properties may tune it, but cannot weaken its guarantees. */
final class StreamsProperties {
    private StreamsProperties() {}

    static Properties of(String service, StreamsSettings settings, Path stateRoot, String instanceId, int replication) {
        Properties properties = tuning(replication);
        Properties user = settings.kafka().adminProperties();
        List.of(ProducerConfig.ACKS_CONFIG, ConsumerConfig.AUTO_OFFSET_RESET_CONFIG)
                .forEach(user::remove);
        properties.putAll(user);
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
                TopicSetup.minInSyncReplicas(replication));
        // Only closed segments are compacted, and a restore reads all the rest.
        properties.put(StreamsConfig.topicPrefix(TopicConfig.SEGMENT_BYTES_CONFIG), Integer.toString(32 << 20));
        return properties;
    }
}
