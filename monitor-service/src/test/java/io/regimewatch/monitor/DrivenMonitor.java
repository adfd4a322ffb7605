package io.regimewatch.monitor;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.internal.InputProgress;
import io.regimewatch.kit.internal.LoadMark;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.EventSerde;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Topic;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.test.TestRecord;

/** The monitor's topology under Kafka's test driver, with a clock that the test moves. */
final class DrivenMonitor implements AutoCloseable {
    private static final KafkaSettings KAFKA = KafkaSettings.embedded("unused:1");

    private final TopologyTestDriver driver;
    private Instant now = Instant.now();
    private boolean inputWaits;

    DrivenMonitor(Path state) {
        Properties properties = new Properties();
        properties.put(StreamsConfig.STATE_DIR_CONFIG, state.toString());
        properties.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        properties.put(InputProgress.CONFIG, (InputProgress) () -> () -> !inputWaits);
        driver = new TopologyTestDriver(MonitorTopology.build(KAFKA, MonitorObserver.NONE), properties, now);
    }

    void define(MarketDefinition market) {
        send(Topic.MARKETS, market.market(), Json.text(market));
    }

    void send(List<Price> prices) {
        prices.forEach(price -> send(Topic.PRICES, null, Json.text(price)));
    }

    void send(Topic topic, String key, String value) {
        send(topic, key, value, LoadMark.NONE);
    }

    void send(Event event, LoadMark mark) {
        send(Topic.carrying(event.getClass()), event.key(), Json.text(event), mark);
    }

    private void send(Topic topic, String key, String value, LoadMark mark) {
        driver.createInputTopic(KAFKA.topic(topic), new StringSerializer(), new StringSerializer())
                .pipeInput(new TestRecord<>(key, value, new RecordHeaders(mark.headers()), now));
    }

    /** Whether the cluster says that input is still on its way. */
    void inputWaits(boolean waits) {
        inputWaits = waits;
    }

    void tick() {
        now = now.plus(ComputeSchedule.TICK);
        driver.advanceWallClockTime(ComputeSchedule.TICK);
    }

    /** Lets enough time pass for any burst to end. */
    void pause() {
        IntStream.range(0, 80).forEach(each -> tick());
    }

    /** The records since the last look at this topic. */
    <T extends Event> List<TestRecord<String, T>> records(Class<T> type) {
        return driver.createOutputTopic(
                        KAFKA.topic(Topic.carrying(type)),
                        new StringDeserializer(),
                        EventSerde.of(type).deserializer())
                .readRecordsToList();
    }

    <T extends Event> List<T> events(Class<T> type) {
        return records(type).stream().map(TestRecord::value).toList();
    }

    <T extends Event> T last(Class<T> type) {
        List<T> events = events(type);
        return events.get(events.size() - 1);
    }

    /** The number of records on all output topics since the last look, which this is. */
    int drain() {
        return Stream.of(Topic.values())
                .mapToInt(topic -> records(topic.type()).size())
                .sum();
    }

    @Override
    public void close() {
        driver.close();
    }
}
