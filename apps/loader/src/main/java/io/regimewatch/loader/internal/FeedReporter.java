package io.regimewatch.loader.internal;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Publication;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.loader.internal.source.FeedException;
import io.regimewatch.schemas.FeedStatus;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.Topic;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.common.errors.AuthorizationException;
import org.jspecify.annotations.Nullable;

/** Publishes when a feed or a watched folder begins to have a problem, and when it is well again. Any thread may call. */
final class FeedReporter {
    static final String WATCHED = "watched folder";

    private final Publisher publisher;
    private final Clock clock;
    private final Consumer<String> messages;
    private final Map<String, FeedStatus> known = new HashMap<>();
    private boolean allowed = true;

    FeedReporter(KafkaSettings kafka, Publisher publisher, Clock clock, Consumer<String> messages) {
        this.publisher = publisher;
        this.clock = clock;
        this.messages = messages;
        try {
            TopicReader.latest(kafka, FeedStatus.class).forEach(status -> known.put(status.key(), status));
        } catch (AuthorizationException e) {
            refused();
        }
    }

    /** Ends the problems of a market's feeds that are not among these any more. */
    synchronized void keepOnly(String market, Collection<String> feeds) {
        List.copyOf(known.values()).stream()
                .filter(status -> status.market().equals(market) && !feeds.contains(status.feed()))
                .forEach(status -> {
                    known.remove(status.key());
                    publisher.publish(Publication.tombstone(Topic.FEED_STATUS, status.key()));
                });
    }

    /** Says how a feed stands: with null, that it is well. A problem that goes on keeps its first time. */
    synchronized void report(String market, String feed, @Nullable FeedException fault) {
        FeedStatus before = known.get(Keys.of(market, feed));
        FeedStatus.Problem old = before == null ? null : before.problem();
        FeedStatus now = new FeedStatus(
                market,
                feed,
                fault == null ? null : fault.problem(),
                fault == null ? null : fault.getMessage(),
                before != null && (old == null) == (fault == null)
                        ? before.since()
                        : clock.instant().truncatedTo(ChronoUnit.MILLIS));
        if (now.equals(before) || (old == null && fault == null)) {
            return;
        }
        if (!feed.equals(WATCHED)) {
            messages.accept(market + ": " + (fault == null ? "the feed " + feed + " is well again." : now.text()));
        }
        try {
            if (allowed) {
                publisher.publish(Publication.of(now));
            }
        } catch (UnavailableException e) {
            if (!(e.getCause() instanceof AuthorizationException)) {
                throw e;
            }
            refused();
        }
        known.put(now.key(), now);
    }

    private void refused() {
        allowed = false;
        messages.accept("This user may not use the topic " + Topic.FEED_STATUS.baseName()
                + ", so a file that cannot be loaded raises no alert.");
    }
}
