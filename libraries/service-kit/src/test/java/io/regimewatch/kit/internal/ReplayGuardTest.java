package io.regimewatch.kit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.FixedKeyProcessorContext;
import org.apache.kafka.streams.processor.api.FixedKeyRecord;
import org.apache.kafka.streams.processor.api.InternalFixedKeyRecordFactory;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each record passes once, whatever offset the service is made to read from. */
class ReplayGuardTest {

    private final List<Long> passed = new ArrayList<>();
    private final Queue<Object> groupsAnswers = new ArrayDeque<>();
    private final KeyValueStore<String, byte[]> store = Stores.keyValueStoreBuilder(
                    Stores.inMemoryKeyValueStore("positions"), Serdes.String(), Serdes.ByteArray())
            .withLoggingDisabled()
            .build();
    private MockProcessorContext<String, Long> task;
    private ReplayGuard<String, Long> guard;

    @BeforeEach
    void start() {
        Properties config = new Properties();
        config.put(InputProgress.CONFIG, new InputProgress() {
            @Override
            public BooleanSupplier barrier() {
                return () -> true;
            }

            @Override
            public long committed(String topic, int partition) {
                Object answer = groupsAnswers.remove();
                if (answer instanceof RuntimeException failure) {
                    throw failure;
                }
                return (Long) answer;
            }
        });
        task = new MockProcessorContext<>(config);
        task.setCurrentSystemTimeMs(5000);
        store.init(task.getStateStoreContext(), store);
        task.addStateStore(store);
        restart();
    }

    @Test
    void afterARestartFromTheBeginningOnlyNewRecordsPass() {
        LongStream.of(0, 1, 2).forEach(offset -> read(offset, 1000 + offset));
        restart();
        LongStream.of(0, 1, 2, 3).forEach(offset -> read(offset, 1000 + offset));
        assertThat(passed).containsExactly(0L, 1L, 2L, 3L);
    }

    @Test
    void aClockThatStepsBackLosesNothingAndDoublesNothing() {
        read(0, 2000);
        read(1, 1000);
        restart();
        read(0, 2000);
        read(1, 1000);
        assertThat(passed).containsExactly(0L, 1L);
    }

    @Test
    void aTopicThatWasMadeAnewIsReadFromItsStart() {
        read(7, 1000);
        restart();
        read(0, 2000);
        read(1, 2000);
        assertThat(passed).containsExactly(7L, 0L, 1L);
    }

    @Test
    void aStoreWithoutPositionsTakesThemFromTheGroupOnceTheClusterAnswers() {
        groupsAnswers.addAll(List.of(new UnavailableException("down"), 3L));
        tick();
        tick();
        assertThat(groupsAnswers).isEmpty();
        restart();
        LongStream.of(0, 1, 2, 3).forEach(offset -> read(offset, 1000));
        assertThat(passed).containsExactly(3L);
    }

    private void tick() {
        List.copyOf(task.scheduledPunctuators()).stream()
                .filter(one -> !one.cancelled())
                .forEach(one -> one.getPunctuator().punctuate(0));
    }

    private void read(long offset, long time) {
        task.setRecordMetadata("prices", 0, offset);
        guard.process(InternalFixedKeyRecordFactory.create(new Record<>("m", offset, time)));
    }

    /** Kafka's mock is no context for fixed keys, so a proxy lends it that type. */
    @SuppressWarnings("unchecked")
    private void restart() {
        guard = new ReplayGuard<>("positions", "prices", false);
        guard.init((FixedKeyProcessorContext<String, Long>) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {FixedKeyProcessorContext.class},
                (proxy, method, arguments) -> method.getName().equals("forward")
                        ? passed.add(((FixedKeyRecord<String, Long>) arguments[0]).value())
                        : method.invoke(task, arguments)));
    }
}
