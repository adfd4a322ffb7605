package io.regimewatch.console;

import io.regimewatch.console.documents.MarketView;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.kit.internal.CurrentAdvice;
import io.regimewatch.kit.internal.FeedProblems;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.SignalChange;
import io.regimewatch.schemas.StressChange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** One market's days, changes and scenarios. Each look reads only what the topics have gained since the last. */
final class MarketFeed {
    /** Hands on a market's entries past the given offsets, and moves those on. */
    interface Source {
        void read(String market, Map<TopicPartition, Long> read, Consumer<TopicReader.Entry> handler);
    }

    private final Source source;
    private final Map<TopicPartition, Long> read = new HashMap<>();
    private final String market;
    private final Map<String, MarketDay> days = new TreeMap<>();
    private final List<RegimeChange> regimeChanges = new ArrayList<>();
    private final List<StressChange> stressChanges = new ArrayList<>();
    private final List<SignalChange> signalChanges = new ArrayList<>();
    private final CurrentAdvice advice = new CurrentAdvice();
    private final FeedProblems feeds = new FeedProblems();

    private @Nullable MarketStatus status;
    private @Nullable MarketView view;
    private long revision;

    MarketFeed(Source source, String market) {
        this.source = source;
        this.market = market;
    }

    /** The market, at least as new as a revision at which it had this status. */
    synchronized MarketView view(MarketStatus known, long wanted) {
        if (view == null || revision < wanted) {
            source.read(market, read, this::take);
            view = assemble(Objects.requireNonNullElse(status, known));
            revision = wanted;
        }
        return view;
    }

    /** The signal changes of the same {@link #view}. */
    synchronized List<SignalChange> signalChanges(MarketStatus known, long wanted) {
        return DayChanges.signals(view(known, wanted).days(), signalChanges);
    }

    private MarketView assemble(MarketStatus now) {
        List<MarketDay> all = List.copyOf(days.values());
        return new MarketView(
                now,
                all,
                DayChanges.regimes(all, regimeChanges),
                DayChanges.bands(all, stressChanges),
                advice.results(now.definition()),
                advice.recommendations(now.definition()),
                advice.outOfDate(now.definition()).stream().toList(),
                advice.history(market),
                feeds.of(market));
    }

    private void take(TopicReader.Entry entry) {
        String key = String.valueOf(entry.key());
        Event event = entry.event();
        switch (entry.topic()) {
            case MARKET_STATUS -> status = (MarketStatus) event;
            case MARKET_DAYS -> days.compute(key, (unused, old) -> (MarketDay) event);

            case REGIME_CHANGES -> Optional.ofNullable((RegimeChange) event).ifPresent(regimeChanges::add);
            case STRESS_CHANGES -> Optional.ofNullable((StressChange) event).ifPresent(stressChanges::add);
            case SIGNAL_CHANGES -> Optional.ofNullable((SignalChange) event).ifPresent(signalChanges::add);
            case FEED_STATUS -> feeds.take(entry);
            default -> advice.take(entry);
        }
    }
}
