package io.regimewatch.kit.internal;

import io.micrometer.core.instrument.MeterRegistry;
import io.regimewatch.kit.MarketGauges;
import io.regimewatch.kit.ServiceMeters;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.Topic;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The part of its metrics that every service has. */
public abstract class InputMetrics implements InputObserver {
    private static final MarketGauges.Metric LAST_REJECTION = new MarketGauges.Metric(
            "regimewatch.last.rejection.timestamp.seconds", "When a record that names this market was last rejected");

    private final ServiceMeters meters;
    private final String service;
    private final MarketGauges lastRejections;
    private final Map<String, Map<Rejection.Reason, MarketGauges.Reading>> byMarket = new HashMap<>();

    protected InputMetrics(MeterRegistry registry, String service, Topic... inputs) {
        meters = new ServiceMeters(registry, service, inputs);
        this.service = service;
        lastRejections = new MarketGauges(registry);
    }

    /** Whether this instance holds a market. Any producer can make up a name, so no other gets a series. */
    protected abstract boolean holds(String market);

    protected final synchronized void forgetRejections(String market) {
        byMarket.remove(market);
        lastRejections.remove(market);
    }

    @Override
    public final void received(Topic topic) {
        meters.received(topic);
    }

    @Override
    public final synchronized void rejected(Rejection rejection) {
        meters.rejected(rejection);
        String market = rejection.market();
        if (market != null && holds(market)) {
            Map<Rejection.Reason, MarketGauges.Reading> readings =
                    byMarket.computeIfAbsent(market, unused -> new EnumMap<>(Rejection.Reason.class));
            readings.put(
                    rejection.reason(),
                    LAST_REJECTION.at(
                            (double) Instant.now().getEpochSecond(),
                            "service",
                            service,
                            "reason",
                            Json.name(rejection.reason())));
            lastRejections.show(market, List.copyOf(readings.values()));
        }
    }
}
