package io.regimewatch.simulator;

import io.regimewatch.advice.Advice;
import io.regimewatch.kit.Publication;
import io.regimewatch.kit.Publications;
import io.regimewatch.kit.Ticker;
import io.regimewatch.kit.internal.EventIds;
import io.regimewatch.kit.internal.InputProgress;
import io.regimewatch.schemas.InvalidEventException;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.ScenarioRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers the requests of one partition's markets, each as soon as the days that it names have arrived. */
final class RequestProcessor extends ContextualProcessor<String, SimulatorInput, String, Publication> {
    static final Duration TICK = Duration.ofMillis(20);

    /** The wait after a failed simulation. It doubles with each failure, up to about four minutes. */
    static final Duration FIRST_RETRY = Duration.ofSeconds(1);

    private static final int MOST_DOUBLINGS = 8;

    /** After so many failures, nobody who waits for the simulator to be idle need wait for this market. */
    private static final int HOPEFUL_ATTEMPTS = 3;

    private static final Logger LOG = LoggerFactory.getLogger(RequestProcessor.class);

    private final SimulatorObserver observer;
    private final Simulations simulations;
    private final Ticker ticker = new Ticker(TICK, this::tick);
    private final Ticker retrying = new Ticker(FIRST_RETRY, this::retry);
    private final Map<String, MarketWork> markets = new HashMap<>();

    /** The order in which to compare markets' next requests with their days. */
    private final Deque<MarketWork> toCheck = new ArrayDeque<>();

    private @Nullable SimulatorStore store;
    private InputProgress progress = InputProgress.NO_CLUSTER;

    /** What is known of one market that has a request. Only its queue is stored. */
    private static final class MarketWork {
        final String market;
        RequestQueue queue;

        /** The request that is being simulated. */
        @Nullable
        ScenarioRequest started;

        /** When to try the monitor's request again, if it has just failed. */
        @Nullable
        Long retryAt;

        /** Whether its next request or its days have changed since the two were compared. */
        boolean unchecked;

        MarketWork(String market, RequestQueue queue) {
            this.market = market;
            this.queue = queue;
        }
    }

    RequestProcessor(SimulatorObserver observer, Simulations simulations) {
        this.observer = observer;
        this.simulations = simulations;
    }

    @Override
    public void init(ProcessorContext<String, Publication> context) {
        super.init(context);
        store = new SimulatorStore(context.getStateStore(SimulatorTopology.STORE));
        progress = InputProgress.of(context);
        for (RequestQueue queue : store.queues()) {
            String market = queue.latest().market();
            boolean displaced = answers(market).displaced();
            observer.recommendationsShown(
                    market, displaced ? List.of() : answers(market).standing());
            adopt(market, displaced && queue.due() == null ? queue.with(new RequestQueue.Due(now(), now(), 0)) : queue);
        }
    }

    @Override
    public void process(Record<String, SimulatorInput> record) {
        String market = record.key();
        if (record.value() instanceof SimulatorInput.Day day) {
            store().putDay(market, day.date(), day.day());
            recheck(market);
        } else if (record.value() instanceof SimulatorInput.Asked asked) {
            if (asked.json().capacity() == 0) {
                withdraw(market);
            } else {
                receive(market, asked, context().recordMetadata().orElseThrow().offset());
            }
        }
    }

    @Override
    public void close() {
        List.copyOf(markets.keySet()).forEach(this::release);
        ticker.stop();
        retrying.stop();
    }

    private void receive(String market, SimulatorInput.Asked asked, long offset) {
        MarketWork work = markets.get(market);
        RequestQueue before = work == null ? null : work.queue;
        try {
            IncomingRequest written = IncomingRequest.read(asked.bytes());
            Optional<ScenarioRequest> official =
                    written.official(asked.signed(), before == null ? null : before.latest());
            if (official.isPresent()) {
                if (before != null && before.due() != null) {
                    observer.skipped(market);
                }
                simulations.cancel(market);
                if (work != null) {
                    work.retryAt = null;
                }
                save(market, RequestQueue.of(official.get(), asked.arrival(), before));
            } else if (before != null) {
                save(market, before.with(new RequestQueue.Asked(written, asked.arrival(), offset)));
            } else {
                throw unknown(market);
            }
        } catch (InvalidEventException fault) {
            reject(market, fault, asked.bytes(), offset);
        }
    }

    private void save(String market, RequestQueue queue) {
        store().putQueue(market, queue);
        adopt(market, queue);
    }

    private void adopt(String market, RequestQueue queue) {
        markets.computeIfAbsent(market, absent -> new MarketWork(market, queue)).queue = queue;
        RequestQueue.Due due = queue.due();
        if (due == null) {
            observer.idle(market);
        } else {
            observer.pending(market, Instant.ofEpochMilli(due.since()), due.failures());
        }
        observer.busy(market, !queue.whatIfs().isEmpty() || (due != null && due.failures() < HOPEFUL_ATTEMPTS));
        recheck(market);
    }

    private void recheck(String market) {
        MarketWork work = markets.get(market);
        if (work != null
                && !work.unchecked
                && (work.queue.due() != null || !work.queue.whatIfs().isEmpty())
                && !simulations.has(market)) {
            work.unchecked = true;
            toCheck.add(work);
            ticker.start(context());
        }
    }

    private void tick() {
        simulations.collect(this::finish);
        while (!toCheck.isEmpty() && simulations.hasRoom()) {
            MarketWork work = toCheck.remove();
            work.unchecked = false;
            next(work)
                    .ifPresent(request -> store().daysOf(request).ifPresent(days -> {
                        work.started = request;
                        simulations.start(request, days, progress.barrier());
                    }));
        }
        if (toCheck.isEmpty() && simulations.isEmpty()) {
            ticker.stop();
        }
    }

    /** The monitor's request comes first, unless it has just failed. */
    private Optional<ScenarioRequest> next(MarketWork work) {
        String market = work.market;
        RequestQueue queue = work.queue;
        if (queue.due() != null && work.retryAt == null) {
            return Optional.of(queue.latest());
        }
        try {
            return queue.whatIfs().stream()
                    .findFirst()
                    .map(first -> first.written().applyTo(queue.latest()));
        } catch (InvalidEventException fault) {
            // It fitted the request that was the latest when it came.
            reject(market, fault, queue.whatIfs().get(0));
            save(market, queue.withoutFirstWhatIf());
            return Optional.empty();
        }
    }

    private void finish(String market, Simulations.Ending ending) {
        MarketWork work = Objects.requireNonNull(markets.get(market));
        RequestQueue queue = work.queue;
        ScenarioRequest request = Objects.requireNonNull(work.started);
        work.started = null;
        if (request.whatIf()) {
            RequestQueue.Asked asked = queue.whatIfs().get(0);
            if (ending instanceof Simulations.Answered answered) {
                answers(market).whatIf(answered.advice()).forEach(one -> publish(one, asked.offset()));
                answered(market, asked.arrival());
            } else if (ending instanceof Simulations.Failed failed) {
                LOG.error("A what-if of market {} failed", market, failed.cause());
                reject(market, failure(failed, ""), asked);
            }
            save(market, queue.withoutFirstWhatIf());
        } else {
            save(market, queue.with(finishOfficial(work, request, ending)));
        }
    }

    /** Publishes the answer to the monitor's request, or gives what is still due. */
    private RequestQueue.@Nullable Due finishOfficial(
            MarketWork work, ScenarioRequest request, Simulations.Ending ending) {
        String market = work.market;
        RequestQueue.Due due = Objects.requireNonNull(work.queue.due());
        if (ending instanceof Simulations.Failed failed) {
            LOG.error("The scenarios of market {} failed, and will be tried again", market, failed.cause());
            if (due.failures() == 0) {
                reject(market, failure(failed, "; they are tried again"), Json.write(request), due.arrival());
            }
            work.retryAt = now() + (FIRST_RETRY.toMillis() << Math.min(due.failures(), MOST_DOUBLINGS));
            retrying.start(context());
            return new RequestQueue.Due(due.arrival(), due.since(), due.failures() + 1);
        }
        Answers answers = answers(market);
        String occurrence = answers.displaced() ? "again" : null;
        answers.official(((Simulations.Answered) ending).advice()).forEach(one -> publish(one, occurrence));
        observer.recommendationsShown(market, answers.standing());
        answered(market, due.arrival());
        return null;
    }

    private void retry() {
        for (MarketWork work : markets.values()) {
            if (work.retryAt != null && work.retryAt <= now()) {
                work.retryAt = null;
                recheck(work.market);
            }
        }
        if (markets.values().stream().allMatch(work -> work.retryAt == null)) {
            retrying.stop();
        }
    }

    private void withdraw(String market) {
        Optional.ofNullable(markets.get(market))
                .ifPresent(work -> work.queue.whatIfs().forEach(asked -> reject(market, unknown(market), asked)));
        answers(market).official(new Advice(List.of(), List.of())).forEach(one -> publish(one, null));
        store().putQueue(market, null);
        release(market);
    }

    private void release(String market) {
        simulations.cancel(market);
        Optional.ofNullable(markets.remove(market)).ifPresent(toCheck::remove);
        observer.idle(market);
        observer.busy(market, false);
        observer.marketLeft(market);
    }

    private void answered(String market, long arrival) {
        observer.answered(market, Duration.ofMillis(System.currentTimeMillis() - arrival));
    }

    private void reject(String market, InvalidEventException fault, RequestQueue.Asked asked) {
        reject(market, fault, Json.write(asked.written().fields()), asked.offset());
    }

    private void reject(String market, InvalidEventException fault, byte[] request, long occurrence) {
        Rejection rejection = Rejection.of(market, fault.reason(), fault.getMessage(), null, request);
        observer.rejected(rejection);
        publish(Publication.of(rejection), occurrence);
    }

    /** Publishes with what sets an event apart from an equal one before it, where there can be one. */
    private void publish(Publication publication, @Nullable Object occurrence) {
        context()
                .forward(
                        occurrence == null
                                ? Publications.record(publication, now())
                                : EventIds.record(publication, now(), occurrence));
    }

    private static InvalidEventException unknown(String market) {
        return new InvalidEventException(
                Rejection.Reason.UNKNOWN_MARKET, "the market " + market + " is not defined, or is still warming up");
    }

    private static InvalidEventException failure(Simulations.Failed failed, String outlook) {
        return new InvalidEventException(
                Rejection.Reason.MARKET_FAILED, "the scenarios could not be run (" + failed.cause() + ")" + outlook);
    }

    private Answers answers(String market) {
        return new Answers(store(), market);
    }

    private long now() {
        return context().currentSystemTimeMs();
    }

    private SimulatorStore store() {
        return Objects.requireNonNull(store);
    }
}
