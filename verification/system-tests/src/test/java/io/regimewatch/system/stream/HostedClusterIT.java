package io.regimewatch.system.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.regimewatch.cli.Invocation;
import io.regimewatch.cli.broker.EmbeddedBroker;
import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.console.ConsoleService;
import io.regimewatch.console.ConsoleSettings;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ops;
import io.regimewatch.kit.Service;
import io.regimewatch.kit.StreamsSettings;
import io.regimewatch.monitor.MonitorService;
import io.regimewatch.schemas.Topic;
import io.regimewatch.simulator.SimulatorService;
import io.regimewatch.system.Product;
import io.regimewatch.system.TestKafka;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.server.policy.CreateTopicPolicy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One broker that logs users in, has ACLs, and refuses the topic settings that Confluent Cloud and MSK Serverless refuse. */
class HostedClusterIT {
    private static final List<String> ROLES = List.of("monitor", "simulator", "reader", "loader");
    private static final String LOGIN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"%1$s\""
                    + " password=\"%1$s-secret\"";

    @TempDir
    static Path folder;

    private static EmbeddedBroker broker;

    /** Allows only what MSK Serverless lets a topic set, which is less than Confluent Cloud does. */
    public static final class Policy implements CreateTopicPolicy {
        @Override
        public void validate(RequestMetadata topic) {
            if (!topic.topic().startsWith("__")
                    && !Set.of("cleanup.policy", "retention.ms", "retention.bytes", "message.timestamp.type")
                            .containsAll(topic.configs().keySet())) {
                throw new PolicyViolationException(
                        "these settings may not be changed: " + topic.configs().keySet());
            }
        }

        @Override
        public void configure(Map<String, ?> settings) {}

        @Override
        public void close() {}
    }

    @BeforeAll
    static void start() {
        String users = Stream.concat(Stream.of("admin"), ROLES.stream())
                .map(" user_%1$s=\"%1$s-secret\""::formatted)
                .collect(Collectors.joining());
        broker = EmbeddedBroker.start(
                folder.resolve("kafka"),
                0,
                Map.of(
                        "listener.security.protocol.map",
                        "CLIENTS:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT",
                        "sasl.enabled.mechanisms",
                        "PLAIN",
                        "sasl.mechanism.inter.broker.protocol",
                        "PLAIN",
                        "listener.name.clients.plain.sasl.jaas.config",
                        LOGIN.formatted("admin") + users + ";",
                        "authorizer.class.name",
                        "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                        "super.users",
                        "User:admin;User:ANONYMOUS",
                        "create.topic.policy.class.name",
                        Policy.class.getName(),
                        "offsets.retention.minutes",
                        "10080"));
    }

    @AfterAll
    static void stop() {
        broker.close();
    }

    private static KafkaSettings as(String user, String prefix) {
        return broker.settings()
                .withPartitions(2)
                .withTopicPrefix(prefix)
                .withClientProperties(Map.of(
                        "security.protocol",
                        "SASL_PLAINTEXT",
                        "sasl.mechanism",
                        "PLAIN",
                        "sasl.jaas.config",
                        LOGIN.formatted(user) + ";"));
    }

    private static Invocation command(KafkaSettings kafka, Object... words) throws IOException {
        Path config = Files.createTempFile(folder, "client", ".properties");
        try (Writer out = Files.newBufferedWriter(config)) {
            kafka.adminProperties().store(out, null);
        }
        return Invocation.of(TestKafka.command(
                kafka,
                Stream.concat(Stream.of(words), Stream.of("--kafka-config", config))
                        .toArray()));
    }

    private static Object[] market(String command, Object... more) {
        SyntheticMarket source = new SyntheticMarket("synthetic", 1, LocalDate.of(2000, 1, 3), 600);
        return Stream.concat(
                        Stream.of(
                                command,
                                QuickMarket.write(folder.resolve("prices.csv"), source.nextDays(600)),
                                "--config",
                                QuickMarket.write(folder.resolve("m.yaml"), QuickMarket.quick(source.definition()))),
                        Stream.of(more))
                .toArray();
    }

    @Test
    void theJobRunsUnderThePolicyAndNeedsNoTopicThatIsNotListed() throws Exception {
        KafkaSettings kafka = as("admin", "policy.");
        assertThat(command(
                                kafka,
                                market(
                                        "run",
                                        "--exit-when-done",
                                        "--format=json",
                                        "--data-dir",
                                        folder.resolve("data")))
                        .json()
                        .get("recommendations"))
                .isNotEmpty();
        try (Admin admin = Admin.create(kafka.adminProperties())) {
            assertThat(admin.listTopics().names().get())
                    .filteredOn(name -> name.startsWith("policy."))
                    .containsExactlyInAnyOrderElementsOf(command(kafka, "topics", "--format=json")
                            .json()
                            .at("/tables/topics")
                            .findValuesAsText("topic"));
            assertThat(command(kafka, "doctor").result())
                    .contains(
                            "topic settings: ok",
                            "offset retention: warning",
                            "transactions: ok",
                            "clock: ok",
                            "disk of broker 1");
            admin.incrementalAlterConfigs(Map.of(
                            new ConfigResource(ConfigResource.Type.TOPIC, "policy.prices"),
                            List.of(new AlterConfigOp(
                                    new ConfigEntry("retention.ms", "604800000"), AlterConfigOp.OpType.SET))))
                    .all()
                    .get();
        }
        try (KafkaProducer<byte[], byte[]> stuck = stuckTransaction(kafka)) {
            Invocation doctor = command(kafka, "doctor", "--format=csv");
            assertThat(doctor.exit()).isOne();
            assertThat(doctor.out())
                    .contains(
                            "retention.ms=604800000, so it will lose history",
                            "abort --topic policy.rejected --partition 0");
            stuck.abortTransaction();
        }
    }

    @Test
    void eachRoleWorksWithItsPrintedRightsOnTopicsThatWereMadeBeforehand() throws Exception {
        assertThat(command(as("loader", "acl."), "doctor", "--format=csv").out())
                .contains("cannot describe", "regimewatch topics");
        try (Admin admin = Admin.create(as("admin", "acl.").adminProperties())) {
            for (String role : ROLES) {
                runScript(admin, role, "kafka-acls.sh");
            }
            await().untilAsserted(() -> assertThat(
                            command(as("loader", "acl."), market("load")).err())
                    .contains("cannot create the topic", "regimewatch topics"));
            runScript(admin, "monitor", "kafka-topics.sh");
        }
        for (String role : ROLES) {
            await().untilAsserted(() ->
                    command(as(role, "acl."), "doctor", "--role", role).result());
        }
        assertThat(command(as("reader", "acl."), "doctor", "--format=csv").out())
                .contains("rights,failed", "Read on acl.prices");
        try (Ops ops = new Ops();
                Service monitor =
                        MonitorService.start(StreamsSettings.of(as("monitor", "acl."), folder.resolve("state")), ops);
                Service simulator = SimulatorService.start(
                        StreamsSettings.of(as("simulator", "acl."), folder.resolve("state")), ops);
                ConsoleService console = ConsoleService.start(
                        new ConsoleSettings("127.0.0.1", 0, null, false), as("reader", "acl."), ops)) {
            command(as("loader", "acl."), market("load")).result();
            await().atMost(Product.PATIENCE)
                    .ignoreExceptions()
                    .untilAsserted(
                            () -> assertThat(URI.create(console.address() + "api/markets/synthetic/recommendations")
                                            .toURL()
                                            .openStream())
                                    .asString(UTF_8)
                                    .contains("holdFund"));
            await().atMost(Product.PATIENCE).until(() -> monitor.idle() && simulator.idle());
        }
    }

    @Test
    void aWrongLoginAndAMissingPlugInAreNamed() throws IOException {
        assertThat(command(as("nobody", "acl."), "doctor").out())
                .contains("login: FAILED")
                .doesNotContain("nobody-secret");
        KafkaSettings iam = broker.settings()
                .withClientProperties(Map.of(
                        "security.protocol",
                        "SASL_PLAINTEXT",
                        "sasl.mechanism",
                        "AWS_MSK_IAM",
                        "sasl.jaas.config",
                        "software.amazon.msk.auth.iam.IAMLoginModule required;"));
        assertThat(command(iam, "status").err())
                .contains("software.amazon.msk.auth.iam.IAMLoginModule", "REGIMEWATCH_CLASSPATH");
    }

    @Test
    void theStrimziResourcesHoldEveryTopicAndTheUser() throws IOException {
        assertThat(new YAMLMapper()
                        .readerFor(JsonNode.class)
                        .<JsonNode>readValues(Invocation.of("topics", "--as=strimzi", "--topic-prefix=Desk_A.")
                                .result())
                        .readAll())
                .hasSize(22)
                .allMatch(resource -> resource.at("/metadata/name").asText().matches("[a-z0-9][a-z0-9.-]*"))
                .last()
                .satisfies(user ->
                        assertThat(user.findValuesAsText("type")).contains("transactionalId", "group", "topic"));
    }

    /** Does what the printed script's lines for one of Kafka's tools ask. */
    private static void runScript(Admin admin, String role, String tool) throws Exception {
        for (String line : Invocation.of(
                        "topics",
                        "--as=script",
                        "--required-only",
                        "--topic-prefix=acl.",
                        "--partitions=2",
                        "--replication=1",
                        "--role",
                        role,
                        "--principal",
                        role)
                .result()
                .lines()
                .filter(one -> one.startsWith(tool))
                .toList()) {
            Function<String, List<String>> values = flag -> Pattern.compile(" --" + flag + " '?([^ ']+)")
                    .matcher(line)
                    .results()
                    .map(found -> found.group(1))
                    .toList();
            if (tool.equals("kafka-topics.sh")) {
                admin.createTopics(List.of(new NewTopic(
                                        values.apply("topic").get(0),
                                        Integer.parseInt(
                                                values.apply("partitions").get(0)),
                                        (short) 1)
                                .configs(values.apply("config").stream()
                                        .collect(
                                                Collectors.toMap(one -> one.split("=")[0], one -> one.split("=")[1])))))
                        .all()
                        .get();
                continue;
            }
            String type = Stream.of("topic", "group", "transactional-id")
                    .filter(flag -> !values.apply(flag).isEmpty())
                    .findFirst()
                    .orElseThrow();
            ResourcePattern resource = new ResourcePattern(
                    ResourceType.fromString(type.replace('-', '_')),
                    values.apply(type).get(0),
                    PatternType.valueOf(
                            values.apply("resource-pattern-type").get(0).toUpperCase(Locale.ROOT)));
            admin.createAcls(values.apply("operation").stream()
                            .map(operation -> new AclBinding(
                                    resource,
                                    new AccessControlEntry(
                                            values.apply("allow-principal").get(0),
                                            "*",
                                            AclOperation.fromString(operation.replace("Configs", "_Configs")),
                                            AclPermissionType.ALLOW)))
                            .toList())
                    .all()
                    .get();
        }
    }

    /** A transaction whose record was written ten minutes ago. */
    private static KafkaProducer<byte[], byte[]> stuckTransaction(KafkaSettings kafka) throws Exception {
        Properties properties = kafka.producerProperties();
        properties.put("transactional.id", "stuck");
        KafkaProducer<byte[], byte[]> producer = new KafkaProducer<>(properties);
        producer.initTransactions();
        producer.beginTransaction();
        producer.send(new ProducerRecord<>(
                        kafka.topic(Topic.REJECTED), 0, System.currentTimeMillis() - 600_000, null, new byte[1]))
                .get();
        return producer;
    }
}
