package io.regimewatch.kit;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.regimewatch.schemas.Json;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The metrics and health of one process, which may hold several services. Any HTTP server can serve its answers. */
public final class Ops implements AutoCloseable {
    /** The paths that {@link #answer} knows. */
    public static final List<String> PATHS = List.of("/metrics", "/health/live", "/health/ready");

    private static final String TEXT = "text/plain; charset=utf-8";

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final JvmGcMetrics collections = new JvmGcMetrics();
    private final Map<String, BooleanSupplier> liveness = new ConcurrentSkipListMap<>();
    private final Map<String, BooleanSupplier> readiness = new ConcurrentSkipListMap<>();
    private final List<Runnable> beforeScrape = new CopyOnWriteArrayList<>();

    /** An HTTP response. */
    public record Answer(int status, String contentType, String body) {}

    /** A registry that holds the JVM's metrics, and no health check yet. */
    public Ops() {
        // Series per broker connection, and those of admin clients, would be most of a scrape and say little.
        registry.config()
                .meterFilter(MeterFilter.deny(id -> id.getName().startsWith("kafka.admin.")
                        || id.getName().startsWith("kafka.consumer.node.")
                        || id.getName().startsWith("kafka.producer.node.")));
        List.of(
                        new JvmMemoryMetrics(),
                        collections,
                        new JvmThreadMetrics(),
                        new ProcessorMetrics(),
                        new UptimeMetrics(),
                        new FileDescriptorMetrics())
                .forEach(metrics -> metrics.bindTo(registry));
    }

    public MeterRegistry registry() {
        return registry;
    }

    /**
     * Adds a service's health checks, which must answer at once.
     *
     * @param live false only if a restart is the remedy
     * @param ready whether the service is doing its work now
     */
    public void watch(String service, BooleanSupplier live, BooleanSupplier ready) {
        liveness.put(service, live);
        readiness.put(service, () -> live.getAsBoolean() && ready.getAsBoolean());
        Gauge.builder("regimewatch.service.ready", () -> passes(readiness.get(service)) ? 1 : 0)
                .description("1 while the service is doing its work, else 0")
                .tag("service", service)
                .register(registry);
    }

    /** Whether no service needs a restart. */
    public boolean live() {
        return liveness.values().stream().allMatch(Ops::passes);
    }

    /** Whether there is a service, and all of them are doing their work. */
    public boolean ready() {
        return !readiness.isEmpty() && readiness.values().stream().allMatch(Ops::passes);
    }

    /** The metrics in Prometheus's text format. */
    public String scrape() {
        beforeScrape.forEach(Runnable::run);
        return registry.scrape();
    }

    /** The response to a GET of one of the {@link #PATHS}; any other path is not found. */
    public Answer answer(String path) {
        return switch (path) {
            case "/metrics" -> new Answer(200, "text/plain; version=0.0.4; charset=utf-8", scrape());
            case "/health/live" -> health(live(), liveness);
            case "/health/ready" -> health(ready(), readiness);
            default -> new Answer(404, TEXT, "Not found. Try " + String.join(", ", PATHS) + ".\n");
        };
    }

    void beforeScrape(Runnable step) {
        beforeScrape.add(step);
    }

    @Override
    public void close() {
        collections.close();
        registry.close();
    }

    private record Health(String status, Map<String, String> services) {}

    private static Answer health(boolean up, Map<String, BooleanSupplier> checks) {
        Map<String, String> services = new TreeMap<>();
        checks.forEach((service, check) -> services.put(service, passes(check) ? "up" : "down"));
        return new Answer(
                up ? 200 : 503, "application/json", Json.text(new Health(up ? "up" : "down", services)) + "\n");
    }

    private static boolean passes(@Nullable BooleanSupplier check) {
        return check != null && check.getAsBoolean();
    }
}
