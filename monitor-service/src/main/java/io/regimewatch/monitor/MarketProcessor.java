package io.regimewatch.monitor;

import io.regimewatch.kit.NewerFormatException;
import io.regimewatch.kit.Publication;
import io.regimewatch.kit.Publications;
import io.regimewatch.kit.Ticker;
import io.regimewatch.monitor.core.MarketMonitor;
import io.regimewatch.monitor.core.Urgency;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.Topic;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Drives the monitors of one partition's markets, and decides when each settles. What it holds in memory is rebuilt
 * from the store whenever the task starts, so an aborted transaction leaves nothing behind.
 */
final class MarketProcessor extends ContextualProcessor<String, Input, String, Publication> {
    private static final Logger LOG = LoggerFactory.getLogger(MarketProcessor.class);

    /** A long recomputation pauses after this long and goes on at the next tick, well within its transaction. */
    private static final Duration SLICE = Duration.ofMillis(200);

    private final MonitorObserver observer;
    private final Map<String, MarketMonitor> monitors = new HashMap<>();
    private final Map<String, Burst> bursts = new LinkedHashMap<>();
    private @Nullable StoreShelf shelf;
    private final Ticker ticker = new Ticker(Burst.TICK, this::tick);

    MarketProcessor(MonitorObserver observer) {
        this.observer = observer;
    }

    @Override
    public void init(ProcessorContext<String, Publication> context) {
        super.init(context);
        shelf = new StoreShelf(context.getStateStore(MonitorTopology.STORE));
        for (String market : shelf.definedMarkets()) {
            MarketMonitor monitor = new MarketMonitor(market, shelf);
            monitors.put(market, monitor);
            monitor.status().ifPresent(observer::statusShown);
            if (monitor.pending()) {
                burst(market);
            }
        }
    }

    @Override
    public void process(Record<String, Input> record) {
        String market = record.key();
        if (record.value() instanceof Input.Priced priced) {
            price(market, priced);
        } else if (record.value() instanceof Input.Defined defined) {
            MarketMonitor monitor = monitors.computeIfAbsent(market, this::open);
            if (monitor.define(defined.definition(), defined.arrival()) != Urgency.NONE) {
                burst(market).add(defined.arrival());
            }
        }
    }

    @Override
    public void close() {
        monitors.keySet().forEach(observer::marketLeft);
        observer.pendingChanged(-bursts.size());
        monitors.clear();
        bursts.clear();
        ticker.stop();
    }

    private void price(String market, Input.Priced priced) {
        // A market without a definition is not kept in memory: anyone can invent names.
        MarketMonitor monitor = Objects.requireNonNullElseGet(monitors.get(market), () -> open(market));
        Urgency urgency = monitor.accept(priced.price(), priced.arrival());
        if (urgency == Urgency.UNUSED) {
            observer.unusedPrice();
        } else if (urgency != Urgency.NONE) {
            Burst burst = burst(market);
            burst.add(priced.price().date(), priced.arrival());
            if (urgency == Urgency.NOW) {
                settle(market, burst, slice());
            }
        }
    }

    private MarketMonitor open(String market) {
        return new MarketMonitor(market, Objects.requireNonNull(shelf));
    }

    private Burst burst(String market) {
        return bursts.computeIfAbsent(market, waiting -> {
            observer.pendingChanged(1);
            ticker.start(context());
            return new Burst();
        });
    }

    private void tick() {
        BooleanSupplier outOfTime = slice();
        bursts.values().forEach(Burst::tick);
        for (String market : List.copyOf(bursts.keySet())) {
            Burst burst = Objects.requireNonNull(bursts.get(market));
            if (burst.isOver()) {
                settle(market, burst, outOfTime);
                if (outOfTime.getAsBoolean()) {
                    break;
                }
            }
        }
        if (bursts.isEmpty()) {
            ticker.stop();
        }
    }

    private void settle(String market, Burst burst, BooleanSupplier outOfTime) {
        MarketMonitor monitor = Objects.requireNonNull(monitors.get(market));
        List<Publication> publications;
        boolean finished = true;
        try {
            publications = monitor.settle(outOfTime);
            finished = !monitor.pending();
        } catch (KafkaException | NewerFormatException everyMarketsFault) {
            throw everyMarketsFault;
        } catch (RuntimeException failure) {
            LOG.error("Market {} failed; its next input will try again", market, failure);
            publications = monitor.fail(failure);
        }
        publications.forEach(publication -> publish(market, publication));
        bursts.remove(market);
        if (finished) {
            observer.pendingChanged(-1);
            burst.lastArrival()
                    .ifPresent(arrival -> observer.settled(Duration.ofMillis(System.currentTimeMillis() - arrival)));
        } else {
            // To the back of the queue, so that one long history holds up no other market.
            burst.end();
            bursts.put(market, burst);
        }
    }

    private void publish(String market, Publication publication) {
        context().forward(Publications.record(publication, context().currentSystemTimeMs()));
        if (publication.event() instanceof MarketStatus status) {
            observer.statusShown(status);
        } else if (publication.event() instanceof Rejection rejection) {
            observer.rejected(rejection);
        } else if (publication.topic() == Topic.MARKET_STATUS) {
            observer.marketLeft(market);
        }
    }

    private static BooleanSupplier slice() {
        long deadline = System.nanoTime() + SLICE.toNanos();
        return () -> System.nanoTime() - deadline > 0;
    }
}
