package io.regimewatch.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.TopicSetup;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.StressChange;
import io.regimewatch.schemas.Topic;
import io.regimewatch.system.stream.Subscriber;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs a {@link Feed} without a break, and listens all the while as a {@code read_committed} subscriber does. */
final class Workload implements AutoCloseable {
    /** Long, because a fault run may share its machine. */
    static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Feed feed;
    private final Subscriber subscriber;
    private final ExecutorService threads = Executors.newFixedThreadPool(2);
    private final Future<?> feeding;
    private final Future<?> listening;
    private volatile boolean ended;

    /** What was sent and found right. */
    record Checked(List<MarketStatus> statuses, int days, int corrections, int withdrawals) {}

    Workload(KafkaSettings kafka, long seed) {
        TopicSetup.ensure(kafka);
        feed = new Feed(kafka, seed);
        subscriber = new Subscriber(kafka, Duration.ofMillis(500));
        Random pauses = new Random(seed);
        feeding = threads.submit((Callable<Void>) () -> {
            feed.sendHistory();
            // A what-if needs a market that has advice.
            while (!ended && !heardSince(Topic.RECOMMENDATIONS, Instant.EPOCH)) {
                Thread.sleep(100);
            }
            while (!ended) {
                feed.sendRound();
                // Some pauses are long enough for the monitor to take its input as complete, and some are not.
                Thread.sleep(pauses.nextInt(3000));
            }
            return null;
        });
        listening = threads.submit(() -> {
            while (!ended) {
                subscriber.poll();
            }
        });
    }

    /** Whether an event that was written after the instant has been committed. */
    boolean heardSince(Topic topic, Instant since) {
        return subscriber.heardSince(topic, since);
    }

    /** Fails if the feed or the subscriber has. */
    void requireRunning() {
        List.of(feeding, listening).stream().filter(Future::isDone).forEach(Workload::join);
    }

    /** Waits for a record that is written from now on, and gives the time until the subscriber had it. */
    Duration awaitWork(Topic topic) {
        Instant start = Instant.now();
        await().pollInterval(Duration.ofMillis(50))
                .atMost(PATIENCE)
                .failFast(this::requireRunning)
                .until(() -> heardSince(topic, start));
        return Duration.between(start, Instant.now());
    }

    /** Ends the load, and compares all that was heard with a replay of all that was sent. */
    Checked finish() {
        ended = true;
        join(feeding);
        join(listening);
        await().pollInSameThread()
                .pollInterval(Duration.ofSeconds(3))
                .atMost(PATIENCE)
                .untilAsserted(() -> {
                    catchUp();
                    feed.markets().forEach(subscriber::check);
                });
        List<Replay> replays = feed.markets().stream()
                .map(market -> market.replay().orElseThrow())
                .toList();
        checkEveryEvent(replays.get(0));
        return new Checked(
                replays.stream().map(Replay::status).toList(),
                replays.stream().mapToInt(replay -> replay.days().size()).sum(),
                feed.corrections(),
                feed.withdrawals());
    }

    @Override
    public void close() {
        ended = true;
        feed.close();
        threads.shutdown();
        await().atMost(PATIENCE).until(listening::isDone);
        subscriber.close();
    }

    /** A fault that the subscriber meets while it reads is final, so it must not pass for one that time may heal. */
    private void catchUp() {
        try {
            subscriber.catchUp();
        } catch (AssertionError e) {
            throw new IllegalStateException(e);
        }
    }

    /** Whether a change is news depends on how far behind the monitor was, so that mark is left aside. */
    private void checkEveryEvent(Replay replay) {
        String name = replay.status().market();
        assertThat(subscriber.all(RegimeChange.class, name).stream()
                        .map(one -> one.withHistory(true))
                        .toList())
                .isEqualTo(replay.regimeChanges());
        assertThat(subscriber.all(StressChange.class, name).stream()
                        .map(one -> one.withHistory(true))
                        .toList())
                .isEqualTo(replay.stressChanges());
        assertThat(subscriber.all(MarketDay.class, name).stream()
                        .filter(day -> day.revision() == 0)
                        .map(MarketDay::date)
                        .toList())
                .as("the first publication of each day of %s", name)
                .isEqualTo(replay.days().stream().map(MarketDay::date).toList());
    }

    private static void join(Future<?> task) {
        try {
            task.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
