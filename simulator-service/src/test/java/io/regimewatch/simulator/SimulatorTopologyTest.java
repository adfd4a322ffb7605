package io.regimewatch.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.regimewatch.advice.Advice;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.schemas.Band;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.EventSerde;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.ScenarioSettings;
import io.regimewatch.schemas.StressLevel;
import io.regimewatch.schemas.Topic;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulatorTopologyTest {
    private static final KafkaSettings KAFKA = KafkaSettings.embedded("unused:1");
    private static final List<MarketDay> DAYS = days();

    private final Queue<Runnable> simulations = new ArrayDeque<>();
    private final AtomicInteger skipped = new AtomicInteger();
    private TopologyTestDriver driver;

    @BeforeEach
    void start(@TempDir Path state) {
        Properties properties = new Properties();
        properties.put(StreamsConfig.STATE_DIR_CONFIG, state.toString());
        properties.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        SimulatorObserver observer = new SimulatorObserver() {
            @Override
            public void skipped(String market) {
                skipped.incrementAndGet();
            }
        };
        driver = new TopologyTestDriver(SimulatorTopology.build(KAFKA, observer, simulations::add), properties);
    }

    @AfterEach
    void stop() {
        driver.close();
    }

    @Test
    void aRequestWaitsForItsDaysAndThenGetsTheAnswerOfTheLibrary() {
        ScenarioRequest request = request("first", 300);
        publish(List.of(request));
        publish(DAYS.subList(1, 300));
        assertThat(answers(Recommendation.class)).isEmpty();
        publish(DAYS.subList(0, 1));
        assertThat(answers(Recommendation.class))
                .hasSize(2)
                .isEqualTo(Advice.of(request, DAYS).recommendations());
    }

    @Test
    void anOvertakenRequestIsSkippedAndCountedEvenWhileItRuns() {
        publish(DAYS);
        publish(List.of(request("first", 200)));
        driver.advanceWallClockTime(RequestProcessor.TICK);
        assertThat(simulations)
                .as("it runs off the stream thread, so it outlasts no transaction")
                .hasSize(1);
        publish(List.of(request("second", 250), request("third", 300)));
        assertThat(answers(Recommendation.class))
                .extracting(Recommendation::requestId)
                .containsExactly("third", "third");
        assertThat(skipped).hasValue(2);
    }

    @Test
    void aUsersRequestAmendsTheLatestAndNeverDisplacesIt() {
        publish(DAYS);
        publish(List.of(request("monitor", 300)));
        send(Topic.SCENARIO_REQUESTS, null, "{\"market\":\"m\",\"id\":\"mine\",\"k\":7}");
        assertThat(answers(Recommendation.class))
                .extracting(Recommendation::requestId, Recommendation::k)
                .containsExactly(tuple("monitor", 1.0), tuple("monitor", 1.0), tuple("mine", 7.0), tuple("mine", 7.0));
    }

    @Test
    void requestsThatCannotRunAreRejectedWithTheirCause() {
        publish(DAYS);
        publish(List.of(request("monitor", 300)));
        Stream.of(
                        "junk",
                        "{\"market\":\"other\"}",
                        "{\"market\":\"m\",\"settings\":{\"paths\":200000,\"days\":25200}}",
                        "{\"market\":\"m\",\"date\":\"2001-01-01\"}")
                .forEach(json -> send(Topic.SCENARIO_REQUESTS, null, json));
        assertThat(answers(Rejection.class))
                .extracting(Rejection::message)
                .satisfiesExactly(
                        message -> assertThat(message).contains("not valid JSON"),
                        message -> assertThat(message).contains("other is not defined"),
                        message -> assertThat(message).contains("paths times days"),
                        message -> assertThat(message).contains("date cannot be chosen"));
        assertThat(answers(Recommendation.class)).hasSize(2);
    }

    @Test
    void aWithdrawnMarketLosesItsResults() {
        publish(DAYS);
        publish(List.of(request("monitor", 300)));
        assertThat(answers(ScenarioResult.class)).hasSize(2);
        send(Topic.SCENARIO_REQUESTS, "m", null);
        assertThat(answers(ScenarioResult.class)).hasSize(2).containsOnlyNulls();
    }

    private <T extends Event> List<T> answers(Class<T> type) {
        for (int tick = 0; tick < 6; tick++) {
            driver.advanceWallClockTime(RequestProcessor.TICK);
            Stream.generate(simulations::poll).takeWhile(Objects::nonNull).forEach(Runnable::run);
        }
        return driver.createOutputTopic(
                        KAFKA.topic(Topic.carrying(type)),
                        new StringDeserializer(),
                        EventSerde.of(type).deserializer())
                .readValuesToList();
    }

    private void publish(List<? extends Event> events) {
        events.forEach(event -> send(Topic.carrying(event.getClass()), event.key(), Json.text(event)));
    }

    private void send(Topic topic, String key, String value) {
        driver.createInputTopic(KAFKA.topic(topic), new StringSerializer(), new StringSerializer())
                .pipeInput(key, value);
    }

    private static ScenarioRequest request(String id, int days) {
        return new ScenarioRequest(
                id,
                "m",
                DAYS.get(days - 1).date(),
                List.of(ScenarioRequest.Reason.SCHEDULE),
                days,
                ScenarioRequest.digest(DAYS.subList(0, days).stream()
                        .mapToLong(MarketDay::fingerprint)
                        .sum()),
                1,
                1,
                TransitionCounts.PUBLISHED.matrix().rows(),
                List.of(2398.0, 459.0, 439.0, 767.0),
                List.of("safe", "bold"),
                List.of(),
                new ScenarioSettings(
                        List.of(1.0),
                        200,
                        100,
                        ScenarioSettings.Start.TODAY,
                        2,
                        10,
                        10,
                        60,
                        ScenarioSettings.Objective.MEAN_CVAR,
                        0.5,
                        10,
                        1));
    }

    private static List<MarketDay> days() {
        Random random = new Random(1);
        StressLevel none = new StressLevel(1, Band.NORMAL, StressLevel.Source.NONE, null, null);
        return IntStream.range(0, 300)
                .mapToObj(day -> {
                    double stock = 0.01 * random.nextGaussian();
                    return new MarketDay(
                            "m",
                            LocalDate.of(2020, 1, 1).plusDays(day),
                            0,
                            1 + day / 25 % 4,
                            0,
                            0,
                            1,
                            false,
                            none,
                            stock,
                            0.002 * random.nextGaussian(),
                            List.of(
                                    new MarketDay.FundReturn("safe", 0.1 * stock),
                                    new MarketDay.FundReturn("bold", stock)));
                })
                .toList();
    }
}
