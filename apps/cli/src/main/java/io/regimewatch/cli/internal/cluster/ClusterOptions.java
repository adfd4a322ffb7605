package io.regimewatch.cli.internal.cluster;

import io.regimewatch.files.TextFile;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.model.InputException;
import io.regimewatch.schemas.Topic;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that talks to Kafka. */
public class ClusterOptions {
    private static final String LOCAL_RUN = "127.0.0.1:9092";
    private static final String SERVERS_PROPERTY = "bootstrap.servers";

    @Option(
            names = "--bootstrap-servers",
            paramLabel = "HOST:PORT",
            description = "The cluster's brokers, separated by commas. Without them, run and demo start a broker of"
                    + " their own, and other commands look for that one at " + LOCAL_RUN + ".")
    private @Nullable String bootstrapServers;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            description = "A properties file for Kafka's clients, such as the settings of TLS and SASL.")
    private @Nullable Path kafkaConfig;

    @Option(
            names = "--topic-prefix",
            paramLabel = "TEXT",
            defaultValue = Topic.DEFAULT_PREFIX,
            description = "What the names of topics and consumer groups start with (default: ${DEFAULT-VALUE}).")
    private String topicPrefix;

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description = "Partitions of each new topic (default: " + KafkaSettings.CLUSTER_PARTITIONS
                    + " on a cluster, 1 on the embedded broker).")
    private @Nullable Integer partitions;

    @Option(
            names = "--replication",
            paramLabel = "N",
            description = "Replicas of each new topic (default: " + KafkaSettings.CLUSTER_REPLICATION
                    + ", or as many as there are brokers).")
    private @Nullable Integer replication;

    private @Nullable Map<String, String> clientProperties;

    /** Whether the user has named a cluster, by the flag or in the properties file. */
    public boolean namesCluster() {
        return bootstrapServers != null || clientProperties().containsKey(SERVERS_PROPERTY);
    }

    /** The named cluster, or else the broker of a {@code run} on this machine. */
    public KafkaSettings cluster() {
        String servers = bootstrapServers != null
                ? bootstrapServers
                : clientProperties().getOrDefault(SERVERS_PROPERTY, LOCAL_RUN);
        return adjusted(KafkaSettings.cluster(servers));
    }

    /** The embedded broker at this address. */
    public KafkaSettings embedded(String servers) {
        return adjusted(KafkaSettings.embedded(servers));
    }

    private KafkaSettings adjusted(KafkaSettings defaults) {
        KafkaSettings settings = defaults.withClientProperties(clientProperties())
                .withTopicPrefix(topicPrefix)
                .withPartitions(partitions == null ? defaults.partitions() : partitions);
        return replication == null ? settings : settings.withReplication(replication);
    }

    private Map<String, String> clientProperties() {
        if (clientProperties == null) {
            clientProperties = kafkaConfig == null ? Map.of() : read(kafkaConfig);
        }
        return clientProperties;
    }

    private static Map<String, String> read(Path file) {
        Properties properties = new Properties();
        String text = TextFile.read(file, null, note -> {});
        try {
            properties.load(new StringReader(text));
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException("cannot read --kafka-config " + file + ": " + e.getMessage(), e);
        }
        return properties.stringPropertyNames().stream()
                .collect(Collectors.toMap(
                        name -> name, name -> properties.getProperty(name).strip()));
    }
}
