package io.regimewatch.loader.internal;

import io.regimewatch.files.PriceSet;
import io.regimewatch.kit.Daemons;
import io.regimewatch.kit.Shutdown;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.loader.internal.plan.PriceFile;
import io.regimewatch.loader.internal.source.FeedClient;
import io.regimewatch.loader.internal.source.FeedException;
import io.regimewatch.loader.internal.source.FeedSettings;
import io.regimewatch.loader.internal.source.FetchedFile;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.common.KafkaException;

/** Fetches one feed on a thread of its own, at the start and then by its schedule, and loads what is new or changed. */
final class FeedPoller implements AutoCloseable {
    /** A feed that has failed is tried again after at most this long, unless its server asks for more. */
    private static final Duration RETRY = Duration.ofMinutes(15);

    private final FeedSettings feed;
    private final FeedClient client;
    private final MarketLoader loader;
    private final FeedReporter reporter;
    private final Clock clock;
    private final Consumer<String> messages;
    private final Thread thread;
    private volatile boolean fetched;
    private final Set<String> told = new HashSet<>();
    private volatile boolean failing;
    private volatile boolean closed;

    FeedPoller(
            FeedSettings feed,
            MarketLoader loader,
            FeedReporter reporter,
            Shutdown shutdown,
            Clock clock,
            Consumer<String> messages) {
        this.feed = feed;
        this.loader = loader;
        this.reporter = reporter;
        this.clock = clock;
        this.messages = messages;
        client = new FeedClient(feed, clock);
        thread = Daemons.named("feed").newThread(() -> follow(shutdown));
        thread.start();
    }

    String name() {
        return feed.name();
    }

    boolean hasFetched() {
        return fetched;
    }

    boolean isFailing() {
        return failing;
    }

    @Override
    public void close() {
        closed = true;
        thread.interrupt();
    }

    private void follow(Shutdown shutdown) {
        try {
            while (true) {
                Instant next = round();
                fetched = true;
                // In short naps, so that a machine that was suspended does not oversleep.
                while (clock.instant().isBefore(next)) {
                    Thread.sleep(Math.max(
                            1, Math.min(Duration.between(clock.instant(), next).toMillis(), 30_000)));
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            if (!closed) {
                shutdown.fail(e);
            }
        }
    }

    /** Fetches and loads once, and gives the time of the next round. */
    private Instant round() throws InterruptedException {
        FeedException fault = null;
        try {
            try {
                fetch();
            } catch (FeedException e) {
                fault = e;
            }
            reporter.report(loader.market(), feed.name(), fault);
            failing = fault != null;
        } catch (UnavailableException | KafkaException e) {
            failing = true;
            if (closed) {
                throw new InterruptedException();
            }
            messages.accept("The feed " + feed.name() + " is tried again later: " + e.getMessage() + ".");
        }
        Instant now = clock.instant();
        Instant next = failing
                ? Collections.min(List.of(feed.schedule().after(now), now.plus(RETRY)))
                : feed.schedule().after(now);
        return fault == null ? next : Collections.max(List.of(next, now.plus(fault.retryAfter())));
    }

    private void fetch() throws FeedException, InterruptedException {
        Optional<FetchedFile> file = client.fetch();
        if (file.isPresent()) {
            PriceSet prices = file.get().read(message -> {
                if (told.add(message)) {
                    messages.accept(message);
                }
            });
            loader.feed(feed.file(
                    prices, clock.instant(), new PriceFile.Fetched(feed.mostChangedDays(), feed.address()::redact)));
            client.take(file.get());
        }
    }
}
