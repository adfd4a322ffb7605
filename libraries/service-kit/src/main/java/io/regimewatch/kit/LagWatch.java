package io.regimewatch.kit;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Measures a service's backlog every few seconds, which also shows whether the cluster answers. */
final class LagWatch implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LagWatch.class);
    private static final Duration PERIOD = Duration.ofSeconds(3);
    private static final Duration SILENCE = Duration.ofSeconds(20);

    private final String service;
    private final Backlog backlog;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(Daemons.named("lag"));
    private volatile Map<String, Long> lags = Map.of();
    private volatile long lastAnswer = System.nanoTime();
    private volatile @Nullable Future<?> measuring;
    private boolean warned;

    LagWatch(String service, Backlog backlog, KafkaSettings settings, MeterRegistry registry) {
        this.service = service;
        this.backlog = backlog;
        for (String topic : backlog.topics()) {
            Gauge.builder("regimewatch.consumer.lag.records", () -> lags.getOrDefault(topic, 0L))
                    .description("Input that the service's instances together have yet to process and commit")
                    .tags(
                            "service",
                            service,
                            "topic",
                            topic.substring(settings.topicPrefix().length()))
                    .register(registry);
        }
    }

    void start() {
        measuring = timer.scheduleWithFixedDelay(this::measure, 0, PERIOD.toMillis(), TimeUnit.MILLISECONDS);
    }

    boolean clusterAnswers() {
        return System.nanoTime() - lastAnswer < SILENCE.toNanos();
    }

    private void measure() {
        try {
            lags = backlog.measure();
            lastAnswer = System.nanoTime();
            if (warned) {
                LOG.warn("The {} has reached Kafka again.", service);
            }
            warned = false;
        } catch (RuntimeException e) {
            if (!warned && !clusterAnswers() && !timer.isShutdown()) {
                warned = true;
                LOG.warn("The {} keeps trying: {}.", service, e.getMessage());
            }
        }
    }

    @Override
    public void close() {
        timer.shutdown();
        Optional.ofNullable(measuring).ifPresent(task -> task.cancel(false));
    }
}
