package io.regimewatch.notifier.internal;

import io.regimewatch.kit.Daemons;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ops;
import io.regimewatch.kit.Service;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.Topic;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running notifier: one thread reads the topics, and one for each receiver sends, so that none holds up another. */
public final class NotifierService implements Service {
    public static final String NAME = "notifier";

    private static final Logger LOG = LoggerFactory.getLogger(NotifierService.class);
    private static final Duration STEP = Duration.ofMillis(200);
    private static final Duration SILENCE = Duration.ofSeconds(15);

    private final Outbox outbox;
    private final TopicReader reader;
    private final NewsCollector collector;
    private final List<Delivery> deliveries;
    private final List<Thread> threads = new ArrayList<>();
    private final CountDownLatch closed = new CountDownLatch(1);
    private final CompletableFuture<RuntimeException> failure = new CompletableFuture<>();
    private volatile Instant lastRead = Instant.now();

    /** The start of the latest reading after which no news was left waiting. */
    private volatile Instant collectedUpTo = Instant.MIN;

    private @Nullable Instant firstAsked;

    private NotifierService(
            Outbox outbox, TopicReader reader, List<Receiver> receivers, @Nullable String console, Ops ops) {
        this.outbox = outbox;
        this.reader = reader;
        collector = new NewsCollector(outbox, receivers, console);
        deliveries = receivers.stream()
                .map(receiver -> new Delivery(receiver, outbox, ops.registry()))
                .toList();
    }

    /**
     * Starts to follow the topics. On a new folder, all that they hold by now is the past.
     *
     * @param folder where it keeps what it has told, and what waits
     * @param console the address of the console's first page, ending in a slash; null for no links
     */
    public static NotifierService start(
            KafkaSettings kafka, Path folder, List<Receiver> receivers, @Nullable String console, Ops ops) {
        Outbox outbox = Outbox.open(folder);
        NotifierService service = null;
        try {
            service = new NotifierService(
                    outbox,
                    TopicReader.open(kafka, NewsCollector.TOPICS.toArray(Topic[]::new)),
                    receivers,
                    console,
                    ops);
            service.begin(receivers, ops);
            return service;
        } catch (RuntimeException e) {
            if (service != null) {
                service.close();
            }
            outbox.close();
            throw e;
        }
    }

    /** Whether all that was on the topics at the first call has been sent, or is left to a receiver that is down. */
    @Override
    public synchronized boolean idle() {
        firstAsked = Objects.requireNonNullElseGet(firstAsked, Instant::now);
        return collectedUpTo.isAfter(firstAsked) && deliveries.stream().allMatch(Delivery::isDone);
    }

    /** The receivers for whom messages wait. */
    public List<String> undelivered() {
        return outbox.awaited();
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The listener only hands the failure on.
    public void onFailure(Consumer<RuntimeException> listener) {
        failure.thenAccept(listener);
    }

    @Override
    public void close() {
        closed.countDown();
        reader.close();
        // A send under way gets a moment to end, so that its message is not sent again after the next start.
        Instant limit = Instant.now().plusSeconds(3);
        try {
            for (Thread thread : threads) {
                thread.join(Math.max(1, Duration.between(Instant.now(), limit).toMillis()));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        threads.forEach(Thread::interrupt);
        outbox.close();
    }

    private void begin(List<Receiver> receivers, Ops ops) {
        if (outbox.isNew()) {
            reader.readToEnd(entry -> collector.take(entry, Instant.now()));
            collector.skipThePast(Instant.now());
        }
        outbox.awaited().stream()
                .filter(name ->
                        receivers.stream().noneMatch(receiver -> receiver.name().equals(name)))
                .forEach(name -> LOG.warn(
                        "{} messages wait for {}, which is no receiver any more; they are kept in case it comes back.",
                        outbox.waiting(name).size(),
                        name));
        repeat(this::read);
        deliveries.forEach(delivery -> repeat(delivery::attempt));
        ops.watch(NAME, () -> !failure.isDone(), () -> Instant.now().isBefore(lastRead.plus(SILENCE)));
    }

    /** Reading to the end waits for open transactions, so that a day's events are seen together. */
    private void read() {
        Instant start = Instant.now();
        try {
            reader.readToEnd(entry -> collector.take(entry, Instant.now()));
        } catch (IllegalStateException | KafkaException e) {
            LOG.warn("The notifier keeps trying: {}.", e.getMessage());
            return;
        }
        lastRead = Instant.now();
        if (closed.getCount() > 0) {
            collector.collect(lastRead);
            collectedUpTo = collector.isBusy() ? collectedUpTo : start;
        }
    }

    private interface Step {
        void run() throws InterruptedException;
    }

    private void repeat(Step step) {
        Thread thread = Daemons.named(NAME).newThread(() -> {
            try {
                do {
                    step.run();
                } while (!closed.await(STEP.toMillis(), TimeUnit.MILLISECONDS));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (RuntimeException e) {
                failure.complete(e);
            }
        });
        threads.add(thread);
        thread.start();
    }
}
