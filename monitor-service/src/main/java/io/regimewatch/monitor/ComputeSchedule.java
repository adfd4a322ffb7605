package io.regimewatch.monitor;

import io.regimewatch.kit.internal.InputProgress;
import io.regimewatch.kit.internal.LoadMark;
import io.regimewatch.monitor.core.MarketStore;
import io.regimewatch.monitor.core.Urgency;
import java.time.Duration;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * When to compute each market of a partition. The aim is that a live day is published at once, that a backfill or a
 * batch of corrections is computed only once, and that advice is asked for only on the last day of either.
 *
 * <ol>
 *   <li><b>A live day</b> is computed at once, if its price is fresh and in no load. The market's monitor says which day
 *       is one, with {@link Urgency#NOW}.
 *   <li><b>The input has ended</b> after a live day, at a load's last record, or after a pause. The pause is 0.3 seconds;
 *       1 second if prices came out of date order; and 60 seconds within a load, whose loader is then taken for dead.
 *   <li><b>The market is concluded</b>, which is to compute it and then ask for advice, once its input has ended and a
 *       {@linkplain InputProgress#barrier barrier} shows that none of it still waits in any partition.
 *   <li><b>A stream that never pauses</b> is concluded every 3 seconds once it has reached today. Before that it is
 *       computed every 60 seconds, and no advice is asked for.
 *   <li><b>A computation that ran out of time</b> goes on at the next tick, after the other markets.
 * </ol>
 *
 * <p>Time is counted in ticks and not read from a clock, because a busy stream thread skips ticks. Only the {@link
 * LoadWindow} is stored; after a restart the rest begins anew.
 */
final class ComputeSchedule {

    static final Duration TICK = Duration.ofMillis(50);

    private static final Logger LOG = LoggerFactory.getLogger(ComputeSchedule.class);

    private static final int PAUSE_TICKS = 6;

    /** Prices out of date order leave holes for a while, so their producer gets more time. */
    private static final int DISORDERED_PAUSE_TICKS = 20;

    private static final int PRESENT_TICKS = 60;
    private static final int LONGEST_TICKS = 1200;

    /** Input that has waited for longer than this shows that the monitor is behind. */
    private static final long FRESH_MILLIS = 2000;

    /** What to do with a market now. */
    enum Step {
        WAIT,
        /** Publish the days, the changes and the status, though more input may follow. */
        COMPUTE,
        /** The same, and then the request. */
        CONCLUDE
    }

    private final MarketStore store;
    private final InputProgress progress;
    private final IntConsumer waitingChanged;
    private final Map<String, Burst> waiting = new LinkedHashMap<>();

    /** A schedule that tells by how many the markets that wait have become more or fewer. */
    ComputeSchedule(MarketStore store, InputProgress progress, IntConsumer waitingChanged) {
        this.store = store;
        this.progress = progress;
        this.waitingChanged = waitingChanged;
    }

    /** Takes up a market that had work left when its task started. */
    void resume(String market) {
        burst(market);
    }

    /** Notes an input and what the market's monitor made of it, and says whether it completes a live day. */
    boolean take(MonitorInput.Accepted input, Urgency urgency, long now) {
        String market = input.market();
        if (urgency == Urgency.AFTER_BURST || urgency == Urgency.NOW) {
            Burst burst = burst(market);
            burst.add(input.arrival());
            if (input instanceof MonitorInput.Priced priced) {
                burst.reach(priced.price().date());
            }
        }
        if (input.mark() != LoadMark.NONE) {
            LoadWindow window = LoadWindow.of(market, store).with(input.mark(), input.arrival());
            window.save(market, store);
            Optional.ofNullable(waiting.get(market)).ifPresent(burst -> burst.loading(window.isOpen()));
        }
        return urgency == Urgency.NOW && burst(market).isFresh(now);
    }

    /** Notes that a live day has been computed, so that its request waits for no pause. */
    void liveDayComputed(String market) {
        Optional.ofNullable(waiting.get(market)).ifPresent(Burst::end);
    }

    /** Lets one tick pass, and gives the markets that wait, in the order in which to serve them. */
    List<String> tick() {
        waiting.values().forEach(Burst::tick);
        return List.copyOf(waiting.keySet());
    }

    /** What to do with a market that waits. */
    Step next(String market, long now) {
        Step step = burst(market).step(now);
        if (step != Step.WAIT) {
            closeAbandonedLoad(market);
        }
        return step;
    }

    /** Notes that a step ran out of time. */
    void paused(String market, Step step) {
        toBack(market).unfinished = step;
    }

    /**
     * Notes that a market's events are out.
     *
     * @param requestWaits whether it must still be concluded
     * @return the arrival of the last input behind them, if this instance saw it
     */
    OptionalLong computed(String market, boolean requestWaits) {
        Burst burst = toBack(market);
        if (!requestWaits) {
            waiting.remove(market);
            waitingChanged.accept(-1);
        }
        long arrival = burst.lastArrival;
        burst.lastArrival = 0;
        burst.ticks = 0;
        burst.unfinished = Step.WAIT;
        return arrival == 0 ? OptionalLong.empty() : OptionalLong.of(arrival);
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    void clear() {
        waitingChanged.accept(-waiting.size());
        waiting.clear();
    }

    private Burst burst(String market) {
        return waiting.computeIfAbsent(market, absent -> {
            waitingChanged.accept(1);
            return new Burst(LoadWindow.of(market, store).isOpen());
        });
    }

    /** So that one long history holds up no other market. */
    private Burst toBack(String market) {
        Burst burst = Objects.requireNonNull(waiting.remove(market));
        waiting.put(market, burst);
        return burst;
    }

    private void closeAbandonedLoad(String market) {
        LoadWindow window = LoadWindow.of(market, store);
        if (window.isOpen()) {
            LOG.warn("A load of market {} broke off; the market goes on with what has come.", market);
            window.closed().save(market, store);
            burst(market).loading(false);
        }
    }

    /** The input of one market since it was last concluded. */
    private final class Burst {

        private LocalDate latest = LocalDate.MIN;
        private boolean disordered;
        private boolean loading;

        /** Present once the input has ended. */
        private @Nullable BooleanSupplier barrier;

        private Step unfinished = Step.WAIT;
        private int quietTicks;
        private int ticks;
        private long lastArrival;

        Burst(boolean loading) {
            this.loading = loading;
        }

        void add(long arrival) {
            lastArrival = Math.max(lastArrival, arrival);
            quietTicks = 0;
            barrier = null;
            unfinished = Step.WAIT;
        }

        void reach(LocalDate date) {
            if (date.isBefore(latest)) {
                disordered = true;
            } else {
                latest = date;
            }
        }

        void loading(boolean underWay) {
            add(lastArrival);
            loading = underWay;
            if (!underWay) {
                end();
            }
        }

        void end() {
            barrier = progress.barrier();
        }

        /** Whether the last input came just now and in no load, so that nothing is likely to be behind it. */
        boolean isFresh(long now) {
            return !loading && now - lastArrival < FRESH_MILLIS;
        }

        void tick() {
            quietTicks++;
            ticks++;
            int pause = loading ? LONGEST_TICKS : disordered ? DISORDERED_PAUSE_TICKS : PAUSE_TICKS;
            if (barrier == null && quietTicks >= pause) {
                end();
            }
        }

        Step step(long now) {
            if (barrier != null && barrier.getAsBoolean()) {
                return Step.CONCLUDE;
            }
            if (unfinished != Step.WAIT || !isFresh(now)) {
                return unfinished;
            }
            if (ticks >= PRESENT_TICKS && !disordered && latest.toEpochDay() >= TimeUnit.MILLISECONDS.toDays(now)) {
                return Step.CONCLUDE;
            }
            return ticks >= LONGEST_TICKS ? Step.COMPUTE : Step.WAIT;
        }
    }
}
