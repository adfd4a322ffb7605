package io.regimewatch.system.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ops;
import io.regimewatch.kit.StreamsService;
import io.regimewatch.kit.StreamsSettings;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.EventSerde;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.Topic;
import io.regimewatch.system.TestKafka;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Grouped;
import org.apache.kafka.streams.kstream.Produced;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamsServiceIT {
    private static final Duration PATIENCE = Duration.ofSeconds(120);

    private final KafkaSettings kafka = TestKafka.fresh();

    @TempDir
    Path state;

    @Test
    void idleMeansThatAllOutputIsCommittedAndMarkersAreNoLag() {
        TestKafka.publish(
                kafka, IntStream.range(0, 500).mapToObj(StreamsServiceIT::price).toList());
        try (Ops ops = new Ops();
                StreamsService service = start(ops)) {
            await().atMost(PATIENCE).until(service::idle);

            assertThat(TopicReader.latest(kafka, Rejection.class))
                    .extracting(Rejection::message)
                    .containsExactly("500");
            assertThat(ops.answer("/health/ready").status()).isEqualTo(200);
            assertThat(ops.scrape())
                    .contains("regimewatch_consumer_lag_records{service=\"counter\",topic=\"prices\"}")
                    .contains("regimewatch_service_ready{service=\"counter\"} 1")
                    .contains("kafka_stream_thread_commit_total", "kafka_stream_state_", "jvm_memory_used_bytes");
            assertThatThrownBy(() -> start(ops)).hasMessageContaining("its own --state-dir");
        }
        abortAPrice();
        try (Ops ops = new Ops();
                StreamsService service = start(ops)) {
            await().atMost(PATIENCE).until(service::idle);

            assertThat(TopicReader.latest(kafka, Rejection.class))
                    .extracting(Rejection::message)
                    .containsExactly("500");
        }
    }

    @Test
    void aDeadThreadFailsHealthAndIsReportedInOneSentence() {
        TestKafka.send(kafka, Topic.PRICES, null, "poison");
        AtomicReference<RuntimeException> failure = new AtomicReference<>();
        try (Ops ops = new Ops();
                StreamsService service = start(ops)) {
            service.onFailure(failure::set);
            await().atMost(PATIENCE).until(() -> failure.get() != null);

            assertThat(failure.get()).hasMessage("the counter has stopped: poisoned");
            assertThat(ops.answer("/health/live").status()).isEqualTo(503);
            assertThat(ops.answer("/health/ready").status()).isEqualTo(503);
            assertThat(service.idle()).isFalse();
        }
    }

    private StreamsService start(Ops ops) {
        return StreamsService.start("counter", counter(), () -> 0, StreamsSettings.of(kafka, state), ops);
    }

    /** Counts prices through a repartition topic and a store. */
    private Topology counter() {
        StreamsBuilder builder = new StreamsBuilder();
        builder.stream(kafka.topic(Topic.PRICES), Consumed.with(Serdes.String(), Serdes.String()))
                .groupBy(
                        (key, value) -> {
                            if (value.equals("poison")) {
                                throw new IllegalStateException("poisoned");
                            }
                            return "all";
                        },
                        Grouped.with("all", Serdes.String(), Serdes.String()))
                .count()
                .toStream()
                .mapValues(count -> Rejection.of(null, Rejection.Reason.OTHER, count.toString(), null, new byte[0]))
                .to(kafka.topic(Topic.REJECTED), Produced.with(Serdes.String(), EventSerde.of(Rejection.class)));
        return builder.build();
    }

    private void abortAPrice() {
        Properties properties = kafka.producerProperties();
        properties.put("transactional.id", kafka.topicPrefix() + "aborted");
        try (KafkaProducer<byte[], byte[]> producer = new KafkaProducer<>(properties)) {
            producer.initTransactions();
            producer.beginTransaction();
            producer.send(new ProducerRecord<>(kafka.topic(Topic.PRICES), Json.write(price(0))));
            producer.flush();
            producer.abortTransaction();
        }
    }

    private static Price price(int day) {
        return new Price("synthetic", "stock", LocalDate.of(2000, 1, 1).plusDays(day), 100);
    }
}
