package io.regimewatch.kit;

import io.regimewatch.schemas.Topic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.TopologyDescription;
import org.jspecify.annotations.Nullable;

/**
 * How far a service's committed offsets are behind the ends of its input. It asks the cluster, so it covers all the
 * service's instances and stays true while a stream thread is stuck.
 */
public final class Backlog implements AutoCloseable {
    private static final Duration PROBE = Duration.ofMillis(250);

    private final Cluster cluster;
    private final KafkaSettings settings;
    private final String group;
    private final Set<String> topics;
    private Map<TopicPartition, Long> lastCommitted = Map.of();
    private @Nullable KafkaConsumer<byte[], byte[]> probe;
    private boolean closed;

    Backlog(Cluster cluster, KafkaSettings settings, String group, Set<String> topics) {
        this.cluster = cluster;
        this.settings = settings;
        this.group = group;
        this.topics = topics;
    }

    /** The backlog of a service that may run in other processes. The topology says which topics it reads. */
    public static Backlog of(String service, Topology topology, KafkaSettings settings) {
        return new Backlog(
                Cluster.connect(settings),
                settings,
                settings.applicationId(service),
                inputs(service, topology, settings));
    }

    static Set<String> inputs(String service, Topology topology, KafkaSettings settings) {
        Set<String> ours = Stream.of(Topic.values()).map(settings::topic).collect(Collectors.toSet());
        // A topology names its repartition topics without the application's id.
        return topology.describe().subtopologies().stream()
                .flatMap(part -> part.nodes().stream())
                .flatMap(node ->
                        node instanceof TopologyDescription.Source source ? source.topicSet().stream() : Stream.empty())
                .map(topic -> ours.contains(topic) ? topic : settings.applicationId(service) + "-" + topic)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Whether every record written before this call has been processed and committed. */
    public boolean isEmpty() {
        Map<String, Long> lags = measure();
        return lags.size() == topics.size() && lags.values().stream().allMatch(lag -> lag == 0);
    }

    Set<String> topics() {
        return topics;
    }

    /** The offsets still to be committed, for each topic that exists. */
    synchronized Map<String, Long> measure() {
        if (closed) {
            throw new IllegalStateException("the service has stopped");
        }
        // Offsets first: whatever their transactions wrote to a repartition topic then lies within the ends.
        Map<TopicPartition, Long> committed = committed();
        List<TopicPartition> partitions = new ArrayList<>();
        for (TopicDescription topic : cluster.describe(topics).values()) {
            partitions.addAll(Cluster.partitions(topic));
        }
        Map<String, Long> lags = new HashMap<>();
        cluster.ends(partitions, IsolationLevel.READ_UNCOMMITTED).forEach((partition, end) -> {
            long from = committed.getOrDefault(partition, 0L);
            boolean resting = committed.equals(lastCommitted);
            boolean done = from >= end || (resting && nothingToRead(partition, from, end));
            lags.merge(partition.topic(), done ? 0 : end - from, Long::sum);
        });
        lastCommitted = committed;
        return lags;
    }

    private Map<TopicPartition, Long> committed() {
        Map<TopicPartition, OffsetAndMetadata> offsets =
                cluster.await(cluster.admin().listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
        Map<TopicPartition, Long> committed = new HashMap<>();
        offsets.forEach((partition, offset) -> committed.put(partition, offset == null ? 0 : offset.offset()));
        return committed;
    }

    /** Transaction markers and aborted records have offsets too, and an idle service may never commit past them. */
    private boolean nothingToRead(TopicPartition partition, long from, long end) {
        if (probe == null) {
            Properties properties = settings.consumerProperties();
            properties.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, "1");
            properties.put(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, "65536");
            properties.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, "5");
            probe = new KafkaConsumer<>(properties);
        }
        probe.assign(List.of(partition));
        probe.seek(partition, from);
        long position = from;
        long deadline = System.nanoTime() + PROBE.toNanos();
        while (position < end && System.nanoTime() - deadline < 0) {
            if (!probe.poll(Duration.ofMillis(10)).isEmpty()) {
                return false;
            }
            long next = probe.position(partition);
            if (next > position) {
                position = next;
                deadline = System.nanoTime() + PROBE.toNanos();
            }
        }
        return position >= end;
    }

    @Override
    public void close() {
        // Fails a measurement that is waiting for the cluster, which frees the lock.
        cluster.close();
        synchronized (this) {
            closed = true;
            if (probe != null) {
                probe.close(CloseOptions.timeout(Duration.ZERO));
            }
        }
    }
}
