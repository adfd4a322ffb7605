package io.regimewatch.cli.internal.cluster;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.TopicSetup;
import io.regimewatch.kit.internal.PlannedTopic;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.Topic;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/** The checks of a cluster. They only read, and one that the cluster refuses stops no other. */
final class Doctor {
    /** Regimewatch's transactions time out after ten seconds. */
    private static final Duration HUNG = Duration.ofMinutes(2);

    private static final Duration SKEW = Duration.ofMinutes(1);
    private static final Duration SHORT_RETENTION = Duration.ofDays(30);
    private static final String PLAN = "'regimewatch topics --as script' prints what an administrator must run.";

    private final KafkaSettings kafka;
    private final Admin admin;
    private final List<Diagnosis> found = new ArrayList<>();
    private final Map<String, TopicDescription> topics = new TreeMap<>();

    private interface Check {
        void run() throws ExecutionException, InterruptedException;
    }

    private Doctor(KafkaSettings kafka, Admin admin) {
        this.kafka = kafka;
        this.admin = admin;
    }

    static List<Diagnosis> examine(KafkaSettings kafka, List<Role> roles) {
        try {
            TopicSetup.requireReachable(kafka);
        } catch (UnavailableException | InputException e) {
            boolean login = e.getCause() instanceof AuthenticationException;
            return List.of(new Diagnosis(
                    login ? "login" : "reach",
                    Diagnosis.Result.FAILED,
                    "Regimewatch " + e.getMessage() + ".",
                    login
                            ? "Check the user, the password and sasl.mechanism in --kafka-config."
                            : "Check --bootstrap-servers, the firewall, and that the brokers' advertised names"
                                    + " resolve from here."));
        }
        Properties properties = kafka.adminProperties();
        properties.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, "10000");
        properties.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, "10000");
        try (Admin admin = Admin.create(properties)) {
            Doctor doctor = new Doctor(kafka, admin);
            doctor.found.add(Diagnosis.ok("reach", kafka + " answers."));
            doctor.found.add(Diagnosis.ok(
                    "login",
                    "It lets this client in, over " + properties.getProperty("security.protocol", "PLAINTEXT") + "."));
            doctor.run("topics", doctor::topics);
            doctor.run("rights", () -> doctor.rights(roles));
            doctor.run("topic settings", doctor::settings);
            doctor.run("offset retention", doctor::retention);
            doctor.run("transactions", doctor::transactions);
            doctor.run("clock", doctor::clock);
            doctor.run("disk", doctor::disks);
            return doctor.found;
        }
    }

    private void run(String name, Check check) {
        try {
            check.run();
        } catch (ExecutionException e) {
            found.add(new Diagnosis(
                    name,
                    Diagnosis.Result.UNKNOWN,
                    e.getCause() instanceof AuthorizationException
                            ? "This user may not look."
                            : "The cluster does not say: "
                                    + Objects.requireNonNullElse(e.getCause(), e)
                                            .getMessage(),
                    ""));
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    private void topics() throws ExecutionException, InterruptedException {
        List<String> missing = new ArrayList<>();
        List<String> hidden = new ArrayList<>();
        for (PlannedTopic topic : PlannedTopic.all(kafka)) {
            try {
                topics.putAll(admin.describeTopics(
                                List.of(topic.name()), new DescribeTopicsOptions().includeAuthorizedOperations(true))
                        .allTopicNames()
                        .get());
            } catch (ExecutionException e) {
                (e.getCause() instanceof UnknownTopicOrPartitionException ? missing : hidden).add(topic.name());
            }
        }
        List<String> faults = new ArrayList<>();
        if (!hidden.isEmpty()) {
            faults.add("This user cannot describe " + some(hidden) + ".");
        }
        if (!missing.isEmpty()
                && refuses(
                        AuthorizationException.class,
                        admin.createTopics(
                                        List.of(new NewTopic(missing.get(0), Optional.empty(), Optional.empty())),
                                        new CreateTopicsOptions().validateOnly(true))
                                .all())) {
            faults.add("This user may not create the missing " + some(missing) + ".");
        }
        for (String service : List.of("monitor", "simulator")) {
            List<String> alike = new ArrayList<>(PlannedTopic.ofService(kafka, service, 1, 1).stream()
                    .map(PlannedTopic::name)
                    .filter(name -> service.equals("simulator") || !name.contains("-input-"))
                    .toList());
            alike.addAll(
                    service.equals("simulator")
                            ? List.of(kafka.topic(Topic.MARKET_DAYS), kafka.topic(Topic.SCENARIO_REQUESTS))
                            : List.of());
            if (alike.stream()
                            .map(topics::get)
                            .filter(Objects::nonNull)
                            .map(topic -> topic.partitions().size())
                            .distinct()
                            .count()
                    > 1) {
                faults.add("These must have the same number of partitions: " + String.join(", ", alike) + ".");
            }
        }
        topics.values().stream()
                .filter(topic -> topic.partitions().stream().anyMatch(partition -> partition.leader() == null))
                .forEach(topic -> faults.add(topic.name() + " has a partition with no leader."));
        conclude(
                "topics",
                faults,
                PLAN,
                missing.isEmpty()
                        ? "All " + topics.size() + " exist."
                        : missing.size() + " do not exist yet, and this user may create them when it needs them.");
    }

    private void rights(List<Role> roles) throws InterruptedException {
        List<String> lacking = new ArrayList<>();
        for (Map.Entry<ResourcePattern, Set<AclOperation>> right :
                Role.rights(roles, kafka).entrySet()) {
            String name = right.getKey().name();
            ResourceType type = right.getKey().resourceType();
            TopicDescription topic = topics.get(name);
            if (type == ResourceType.TOPIC && topic != null && topic.authorizedOperations() != null) {
                right.getValue().stream()
                        .filter(operation -> !topic.authorizedOperations().contains(operation))
                        .forEach(operation -> lacking.add(Role.spelt(operation) + " on " + name));
            } else if (type == ResourceType.GROUP
                    && refuses(
                            AuthorizationException.class,
                            admin.listConsumerGroupOffsets(name).partitionsToOffsetAndMetadata())) {
                lacking.add("Read on the group " + name);
            } else if (type == ResourceType.TRANSACTIONAL_ID
                    && refuses(
                            AuthorizationException.class,
                            admin.describeTransactions(List.of(name + "doctor")).all())) {
                lacking.add("Write on the transactional ids " + name + "*");
            }
        }
        conclude(
                "rights",
                lacking.isEmpty() ? List.of() : List.of("This user lacks " + some(lacking) + "."),
                PLAN,
                "Nothing is lacking on the groups, the transactional ids and the topics that exist.");
    }

    private void settings() throws ExecutionException, InterruptedException {
        List<String> faults = new ArrayList<>();
        for (PlannedTopic topic : PlannedTopic.all(kafka)) {
            if (topics.containsKey(topic.name())) {
                faults.addAll(topic.faults(config(ConfigResource.Type.TOPIC, topic.name())));
            }
        }
        conclude(
                "topic settings",
                faults,
                "Use kafka-configs.sh --alter --topic NAME --add-config KEY=VALUE.",
                "No topic would lose or misorder records.");
    }

    private void retention() throws ExecutionException, InterruptedException {
        ConfigEntry minutes = config(
                        ConfigResource.Type.BROKER,
                        admin.describeCluster().nodes().get().iterator().next().idString())
                .get("offsets.retention.minutes");
        if (minutes == null || minutes.value() == null) {
            throw new ExecutionException(new KafkaException("it hides offsets.retention.minutes."));
        }
        Duration kept = Duration.ofMinutes(Long.parseLong(minutes.value()));
        found.add(
                kept.compareTo(SHORT_RETENTION) >= 0
                        ? Diagnosis.ok("offset retention", "A stopped group keeps its place for a month or more.")
                        : new Diagnosis(
                                "offset retention",
                                Diagnosis.Result.WARNING,
                                "A group that is stopped for " + Numbers.count(kept.toDays(), "day")
                                        + " loses its place. The services then double nothing, but your own"
                                        + " subscribers may.",
                                "Raise offsets.retention.minutes, or let them pass over each sequence number that they"
                                        + " have seen."));
    }

    private void transactions() throws ExecutionException, InterruptedException {
        List<TopicPartition> readable = topics.values().stream()
                .filter(topic -> topic.authorizedOperations() == null
                        || topic.authorizedOperations().contains(AclOperation.READ))
                .flatMap(topic -> topic.partitions().stream()
                        .map(partition -> new TopicPartition(topic.name(), partition.partition())))
                .toList();
        List<String> hung = new ArrayList<>();
        admin.describeProducers(readable)
                .all()
                .get()
                .forEach((partition, state) -> state.activeProducers().stream()
                        .filter(producer ->
                                producer.currentTransactionStartOffset().isPresent()
                                        && Instant.ofEpochMilli(producer.lastTimestamp())
                                                .isBefore(Instant.now().minus(HUNG)))
                        .forEach(producer -> hung.add("Readers of " + partition
                                + " wait for a transaction that has been open since "
                                + Instant.ofEpochMilli(producer.lastTimestamp())
                                + "; end it with: kafka-transactions.sh --bootstrap-server " + kafka.bootstrapServers()
                                + " abort --topic " + partition.topic() + " --partition " + partition.partition()
                                + " --start-offset "
                                + producer.currentTransactionStartOffset().getAsLong() + " .")));
        conclude(
                "transactions",
                hung,
                "Aborting can lose or double that one commit's events.",
                "None hangs in the topics that this user may read.");
    }

    /** The leader of the metadata quorum reports its own time as that of its last fetch. */
    private void clock() throws ExecutionException, InterruptedException {
        long theirs = admin.describeMetadataQuorum().quorumInfo().get().voters().stream()
                .mapToLong(voter -> voter.lastFetchTimestamp().orElse(0))
                .max()
                .orElse(0);
        if (theirs == 0) {
            throw new ExecutionException(new KafkaException("it does not tell its time."));
        }
        Duration apart =
                Duration.between(Instant.ofEpochMilli(theirs), Instant.now()).abs();
        conclude(
                "clock",
                apart.compareTo(SKEW) > 0
                        ? List.of("This machine's clock and the cluster's are " + apart.toSeconds() + " s apart.")
                        : List.of(),
                "Run NTP on both: the clocks decide which correction wins, and when prices are late.",
                "This machine's clock is within a minute of the cluster's.");
    }

    private void disks() throws ExecutionException, InterruptedException {
        admin.describeLogDirs(admin.describeCluster().nodes().get().stream()
                        .map(Node::id)
                        .toList())
                .allDescriptions()
                .get()
                .forEach((broker, folders) -> folders.values().stream()
                        .filter(folder -> folder.usableBytes().isPresent())
                        .forEach(folder -> found.add(Diagnosis.ofDisk(
                                "The disk of broker " + broker,
                                folder.usableBytes().getAsLong(),
                                folder.totalBytes().orElse(0)))));
    }

    private Config config(ConfigResource.Type type, String name) throws ExecutionException, InterruptedException {
        return admin.describeConfigs(List.of(new ConfigResource(type, name)))
                .all()
                .get()
                .values()
                .iterator()
                .next();
    }

    private void conclude(String check, List<String> faults, String remedy, String otherwise) {
        found.add(
                faults.isEmpty()
                        ? Diagnosis.ok(check, otherwise)
                        : new Diagnosis(check, Diagnosis.Result.FAILED, String.join(" ", faults), remedy));
    }

    private static boolean refuses(Class<? extends KafkaException> refusal, KafkaFuture<?> answer)
            throws InterruptedException {
        try {
            answer.get();
            return false;
        } catch (ExecutionException e) {
            return refusal.isInstance(e.getCause());
        }
    }

    private static String some(List<String> names) {
        return names.stream().limit(5).collect(Collectors.joining(", "))
                + (names.size() > 5 ? " and " + (names.size() - 5) + " more" : "");
    }
}
