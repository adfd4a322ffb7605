package io.regimewatch.notifier.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.advice.internal.AdviceLog;
import io.regimewatch.console.tables.Words;
import io.regimewatch.kit.internal.MarketState;
import io.regimewatch.schemas.CloudEvents;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Recommendation;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What is new in one market since it was last told of, as one message for each day. */
final class MarketNews {
    private final MarketStatus status;
    private final MarketState.Snapshot market;
    private final Told before;
    private final NavigableMap<LocalDate, List<Piece>> days = new TreeMap<>();
    private final Set<String> changedFunds = new HashSet<>();
    private final Told after;

    /** One piece of news, with its few words for a title. */
    record Piece(Message.Kind kind, String headline, String text) {}

    /**
     * Compares the topics with what was told.
     *
     * @param overdue whether late prices have been waited for long enough
     */
    MarketNews(MarketState.Snapshot market, RecentChanges changes, Told before, Instant now, boolean overdue) {
        this.market = market;
        this.before = before;
        status = market.status();
        changes.regimesAfter(before.regimes()).forEach(change -> add(change.date(), NewsWords.regime(change)));
        changes.signalsAfter(before.signals())
                .forEach(change -> NewsWords.signal(change).ifPresent(piece -> add(change.date(), piece)));
        LocalDate today = LocalDate.ofInstant(now, ZoneOffset.UTC);
        LocalDate last = Objects.requireNonNullElse(status.date(), today);
        Map<String, AdviceLog.Position> positions = positions(last);
        List<String> doubts =
                status.regime() == null ? before.doubts() : fresh(NewsWords.doubts(status), before.doubts(), last);
        List<String> feeds = fresh(NewsWords.feeds(market.feedProblems()), before.feeds(), today);
        boolean late = !status.definition().synthetic() && status.late(now) && (overdue || before.late());
        if (late && !before.late()) {
            add(today, NewsWords.late(status));
        }
        after = new Told(
                changes.lastRegime(),
                changes.lastSignal(),
                positions,
                doubts,
                feeds,
                late,
                before.messages() + days.size());
    }

    Told told() {
        return after;
    }

    /** Whether the news has called for advice that the simulator has not given yet. */
    boolean awaitsAdvice() {
        return !days.isEmpty() && market.outOfDate().isPresent();
    }

    /** The messages, oldest day first. */
    List<Message> messages(Instant now, @Nullable String link) {
        List<Message> messages = new ArrayList<>();
        String name = Words.market(status.definition());
        days.forEach((date, pieces) -> {
            List<Message.Item> items = pieces.stream()
                    .map(piece -> new Message.Item(piece.kind(), piece.text()))
                    .toList();
            String identity = Json.text(List.of(status.market(), date, before.messages() + messages.size(), items));
            boolean pending = awaitsAdvice();
            messages.add(new Message(
                    "msg_" + CloudEvents.id(identity.getBytes(UTF_8)).replace("-", ""),
                    now,
                    status.market(),
                    status.definition().synthetic(),
                    date,
                    name + ", " + date + ": "
                            + pieces.stream().map(Piece::headline).distinct().collect(Collectors.joining("; ")),
                    items,
                    pending
                            ? List.of()
                            : market.recommendations().stream()
                                    .map(one -> NewsWords.advice(one, changedFunds.contains(one.fund())))
                                    .toList(),
                    pending
                            ? "The advice for this news is not ready. Do not act on older advice; a message follows if"
                                    + " it changes."
                            : NewsWords.caution(status),
                    link));
        });
        return messages;
    }

    /** A fund's first advice comes with its history, and is no change. Advice that is out of date is not told. */
    private Map<String, AdviceLog.Position> positions(LocalDate last) {
        Map<String, AdviceLog.Position> told = new TreeMap<>(before.advice());
        market.history().forEach(past -> told.putIfAbsent(past.fund(), AdviceLog.Position.of(past)));
        if (market.outOfDate().isPresent()) {
            return told;
        }
        List<Recommendation> changed = new ArrayList<>();
        for (Recommendation one : market.recommendations()) {
            if (!AdviceLog.Position.of(one).equals(told.put(one.fund(), AdviceLog.Position.of(one)))) {
                changed.add(one);
                changedFunds.add(one.fund());
            }
        }
        if (!changed.isEmpty()) {
            add(
                    changed.stream()
                            .map(Recommendation::date)
                            .max(Comparator.naturalOrder())
                            .orElse(last),
                    NewsWords.changed(changed));
        }
        return told;
    }

    /** Adds the pieces whose keys are not known, and gives all keys. With none known yet, all came with the history. */
    private List<String> fresh(Map<String, Piece> standing, @Nullable List<String> known, LocalDate date) {
        standing.forEach((key, piece) -> {
            if (known != null && !known.contains(key)) {
                add(date, piece);
            }
        });
        return List.copyOf(standing.keySet());
    }

    private void add(LocalDate date, Piece piece) {
        days.computeIfAbsent(date, unseen -> new ArrayList<>()).add(piece);
    }
}
