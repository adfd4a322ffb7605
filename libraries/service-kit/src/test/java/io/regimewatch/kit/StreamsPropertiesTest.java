package io.regimewatch.kit;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.kit.internal.ProducerTimes;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamsPropertiesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "auto.offset.reset",
                "consumer.auto.offset.reset",
                "main.consumer.auto.offset.reset",
                "producer.acks",
                "deserialization.exception.handler",
                "default.deserialization.exception.handler",
                "processing.exception.handler",
                "production.exception.handler",
                "errors.dead.letter.queue.topic.name",
                "topic.cleanup.policy",
                "topic.retention.ms"
            })
    void aSettingThatCouldLoseRecordsIsIgnored(String key) {
        assertThat(with(Map.of(key, "latest"))).doesNotContainKey(key);
    }

    @Test
    void tuningPassesAndTheUsersInterceptorsFollowOurs() {
        assertThat(with(Map.of(
                        "commit.interval.ms",
                        "10",
                        "consumer.interceptor.classes",
                        "their.Own",
                        "processing.guarantee",
                        "at_least_once")))
                .containsEntry("commit.interval.ms", "10")
                .containsEntry("processing.guarantee", "exactly_once_v2")
                .containsEntry("main.consumer.interceptor.classes", ProducerTimes.class.getName() + ",their.Own");
    }

    @Test
    void noMessageHoldsASecret() {
        KafkaSettings kafka =
                KafkaSettings.cluster("host:1").withClientProperties(Map.of("ssl.key.password", "open sesame"));
        assertThat(kafka.withoutSecrets("stopped at 'sesame'")).isEqualTo("stopped at '***'");
    }

    private static Properties with(Map<String, String> client) {
        KafkaSettings kafka = KafkaSettings.cluster("host:1").withClientProperties(client);
        return StreamsProperties.of("monitor", StreamsSettings.of(kafka, Path.of("state")), Path.of("state"), "one", 1);
    }

    @Test
    void aLoadNeverHasASecondBatchOnItsWayThatCouldOvertakeTheFirst() {
        ProducerConfig producer =
                new ProducerConfig(KafkaSettings.embedded("127.0.0.1:9092").producerProperties());
        assertThat(producer.getInt(ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION))
                .isEqualTo(1);
    }
}
