package io.regimewatch.kit;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.Topic;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The counters and timers that both services have. Each starts at zero, so that Prometheus sees its first rise. */
public final class ServiceMeters {
    private static final long[] BUCKET_MILLIS = {25, 50, 100, 250, 500, 1000, 2500, 5000, 10_000, 30_000, 120_000};

    private final Map<Topic, Counter> received = new EnumMap<>(Topic.class);
    private final Map<Rejection.Reason, Counter> rejected = new EnumMap<>(Rejection.Reason.class);

    public ServiceMeters(MeterRegistry registry, String service, Topic... inputs) {
        for (Topic topic : inputs) {
            received.put(
                    topic,
                    Counter.builder("regimewatch.records.received")
                            .description("Records read from an input topic")
                            .tags("service", service, "topic", topic.baseName())
                            .register(registry));
        }
        for (Rejection.Reason reason : Rejection.Reason.values()) {
            rejected.put(
                    reason,
                    Counter.builder("regimewatch.records.rejected")
                            .description("Reports sent to the rejected topic")
                            .tags("service", service, "reason", Json.name(reason))
                            .register(registry));
        }
    }

    /** A histogram of delays, from 25 ms to two minutes. */
    public static Timer latency(MeterRegistry registry, String name, String help) {
        return Timer.builder(name)
                .description(help)
                .serviceLevelObjectives(Arrays.stream(BUCKET_MILLIS)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(registry);
    }

    public void received(Topic topic) {
        Objects.requireNonNull(received.get(topic)).increment();
    }

    public void rejected(Rejection rejection) {
        Objects.requireNonNull(rejected.get(rejection.reason())).increment();
    }
}
