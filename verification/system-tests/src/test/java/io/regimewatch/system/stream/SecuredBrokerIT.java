package io.regimewatch.system.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.regimewatch.cli.Example;
import io.regimewatch.cli.Invocation;
import io.regimewatch.cli.broker.EmbeddedBroker;
import io.regimewatch.system.Product;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A broker that demands SASL and TLS, and whose retention sweep is as harsh as it can be. */
class SecuredBrokerIT {
    private static final String LOGIN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"watch\" password=\"%s\"";

    @TempDir
    static Path folder;

    private static String secret;
    private static EmbeddedBroker broker;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        secret = UUID.randomUUID().toString().replace("-", "");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=localhost",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        folder.resolve("keys.p12").toString(),
                        "-storepass",
                        secret)
                .start();
        assertThat(keytool.waitFor()).isZero();
        Map<String, String> settings = new HashMap<>(Map.of(
                "listener.security.protocol.map",
                "CLIENTS:SASL_SSL,CONTROLLER:PLAINTEXT",
                "sasl.enabled.mechanisms",
                "PLAIN",
                "sasl.mechanism.inter.broker.protocol",
                "PLAIN",
                "listener.name.clients.plain.sasl.jaas.config",
                LOGIN.formatted(secret) + " user_watch=\"" + secret + "\";",
                "ssl.keystore.location",
                folder.resolve("keys.p12").toString(),
                "ssl.keystore.password",
                secret,
                "ssl.truststore.location",
                folder.resolve("keys.p12").toString(),
                "ssl.truststore.password",
                secret));
        settings.putAll(Map.of(
                "log.retention.ms", "1", "log.retention.check.interval.ms", "200", "log.initial.task.delay.ms", "0"));
        broker = EmbeddedBroker.start(folder.resolve("kafka"), 0, settings);
    }

    @AfterAll
    static void stop() {
        broker.close();
    }

    @Test
    void theServicesWorkAndHistorySurvivesTheSweep() throws Exception {
        Path config = config(secret);
        Invocation first = Example.run(
                "run",
                "--exit-when-done",
                "--format=json",
                "--kafka-config",
                config,
                "--partitions=2",
                "--replication=1",
                "--data-dir",
                folder.resolve("a"));
        assertThat(first.json().get("recommendations")).hasSize(5);

        Properties client = new Properties();
        client.load(new StringReader(Files.readString(config)));
        try (Admin admin = Admin.create(client);
                KafkaProducer<String, String> producer =
                        new KafkaProducer<>(client, new StringSerializer(), new StringSerializer())) {
            admin.createTopics(List.of(new NewTopic("control", 1, (short) 1)))
                    .all()
                    .get();
            producer.send(new ProducerRecord<>("control", "swept")).get();
            TopicPartition control = new TopicPartition("control", 0);
            await().atMost(Product.PATIENCE)
                    .until(() -> admin.listOffsets(Map.of(control, OffsetSpec.earliest()))
                                    .partitionResult(control)
                                    .get()
                                    .offset()
                            == 1);
        }

        // With no local state, another definition can be computed only from the changelogs.
        Invocation second = Invocation.of(
                "run",
                "--config",
                Example.CONFIG,
                "--preset=published",
                "--exit-when-done",
                "--format=json",
                "--kafka-config",
                config,
                "--data-dir",
                folder.resolve("b"));
        assertThat(second.json().get("status"))
                .isEqualTo(Example.run("replay", "--preset=published", "--events=market-status", "--format=json")
                        .json());
        assertThat(second.json().at("/recommendations/0/requestReasons").toString())
                .contains("definition");
        assertThat(first.err() + second.err()).doesNotContain(secret);
    }

    @Test
    void aWrongPasswordIsSaidAndNotShown() throws IOException {
        Invocation refused = Invocation.of("status", "--kafka-config", config("notTheSecret"));
        assertThat(refused.exit()).isEqualTo(1);
        assertThat(refused.err()).contains("cannot log in").doesNotContain("notTheSecret");
    }

    private static Path config(String password) throws IOException {
        return Files.write(
                Files.createTempFile(folder, "client", ".properties"),
                List.of(
                        "bootstrap.servers=" + broker.bootstrapServers(),
                        "security.protocol=SASL_SSL",
                        "sasl.mechanism=PLAIN",
                        "sasl.jaas.config=" + LOGIN.formatted(password) + ";",
                        "ssl.truststore.location="
                                + folder.resolve("keys.p12").toString().replace('\\', '/'),
                        "ssl.truststore.password=" + secret));
    }
}
