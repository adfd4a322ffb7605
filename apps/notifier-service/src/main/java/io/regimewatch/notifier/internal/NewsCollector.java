package io.regimewatch.notifier.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.kit.TopicReader;
import io.regimewatch.kit.internal.MarketState;
import io.regimewatch.kit.internal.MarketStates;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Topic;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides when a market's news is whole, and puts it in the outbox. One thread calls. */
final class NewsCollector {
    /** The topics that news comes of. */
    static final List<Topic> TOPICS = Stream.concat(
                    MarketState.TOPICS.stream(), Stream.of(Topic.REGIME_CHANGES, Topic.SIGNAL_CHANGES))
            .toList();

    /** A day's events, its advice and a second feed's prices follow each other by less than this. */
    static final Duration QUIET = Duration.ofSeconds(1);

    /** News goes out without advice when the simulator has given none for so long. */
    static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

    /** Prices must be seen to be late for so long, which lets a feed or a load catch up after a start. */
    static final Duration LATE_FOR = Duration.ofMinutes(30);

    private final MarketStates markets = new MarketStates(MarketState.History.FIRST_ONLY);
    private final Map<String, RecentChanges> changes = new HashMap<>();
    private final Outbox outbox;
    private final List<Receiver> receivers;
    private final @Nullable String console;
    private final Map<String, Activity> active = new HashMap<>();
    private final Map<String, Instant> lateSince = new HashMap<>();

    /** When the first and the latest of a market's records came that have not been looked at. */
    private record Activity(Instant first, Instant latest) {
        boolean isQuiet(Instant now) {
            return !now.isBefore(latest.plus(QUIET));
        }

        boolean hasWaitedTooLong(Instant now) {
            return !now.isBefore(first.plus(LONGEST_WAIT));
        }
    }

    NewsCollector(Outbox outbox, List<Receiver> receivers, @Nullable String console) {
        this.outbox = outbox;
        this.receivers = receivers;
        this.console = console;
    }

    void take(TopicReader.Entry entry, Instant now) {
        String market = Keys.market(String.valueOf(entry.key()));
        markets.take(entry);
        if (entry.topic() == Topic.REGIME_CHANGES || entry.topic() == Topic.SIGNAL_CHANGES) {
            changes(market).take(entry, now);
        }
        active.merge(market, new Activity(now, now), (old, fresh) -> new Activity(old.first(), now));
        if (entry.topic() == Topic.MARKET_STATUS) {
            lateSince.remove(market);
        }
    }

    /** Takes all that the topics hold so far as known, for a notifier that has never run. Standing feed problems are still told. */
    void skipThePast(Instant now) {
        Map<String, Told> known = new HashMap<>();
        markets.snapshots().forEach(state -> {
            String market = state.status().market();
            Told told = new MarketNews(state, changes(market), Told.NOTHING, now, false).told();
            known.put(
                    market,
                    new Told(told.regimes(), told.signals(), told.advice(), told.doubts(), List.of(), false, 0));
        });
        outbox.add(known, List.of(), receivers);
    }

    /** Whether some market has records that have not been looked at, or news that awaits its advice. */
    boolean isBusy() {
        return !active.isEmpty();
    }

    /** Queues the news of each market that has fallen quiet, and tells of late prices. */
    void collect(Instant now) {
        List<MarketStatus> statuses = markets.statuses();
        active.keySet().retainAll(statuses.stream().map(MarketStatus::market).collect(Collectors.toSet()));
        Map<String, Told> told = new HashMap<>();
        List<Message> messages = new ArrayList<>();
        List<String> done = new ArrayList<>();
        for (MarketStatus status : statuses) {
            String market = status.market();
            wholeNews(status, now).ifPresent(news -> {
                done.add(market);
                messages.addAll(news.messages(now, link(market)));
                if (!news.told().equals(outbox.told(market))) {
                    told.put(market, news.told());
                }
            });
        }
        if (!told.isEmpty()) {
            outbox.add(told, messages, receivers);
        }
        for (String market : done) {
            active.remove(market);
            changes(market).forget();
        }
    }

    /** A market's news, if there can be any and no more of it is worth waiting for. */
    private Optional<MarketNews> wholeNews(MarketStatus status, Instant now) {
        String market = status.market();
        Told before = outbox.told(market);
        boolean overdue = isOverdue(status, now);
        Activity activity = active.get(market);
        Supplier<Optional<MarketNews>> news = () ->
                markets.snapshot(market).map(state -> new MarketNews(state, changes(market), before, now, overdue));
        if (activity == null) {
            // Without a new record, only the passing of time makes news.
            return overdue && !before.late() ? news.get() : Optional.empty();
        }
        if (activity.hasWaitedTooLong(now)) {
            return news.get();
        }
        return activity.isQuiet(now) ? news.get().filter(whole -> !whole.awaitsAdvice()) : Optional.empty();
    }

    private RecentChanges changes(String market) {
        return changes.computeIfAbsent(market, unseen -> new RecentChanges());
    }

    private @Nullable String link(String market) {
        return console == null
                ? null
                : console + "markets/" + URLEncoder.encode(market, UTF_8).replace("+", "%20");
    }

    private boolean isOverdue(MarketStatus status, Instant now) {
        return !status.definition().synthetic()
                && status.late(now)
                && !now.isBefore(lateSince
                        .computeIfAbsent(status.market(), market -> now)
                        .plus(LATE_FOR));
    }
}
