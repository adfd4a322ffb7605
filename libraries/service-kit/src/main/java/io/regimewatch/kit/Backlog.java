package io.regimewatch.kit;

import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.schemas.Topic;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecords;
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
        requireOpen();
        // Offsets first: whatever their transactions wrote to a repartition topic then lies within the ends.
        Map<TopicPartition, Long> committed = committed();
        Map<String, Long> lags = new HashMap<>();
        cluster.ends(partitions(topics), IsolationLevel.READ_UNCOMMITTED).forEach((partition, end) -> {
            long from = committed.getOrDefault(partition, 0L);
            boolean resting = committed.equals(lastCommitted);
            boolean done = from >= end || (resting && nothingToRead(partition, from, end));
            lags.merge(partition.topic(), done ? 0 : end - from, Long::sum);
        });
        lastCommitted = committed;
        return lags;
    }

    /** The ends of the service's internal topics, or of its others. */
    Map<TopicPartition, Long> ends(boolean internal, IsolationLevel isolation) {
        return cluster.ends(
                partitions(topics.stream()
                        .filter(topic -> topic.startsWith(group + "-") == internal)
                        .toList()),
                isolation);
    }

    private List<TopicPartition> partitions(Collection<String> of) {
        return cluster.describe(of).values().stream()
                .flatMap(topic -> Cluster.partitions(topic).stream())
                .toList();
    }

    Map<TopicPartition, Long> committed() {
        Map<TopicPartition, OffsetAndMetadata> offsets =
                cluster.await(cluster.admin().listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
        Map<TopicPartition, Long> committed = new HashMap<>();
        offsets.forEach((partition, offset) -> committed.put(partition, offset == null ? 0 : offset.offset()));
        return committed;
    }

    /** Transaction markers and aborted records have offsets too, and an idle service may never commit past them. */
    synchronized boolean nothingToRead(TopicPartition partition, long from, long end) {
        requireOpen();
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
            ConsumerRecords<byte[], byte[]> records = probe.poll(Duration.ofMillis(10));
            if (!records.isEmpty()) {
                return records.iterator().next().offset() >= end;
            }
            long next = probe.position(partition);
            if (next > position) {
                position = next;
                deadline = System.nanoTime() + PROBE.toNanos();
            }
        }
        return position >= end;
    }

    private void requireOpen() {
        if (closed) {
            throw new UnavailableException("the service has stopped");
        }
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
