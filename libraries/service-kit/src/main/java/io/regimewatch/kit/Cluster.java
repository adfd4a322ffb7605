package io.regimewatch.kit;

import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.model.InputException;
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.DescribeClusterResult;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** An admin connection that is known to have worked, and whose failures read as one sentence. */
final class Cluster implements AutoCloseable {
    private static final Duration FIRST_ANSWER = Duration.ofSeconds(12);
    private static final Duration LATER_ANSWER = Duration.ofSeconds(30);

    private final KafkaSettings settings;
    private final Admin admin;
    private final String id;
    private final int brokers;

    private Cluster(KafkaSettings settings, Admin admin) {
        this.settings = settings;
        this.admin = admin;
        DescribeClusterResult cluster =
                admin.describeCluster(new DescribeClusterOptions().timeoutMs((int) FIRST_ANSWER.toMillis()));
        this.id = await(cluster.clusterId());
        this.brokers = await(cluster.nodes()).size();
    }

    static Cluster connect(KafkaSettings settings) {
        Properties properties = settings.adminProperties();
        properties.putIfAbsent("request.timeout.ms", Long.toString(LATER_ANSWER.toMillis()));
        Admin admin;
        try {
            admin = Admin.create(properties);
        } catch (KafkaException e) {
            // The cause stays behind, since its message may quote a secret.
            String reason = settings.withoutSecrets(rootMessage(e));
            throw new InputException("cannot connect to " + settings + ": " + reason
                    + (reason.matches("(?s).*(could not be found|No LoginModule found).*")
                            ? "; put its jar in the folder lib, or name it in REGIMEWATCH_CLASSPATH"
                            : ""));
        }
        try {
            return new Cluster(settings, admin);
        } catch (RuntimeException e) {
            admin.close(Duration.ZERO);
            throw e;
        }
    }

    static String rootMessage(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return root.getMessage() == null || root instanceof IOException ? root.toString() : root.getMessage();
    }

    Admin admin() {
        return admin;
    }

    String id() {
        return id;
    }

    int brokers() {
        return brokers;
    }

    /** Those of the named topics that exist. */
    Map<String, TopicDescription> describe(Collection<String> topics) {
        Map<String, TopicDescription> found = new HashMap<>();
        admin.describeTopics(topics)
                .topicNameValues()
                .forEach((name, answer) -> awaitUnless(UnknownTopicOrPartitionException.class, answer)
                        .ifPresent(description -> found.put(name, description)));
        return found;
    }

    static List<TopicPartition> partitions(TopicDescription topic) {
        return topic.partitions().stream()
                .map(partition -> new TopicPartition(topic.name(), partition.partition()))
                .toList();
    }

    /** The partitions' ends: past open transactions if uncommitted, and at the first open one if committed. */
    Map<TopicPartition, Long> ends(Collection<TopicPartition> partitions, IsolationLevel isolation) {
        Map<TopicPartition, OffsetSpec> question = new HashMap<>();
        partitions.forEach(partition -> question.put(partition, OffsetSpec.latest()));
        return offsets(question, isolation);
    }

    /** In each partition, the offset of the first record of a time or later; -1 if there is none. */
    Map<TopicPartition, Long> firstOffsetsFrom(Map<TopicPartition, Long> times) {
        Map<TopicPartition, OffsetSpec> question = new HashMap<>();
        times.forEach((partition, time) -> question.put(partition, OffsetSpec.forTimestamp(time)));
        return offsets(question, IsolationLevel.READ_UNCOMMITTED);
    }

    private Map<TopicPartition, Long> offsets(Map<TopicPartition, OffsetSpec> question, IsolationLevel isolation) {
        Map<TopicPartition, Long> offsets = new HashMap<>();
        await(admin.listOffsets(question, new ListOffsetsOptions(isolation)).all())
                .forEach((partition, answer) -> offsets.put(partition, answer.offset()));
        return offsets;
    }

    /** The answer, or nothing if the cluster gives the expected refusal. */
    <T> Optional<T> awaitUnless(Class<? extends KafkaException> refusal, KafkaFuture<T> answer) {
        try {
            return Optional.ofNullable(await(answer));
        } catch (IllegalStateException e) {
            if (refusal.isInstance(e.getCause())) {
                return Optional.empty();
            }
            throw e;
        }
    }

    <T> T await(KafkaFuture<T> answer) {
        try {
            return answer.get(LATER_ANSWER.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw explained(Objects.requireNonNullElse(e.getCause(), e));
        } catch (TimeoutException e) {
            throw explained(e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    private IllegalStateException explained(Throwable cause) {
        String reason = settings.withoutSecrets(rootMessage(cause));
        String sentence;
        if (cause instanceof TimeoutException || cause instanceof org.apache.kafka.common.errors.TimeoutException) {
            sentence = "cannot reach " + settings
                    + "; check that it is running, and that --kafka-config gives any TLS or SASL settings it needs";
        } else if (cause instanceof AuthenticationException) {
            sentence = "cannot log in to " + settings + ": " + reason;
        } else if (cause instanceof AuthorizationException) {
            sentence = "this user lacks a permission on " + settings + ": " + reason;
        } else {
            sentence = settings + " refused a request: " + reason;
        }
        return new UnavailableException(sentence, cause);
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
    }
}
