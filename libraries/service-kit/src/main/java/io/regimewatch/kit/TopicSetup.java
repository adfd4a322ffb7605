package io.regimewatch.kit;

import io.regimewatch.kit.internal.PlannedTopic;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.schemas.Topic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.InvalidPartitionsException;
import org.apache.kafka.common.errors.InvalidRequestException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Creates the topics that are missing. It never changes the settings of one that exists, but warns if that one would lose history. */
public final class TopicSetup {
    private static final Logger LOG = LoggerFactory.getLogger(TopicSetup.class);
    private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

    private final Cluster cluster;
    private final KafkaSettings settings;

    private TopicSetup(Cluster cluster, KafkaSettings settings) {
        this.cluster = cluster;
        this.settings = settings;
    }

    /**
     * Makes sure that every topic exists. Several processes may do so at once.
     *
     * @return the warnings about existing topics, which are also logged, once in a process
     * @throws IllegalStateException with one sentence, if the cluster is unreachable or refuses
     */
    public static List<String> ensure(KafkaSettings settings) {
        try (Cluster cluster = Cluster.connect(settings)) {
            return ensure(cluster, settings);
        }
    }

    /**
     * Makes sure that a compacted topic of one partition exists, for a client's own notes.
     *
     * @param baseName its name without the prefix
     * @return its full name
     */
    public static String ensureCompacted(KafkaSettings settings, String baseName) {
        PlannedTopic topic = PlannedTopic.notes(settings, baseName);
        try (Cluster cluster = Cluster.connect(settings)) {
            new TopicSetup(cluster, settings).provide(List.of(topic));
        }
        return topic.name();
    }

    /**
     * Connects, and changes nothing.
     *
     * @throws IllegalStateException with one sentence, if the cluster is unreachable or refuses the login
     */
    public static void requireReachable(KafkaSettings settings) {
        Cluster.connect(settings).close();
    }

    /** The partitions over which the monitor's markets are spread. They stay as they first were, however many {@code prices} gains. */
    public static int marketPartitions(KafkaSettings settings) {
        try (Cluster cluster = Cluster.connect(settings)) {
            ensure(cluster, settings);
            return new TopicSetup(cluster, settings).ofService("monitor").get(0).partitions();
        }
    }

    static List<String> ensure(Cluster cluster, KafkaSettings settings) {
        TopicSetup setup = new TopicSetup(cluster, settings);
        List<String> warnings = setup.provide(PlannedTopic.ofContract(settings));
        setup.requireSamePartitions();
        return warnings;
    }

    /**
     * Makes a service's own topics before Kafka Streams would, with settings that some hosted clusters refuse. The topic of
     * its input's positions grows with that input.
     *
     * @return whether that topic had to grow
     */
    static boolean ensureForService(Cluster cluster, KafkaSettings settings, String service, int replication) {
        TopicSetup setup = new TopicSetup(cluster, settings.withReplication(replication));
        List<PlannedTopic> own = setup.ofService(service);
        setup.provide(own);
        if (own.isEmpty()) {
            return false;
        }
        PlannedTopic positions = own.get(own.size() - 1);
        boolean grows = setup.partitions(positions.name()) < positions.partitions();
        if (grows) {
            try {
                cluster.awaitUnless(
                        InvalidPartitionsException.class,
                        cluster.admin()
                                .createPartitions(
                                        Map.of(positions.name(), NewPartitions.increaseTo(positions.partitions())))
                                .all());
            } catch (UnavailableException e) {
                throw new UnavailableException(
                        "the " + service + "'s input has gained partitions, so give " + positions.name() + " "
                                + positions.partitions() + " too (" + e.getMessage() + ")",
                        e);
            }
            setup.awaitListed(() -> setup.partitions(positions.name()) >= positions.partitions());
        }
        return grows;
    }

    private List<PlannedTopic> ofService(String service) {
        boolean monitor = service.equals("monitor");
        int inputs = monitor
                ? Math.max(partitions(settings.topic(Topic.PRICES)), partitions(settings.topic(Topic.MARKETS)))
                : partitions(settings.topic(Topic.SCENARIO_REQUESTS));
        List<PlannedTopic> fresh = PlannedTopic.ofService(settings, service, inputs, inputs);
        int markets = monitor ? partitions(fresh.get(0).name()) : 0;
        return markets == 0 ? fresh : PlannedTopic.ofService(settings, service, inputs, markets);
    }

    /** 0 for a topic that does not exist. */
    private int partitions(String topic) {
        return cluster.describe(List.of(topic)).values().stream()
                .mapToInt(found -> found.partitions().size())
                .sum();
    }

    /** The simulator would wait for ever for days that lie in another partition than their request. */
    private void requireSamePartitions() {
        List<String> pair = List.of(settings.topic(Topic.MARKET_DAYS), settings.topic(Topic.SCENARIO_REQUESTS));
        if (partitions(pair.get(0)) != partitions(pair.get(1))) {
            throw new UnavailableException(
                    "the topics " + String.join(" and ", pair) + " must have the same number of partitions");
        }
    }

    /** Creates those that are missing, and gives the warnings about the others. */
    private List<String> provide(List<PlannedTopic> topics) {
        List<String> names = topics.stream().map(PlannedTopic::name).toList();
        Set<String> existing = cluster.describe(names).keySet();
        List<PlannedTopic> missing = topics.stream()
                .filter(topic -> !existing.contains(topic.name()))
                .toList();
        if (!missing.isEmpty()) {
            int replication = replication();
            // A hosted cluster's policy may refuse any setting, so those that are only good to have are then left out.
            List<PlannedTopic> refused = create(missing, replication, topic -> topic.config(replication), true);
            create(refused, replication, PlannedTopic::required, false);
            awaitListed(() -> cluster.describe(names).size() == names.size());
        }
        List<String> warnings = inspect(
                topics.stream().filter(topic -> existing.contains(topic.name())).toList());
        warnings.stream().filter(WARNED::add).forEach(LOG::warn);
        return warnings;
    }

    /** Gives the topics whose settings were refused, if there is to be another try. */
    private List<PlannedTopic> create(
            List<PlannedTopic> topics,
            int replication,
            Function<PlannedTopic, Map<String, String>> config,
            boolean tryAgain) {
        Map<String, KafkaFuture<Void>> answers = cluster.admin()
                .createTopics(topics.stream()
                        .map(topic -> new NewTopic(topic.name(), topic.partitions(), (short) replication)
                                .configs(config.apply(topic)))
                        .toList())
                .values();
        List<PlannedTopic> refused = new ArrayList<>();
        for (PlannedTopic topic : topics) {
            try {
                cluster.awaitUnless(TopicExistsException.class, Objects.requireNonNull(answers.get(topic.name())));
            } catch (UnavailableException e) {
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                if (!(tryAgain
                        && (cause instanceof PolicyViolationException
                                || cause instanceof InvalidConfigurationException
                                || cause instanceof InvalidRequestException)
                        && !(cause instanceof AuthorizationException))) {
                    throw new UnavailableException(
                            "cannot create the topic " + topic.name() + ": " + e.getMessage()
                                    + ". 'regimewatch topics' prints what an administrator must create",
                            cause);
                }
                refused.add(topic);
            }
        }
        return refused;
    }

    /** The controller answers before the brokers have heard of a change. */
    private void awaitListed(BooleanSupplier listed) {
        for (int tries = 0; !listed.getAsBoolean(); tries++) {
            if (tries == 1500) {
                throw new UnavailableException(settings + " created the topics but does not list them");
            }
            try {
                Thread.sleep(20);
            } catch (InterruptedException e) {
                throw new InterruptException(e);
            }
        }
    }

    private int replication() {
        if (settings.replication().isPresent()) {
            return settings.replication().getAsInt();
        }
        if (cluster.brokers() < KafkaSettings.CLUSTER_REPLICATION) {
            LOG.warn(
                    "New topics get replication {} rather than {}, since {} has no more brokers.",
                    cluster.brokers(),
                    KafkaSettings.CLUSTER_REPLICATION,
                    settings);
        }
        return Math.min(cluster.brokers(), KafkaSettings.CLUSTER_REPLICATION);
    }

    private List<String> inspect(List<PlannedTopic> topics) {
        Map<ConfigResource, PlannedTopic> resources = new HashMap<>();
        topics.forEach(topic -> resources.put(new ConfigResource(ConfigResource.Type.TOPIC, topic.name()), topic));
        // A user who may not read topic settings can still work.
        return cluster
                .awaitUnless(
                        AuthorizationException.class,
                        cluster.admin().describeConfigs(resources.keySet()).all())
                .orElse(Map.of())
                .entrySet()
                .stream()
                .flatMap(found ->
                        Objects.requireNonNull(resources.get(found.getKey())).faults(found.getValue()).stream())
                .sorted()
                .toList();
    }
}
