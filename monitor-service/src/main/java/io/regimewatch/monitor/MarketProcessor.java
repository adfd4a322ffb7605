package io.regimewatch.monitor;

import io.regimewatch.kit.NewerFormatException;
import io.regimewatch.kit.Publication;
import io.regimewatch.kit.Publications;
import io.regimewatch.kit.Ticker;
import io.regimewatch.kit.internal.EventIds;
import io.regimewatch.kit.internal.InputProgress;
import io.regimewatch.monitor.core.MarketMonitor;
import io.regimewatch.monitor.core.Urgency;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.Topic;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Drives the monitors of one partition's markets, as the {@link ComputeSchedule} says. What it holds in memory is
 * rebuilt from the store whenever the task starts, so an aborted transaction leaves nothing behind.
 */
final class MarketProcessor extends ContextualProcessor<String, MonitorInput.Accepted, String, Publication> {
    private static final Logger LOG = LoggerFactory.getLogger(MarketProcessor.class);

    /** A long recomputation pauses after this long and goes on at the next tick, well within its transaction. */
    private static final Duration SLICE = Duration.ofMillis(200);

    private final MonitorObserver observer;
    private final Map<String, MarketMonitor> monitors = new HashMap<>();

    private final Ticker ticker = new Ticker(ComputeSchedule.TICK, this::tick);
    private @Nullable KafkaStore store;
    private @Nullable ComputeSchedule schedule;

    MarketProcessor(MonitorObserver observer) {
        this.observer = observer;
    }

    @Override
    public void init(ProcessorContext<String, Publication> context) {
        super.init(context);
        store = new KafkaStore(context.getStateStore(MonitorTopology.STORE));
        schedule = new ComputeSchedule(store, InputProgress.of(context), this::waitingChanged);
        for (String market : store.definedMarkets()) {
            MarketMonitor monitor = open(market);
            monitors.put(market, monitor);
            monitor.status().ifPresent(observer::statusShown);
            if (monitor.pending()) {
                schedule().resume(market);
            }
        }
    }

    @Override
    public void process(Record<String, MonitorInput.Accepted> record) {
        MonitorInput.Accepted input = record.value();
        String market = input.market();
        Urgency urgency = take(input);
        if (urgency == Urgency.UNUSED) {
            observer.unusedPrice();
        }
        if (schedule().take(input, urgency, now())) {
            settle(market, ComputeSchedule.Step.COMPUTE, slice());
            schedule().liveDayComputed(market);
        }
    }

    @Override
    public void close() {
        monitors.keySet().forEach(observer::marketLeft);
        Optional.ofNullable(schedule).ifPresent(ComputeSchedule::clear);
        monitors.clear();

        ticker.stop();
    }

    private Urgency take(MonitorInput.Accepted input) {
        String market = input.market();
        if (input instanceof MonitorInput.Defined defined) {
            return monitors.computeIfAbsent(market, this::open).define(defined.definition(), input.arrival());
        }
        // A market without a definition is not kept in memory: anyone can invent names.
        MarketMonitor monitor = Objects.requireNonNullElseGet(monitors.get(market), () -> open(market));
        return input instanceof MonitorInput.Priced priced
                ? monitor.accept(priced.price(), input.arrival())
                : monitor.withdraw(((MonitorInput.Withdrawn) input).withdrawal(), input.arrival());
    }

    private MarketMonitor open(String market) {
        return new MarketMonitor(market, store());
    }

    private void waitingChanged(int by) {
        observer.pendingChanged(by);
        if (by > 0) {
            ticker.start(context());
        }
    }

    private void tick() {
        BooleanSupplier outOfTime = slice();
        for (String market : schedule().tick()) {
            ComputeSchedule.Step step = schedule().next(market, now());
            if (step != ComputeSchedule.Step.WAIT) {
                settle(market, step, outOfTime);
                if (outOfTime.getAsBoolean()) {
                    break;
                }
            }
        }
        if (schedule().isEmpty()) {
            ticker.stop();
        }
    }

    private void settle(String market, ComputeSchedule.Step step, BooleanSupplier outOfTime) {
        MarketMonitor monitor = Objects.requireNonNull(monitors.get(market));
        List<Publication> publications = new ArrayList<>();
        boolean failed = false;
        try {
            publications.addAll(monitor.refuseFuturePrices(Instant.ofEpochMilli(now())));
            publications.addAll(monitor.settle(outOfTime, step == ComputeSchedule.Step.CONCLUDE));
        } catch (KafkaException | NewerFormatException everyMarketsFault) {
            throw everyMarketsFault;
        } catch (RuntimeException failure) {
            LOG.error("Market {} failed; its next input will try again", market, failure);
            publications.addAll(monitor.fail(failure));
            failed = true;
        }
        publications.forEach(publication -> publish(market, publication));

        boolean finished = failed || !monitor.pending();
        if (finished || monitor.requestWaiting()) {
            schedule()
                    .computed(market, !finished)
                    .ifPresent(arrival -> observer.settled(Duration.ofMillis(System.currentTimeMillis() - arrival)));
        } else {
            schedule().paused(market, step);
        }
    }

    private void publish(String market, Publication publication) {
        Event event = publication.event();
        // Every other event holds a number that sets it apart from those before it.
        context()
                .forward(
                        event instanceof MarketStatus || event instanceof Rejection
                                ? EventIds.record(publication, now(), store().countPublication(market))
                                : Publications.record(publication, now()));
        if (event instanceof MarketStatus status) {
            observer.statusShown(status);
        } else if (event instanceof Rejection rejection) {
            observer.rejected(rejection);
        } else if (publication.topic() == Topic.MARKET_STATUS) {
            observer.marketLeft(market);
        }
    }

    private long now() {
        return context().currentSystemTimeMs();
    }

    private ComputeSchedule schedule() {
        return Objects.requireNonNull(schedule);
    }

    private KafkaStore store() {
        return Objects.requireNonNull(store);
    }

    private static BooleanSupplier slice() {
        long deadline = System.nanoTime() + SLICE.toNanos();
        return () -> System.nanoTime() - deadline > 0;
    }
}
