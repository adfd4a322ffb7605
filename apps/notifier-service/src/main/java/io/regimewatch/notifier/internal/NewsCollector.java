package io.regimewatch.notifier.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.kit.TopicReader;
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
import org.jspecify.annotations.Nullable;

/** Decides when a market's news is whole, and puts it in the outbox. One thread calls. */
final class NewsCollector {
    /** A day's events, its advice and a second feed's prices follow each other by less than this. */
    static final Duration QUIET = Duration.ofSeconds(1);

    /** News goes out without advice when the simulator has given none for so long. */
    static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

    /** Prices must be seen to be late for so long, which lets a feed or a load catch up after a start. */
    static final Duration LATE_FOR = Duration.ofMinutes(30);

    private final MarketTopics topics = new MarketTopics();
    private final Outbox outbox;
    private final List<Receiver> receivers;
    private final @Nullable String console;
    private final Map<String, Activity> active = new HashMap<>();
    private final Map<String, Instant> lateSince = new HashMap<>();

    /** When the first and the latest of a market's records came that have not been looked at. */
    private record Activity(Instant first, Instant latest) {}

    NewsCollector(Outbox outbox, List<Receiver> receivers, @Nullable String console) {
        this.outbox = outbox;
        this.receivers = receivers;
        this.console = console;
    }

    void take(TopicReader.Entry entry, Instant now) {
        topics.take(entry, now);
        String market = Keys.market(String.valueOf(entry.key()));
        active.merge(market, new Activity(now, now), (old, fresh) -> new Activity(old.first(), now));
        if (entry.topic() == Topic.MARKET_STATUS) {
            lateSince.remove(market);
        }
    }

    /** Takes all that the topics hold so far as known, for a notifier that has never run. Standing feed problems are still told. */
    void skipThePast(Instant now) {
        Map<String, Told> known = new HashMap<>();
        topics.statuses().forEach((market, status) -> {
            Told told = new MarketNews(status, topics, Told.NOTHING, now, false).told();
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
        active.keySet().retainAll(topics.statuses().keySet());
        Map<String, Told> told = new HashMap<>();
        List<Message> messages = new ArrayList<>();
        topics.statuses().forEach((market, status) -> {
            Told before = outbox.told(market);
            boolean overdue = isOverdue(status, now);
            Activity activity = active.get(market);
            boolean waitedEnough =
                    activity == null || !now.isBefore(activity.first().plus(LONGEST_WAIT));
            if (activity == null
                    ? !overdue || before.late()
                    : !waitedEnough && now.isBefore(activity.latest().plus(QUIET))) {
                return;
            }
            MarketNews news = new MarketNews(status, topics, before, now, overdue);
            if (waitedEnough || !news.awaitsAdvice()) {
                active.remove(market);
                messages.addAll(news.messages(
                        now,
                        console == null
                                ? null
                                : console + "markets/"
                                        + URLEncoder.encode(market, UTF_8).replace("+", "%20")));
                if (!news.told().equals(before)) {
                    told.put(market, news.told());
                }
            }
        });
        if (!told.isEmpty()) {
            outbox.add(told, messages, receivers);
        }
    }

    private boolean isOverdue(MarketStatus status, Instant now) {
        return !status.definition().synthetic()
                && status.late(now)
                && !now.isBefore(lateSince
                        .computeIfAbsent(status.market(), market -> now)
                        .plus(LATE_FOR));
    }
}
