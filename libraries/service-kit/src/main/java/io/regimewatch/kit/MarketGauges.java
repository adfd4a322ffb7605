package io.regimewatch.kit;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Gauges that come and go with a market. A market's series are exactly those of its latest readings. */
public final class MarketGauges {
    private static final double SECONDS_A_DAY = 86_400;

    private final MeterRegistry registry;
    private final Map<String, Map<Series, Shown>> markets = new ConcurrentHashMap<>();

    /** A metric's name, in Micrometer's dotted form, and its help text. */
    public record Metric(String name, String help) {
        /** A value of this metric. The labels are names and values in turn. */
        public Reading at(double value, String... labels) {
            return new Reading(this, List.of(labels), value);
        }

        /** A date, as the Unix time of its start in UTC. */
        public Reading at(LocalDate date, String... labels) {
            return at((double) date.toEpochDay() * SECONDS_A_DAY, labels);
        }
    }

    /** One series and its value. */
    public record Reading(Metric metric, List<String> labels, double value) {}

    private record Series(Metric metric, List<String> labels) {}

    private record Shown(Gauge gauge, AtomicLong bits) {}

    public MarketGauges(MeterRegistry registry) {
        this.registry = registry;
    }

    /** Replaces a market's series. One thread at a time may show a market. */
    public void show(String market, List<Reading> readings) {
        Map<Series, Shown> old = markets.getOrDefault(market, new HashMap<>());
        Map<Series, Shown> now = new HashMap<>();
        for (Reading reading : readings) {
            Series series = new Series(reading.metric(), reading.labels());
            Shown shown = Objects.requireNonNullElseGet(old.remove(series), () -> register(market, reading));
            shown.bits().set(Double.doubleToLongBits(reading.value()));
            now.put(series, shown);
        }
        old.values().forEach(gone -> registry.remove(gone.gauge()));
        if (now.isEmpty()) {
            markets.remove(market);
        } else {
            markets.put(market, now);
        }
    }

    public void remove(String market) {
        show(market, List.of());
    }

    /** Whether a market has a series. */
    public boolean shows(String market) {
        return markets.containsKey(market);
    }

    /** The number of markets that have a series. */
    public int markets() {
        return markets.size();
    }

    private Shown register(String market, Reading reading) {
        AtomicLong bits = new AtomicLong(Double.doubleToLongBits(reading.value()));
        Gauge gauge = Gauge.builder(reading.metric().name(), bits, held -> Double.longBitsToDouble(held.get()))
                .description(reading.metric().help())
                .tag("market", market)
                .tags(reading.labels().toArray(String[]::new))
                .register(registry);
        return new Shown(gauge, bits);
    }
}
