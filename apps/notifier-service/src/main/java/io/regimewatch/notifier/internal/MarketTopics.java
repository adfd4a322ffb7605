package io.regimewatch.notifier.internal;

import io.regimewatch.kit.TopicReader;
import io.regimewatch.kit.internal.CurrentAdvice;
import io.regimewatch.kit.internal.FeedProblems;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.SignalChange;
import io.regimewatch.schemas.Topic;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What the topics hold of each market, as far as news can come of it. */
final class MarketTopics {
    static final List<Topic> TOPICS = Stream.concat(
                    Stream.of(Topic.MARKET_STATUS, Topic.REGIME_CHANGES, Topic.SIGNAL_CHANGES, Topic.FEED_STATUS),
                    CurrentAdvice.TOPICS.stream())
            .toList();

    /** A change that was written longer ago is no news to a notifier that comes back. */
    private static final Duration OLDEST_NEWS = Duration.ofDays(30);

    private final CurrentAdvice advice = new CurrentAdvice();
    private final FeedProblems feeds = new FeedProblems();
    private final Map<String, MarketStatus> statuses = new TreeMap<>();
    private final Map<String, Changes> changes = new HashMap<>();

    /** A market's last sequence numbers, and those of its changes that are news. */
    static final class Changes {
        final List<RegimeChange> regimes = new ArrayList<>();
        final List<SignalChange> signals = new ArrayList<>();
        long lastRegime;
        long lastSignal;
    }

    void take(TopicReader.Entry entry, Instant now) {
        boolean recent = entry.time().isAfter(now.minus(OLDEST_NEWS));
        if (entry.topic() == Topic.MARKET_STATUS) {
            statuses.compute(String.valueOf(entry.key()), (market, old) -> (MarketStatus) entry.event());
        } else if (entry.topic() == Topic.FEED_STATUS) {
            feeds.take(entry);
        } else if (entry.event() instanceof RegimeChange change) {
            changes(change.market()).lastRegime = change.sequence();
            if (recent && Boolean.FALSE.equals(change.history())) {
                changes(change.market()).regimes.add(change);
            }
        } else if (entry.event() instanceof SignalChange change) {
            changes(change.market()).lastSignal = change.sequence();
            if (recent && !change.history()) {
                changes(change.market()).signals.add(change);
            }
        } else {
            advice.take(entry);
        }
    }

    Map<String, MarketStatus> statuses() {
        return statuses;
    }

    Changes changes(String market) {
        return changes.computeIfAbsent(market, unseen -> new Changes());
    }

    CurrentAdvice advice() {
        return advice;
    }

    FeedProblems feeds() {
        return feeds;
    }
}
