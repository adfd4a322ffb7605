package io.regimewatch.kit;

import io.regimewatch.model.InputException;
import io.regimewatch.schemas.Topic;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.regex.Pattern;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Where Kafka is, how to connect to it, and how Regimewatch's topics are named and laid out. */
public final class KafkaSettings {
    /** Partitions of a new topic on a cluster, unless chosen. */
    public static final int CLUSTER_PARTITIONS = 6;

    /** Replicas of a new topic on a cluster, unless chosen or the cluster has fewer brokers. */
    public static final int CLUSTER_REPLICATION = 3;

    private static final int MOST_PARTITIONS = 1000;
    // Leaves room for the longest internal topic within Kafka's 249 characters.
    private static final Pattern PREFIX = Pattern.compile("[A-Za-z0-9._-]{0,150}");
    private static final Pattern SERVERS = Pattern.compile("\\s*([^\\s,@]+:\\d{1,5}\\s*(,\\s*|$))+");

    private final String bootstrapServers;
    private final ClientProperties client;
    private final String topicPrefix;
    private final int partitions;
    private final OptionalInt replication;

    private KafkaSettings(
            String bootstrapServers,
            ClientProperties client,
            String topicPrefix,
            int partitions,
            OptionalInt replication) {
        require(
                SERVERS.matcher(bootstrapServers).matches(),
                "the bootstrap servers must be HOST:PORT, with commas between several");
        require(
                PREFIX.matcher(topicPrefix).matches(),
                "the topic prefix \"" + topicPrefix
                        + "\" must be at most 150 letters, digits, dots, hyphens and underscores");
        require(
                partitions >= 1 && partitions <= MOST_PARTITIONS,
                "partitions is " + partitions + "; it must be from 1 to " + MOST_PARTITIONS);
        int replicas = replication.orElse(1);
        require(replicas >= 1 && replicas <= 99, "replication is " + replicas + "; it must be from 1 to 99");
        this.bootstrapServers = bootstrapServers.strip();
        this.client = client;
        this.topicPrefix = topicPrefix;
        this.partitions = partitions;
        this.replication = replication;
    }

    /** A cluster, with production defaults. */
    public static KafkaSettings cluster(String bootstrapServers) {
        return new KafkaSettings(
                bootstrapServers, ClientProperties.NONE, Topic.DEFAULT_PREFIX, CLUSTER_PARTITIONS, OptionalInt.empty());
    }

    /** A lone broker: one partition and one replica. */
    public static KafkaSettings embedded(String bootstrapServers) {
        return cluster(bootstrapServers).withPartitions(1).withReplication(1);
    }

    /** These settings with further properties for every client, such as those of TLS and SASL. */
    public KafkaSettings withClientProperties(Map<String, String> properties) {
        return new KafkaSettings(
                bootstrapServers, new ClientProperties(properties), topicPrefix, partitions, replication);
    }

    public KafkaSettings withTopicPrefix(String prefix) {
        return new KafkaSettings(bootstrapServers, client, prefix, partitions, replication);
    }

    public KafkaSettings withPartitions(int count) {
        return new KafkaSettings(bootstrapServers, client, topicPrefix, count, replication);
    }

    public KafkaSettings withReplication(int replicas) {
        return new KafkaSettings(bootstrapServers, client, topicPrefix, partitions, OptionalInt.of(replicas));
    }

    public String bootstrapServers() {
        return bootstrapServers;
    }

    public String topicPrefix() {
        return topicPrefix;
    }

    /** The partitions of a topic that is yet to be created. An existing topic keeps its own. */
    public int partitions() {
        return partitions;
    }

    /** The replicas of a new topic; empty where the size of the cluster decides. */
    public OptionalInt replication() {
        return replication;
    }

    /** A topic's full name. */
    public String topic(Topic topic) {
        return topic.named(topicPrefix);
    }

    /** A service's application id, which is also its consumer group and starts its internal topics' names. */
    public String applicationId(String service) {
        return topicPrefix + service;
    }

    /** Properties for an admin client. They hold the secrets: never log them. */
    public Properties adminProperties() {
        Properties properties = new Properties();
        properties.put(CommonClientConfigs.ENABLE_METRICS_PUSH_CONFIG, "false");
        client.copyTo(properties);
        properties.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, bootstrapServers);
        return properties;
    }

    /** Properties for an idempotent producer, of bytes unless it is given other serializers. */
    public Properties producerProperties() {
        Properties properties = adminProperties();
        properties.putIfAbsent(ProducerConfig.BATCH_SIZE_CONFIG, "131072");
        properties.put(ProducerConfig.ACKS_CONFIG, "all");
        properties.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, "true");
        // A new partition may refuse the first batch and take the second, after which the first is never accepted
        // (KAFKA-15591).
        properties.put(ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION, "1");
        properties.put(ProducerConfig.KEY_SERIALIZER_CLASS_CONFIG, ByteArraySerializer.class.getName());
        properties.put(ProducerConfig.VALUE_SERIALIZER_CLASS_CONFIG, ByteArraySerializer.class.getName());
        return properties;
    }

    /** Properties for a consumer of committed records from the start, in no group, of bytes unless told otherwise. */
    public Properties consumerProperties() {
        Properties properties = adminProperties();
        properties.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        properties.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        properties.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, "false");
        properties.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, "false");
        properties.put(ConsumerConfig.KEY_DESERIALIZER_CLASS_CONFIG, ByteArrayDeserializer.class.getName());
        properties.put(ConsumerConfig.VALUE_DESERIALIZER_CLASS_CONFIG, ByteArrayDeserializer.class.getName());
        return properties;
    }

    String withoutSecrets(String text) {
        return client.redact(text);
    }

    @Override
    public String toString() {
        return "Kafka at " + bootstrapServers;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InputException(otherwise);
        }
    }
}
