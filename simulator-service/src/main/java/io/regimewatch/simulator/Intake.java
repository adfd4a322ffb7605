package io.regimewatch.simulator;

import io.regimewatch.kit.InputRecords;
import io.regimewatch.schemas.InvalidEventException;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.Limits;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.Topic;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Checks each record of an input topic and keys it by its market. */
final class Intake extends ContextualProcessor<byte[], byte[], String, Input> {
    private final Topic topic;
    private final SimulatorObserver observer;

    Intake(Topic topic, SimulatorObserver observer) {
        this.topic = topic;
        this.observer = observer;
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        observer.received(topic);
        String key = record.key() == null ? "" : new String(record.key(), StandardCharsets.UTF_8);
        Record<String, Input> checked;
        try {
            checked = topic == Topic.MARKET_DAYS
                    ? day(key, record.value())
                    : request(key, record.value(), record.timestamp());
        } catch (InvalidEventException fault) {
            Rejection rejection = InputRecords.rejection(context(), record.value(), fault);
            observer.rejected(rejection);
            checked = keyed(rejection.market(), new Input.Refused(rejection));
        }
        context().forward(checked);
    }

    private Record<String, Input> day(String key, byte @Nullable [] value) {
        MarketDay day = value == null ? null : Json.read(InputRecords.checked(value), MarketDay.class);
        String market = Keys.market(key);
        try {
            LocalDate date = LocalDate.parse(Keys.detail(key));
            if (Keys.isMarket(market)
                    && !date.isBefore(Limits.FIRST_DATE)
                    && !date.isAfter(Limits.LAST_DATE)
                    && (day == null || key.equals(day.key()))) {
                return keyed(market, new Input.Day(date, day));
            }
        } catch (DateTimeException notADate) {
            throw wrongKey();
        }
        throw wrongKey();
    }

    private Record<String, Input> request(String key, byte @Nullable [] value, long arrival) {
        if (value == null && Keys.isMarket(key)) {
            return keyed(key, new Input.Asked(ByteBuffer.allocate(0), arrival));
        }
        byte[] json = InputRecords.checked(value);
        return keyed(WrittenRequest.read(json).market(), new Input.Asked(ByteBuffer.wrap(json), arrival));
    }

    private Record<String, Input> keyed(@Nullable String market, Input input) {
        return new Record<>(market, input, context().currentSystemTimeMs());
    }

    private static InvalidEventException wrongKey() {
        return new InvalidEventException(
                Rejection.Reason.INVALID_FIELD, "a day's key must be its market and date, such as tsp/2020-02-25");
    }
}
