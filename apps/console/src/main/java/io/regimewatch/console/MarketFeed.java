package io.regimewatch.console;

import io.regimewatch.console.documents.MarketView;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.kit.internal.MarketState;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.SignalChange;
import io.regimewatch.schemas.StressChange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private final MarketState state = new MarketState(MarketState.History.WHOLE);

    private @Nullable MarketView view;
    private long revision;

    MarketFeed(Source source, String market) {
        this.source = source;
        this.market = market;
    }

    /** The market, at least as new as a revision; empty if it has been removed. */
    synchronized Optional<MarketView> view(long wanted) {
        if (view == null || revision < wanted) {
            source.read(market, read, this::take);
            view = state.snapshot().map(this::assemble).orElse(null);
            revision = wanted;
        }
        return Optional.ofNullable(view);
    }

    /** The signal changes of the same {@link #view}. */
    synchronized Optional<List<SignalChange>> signalChanges(long wanted) {
        return view(wanted).map(now -> DayChanges.signals(now.days(), signalChanges));
    }

    private MarketView assemble(MarketState.Snapshot now) {
        List<MarketDay> all = List.copyOf(days.values());
        return new MarketView(
                now.status(),
                all,
                DayChanges.regimes(all, regimeChanges),
                DayChanges.bands(all, stressChanges),
                now.results(),
                now.recommendations(),
                now.outOfDate().stream().toList(),
                now.history(),
                now.feedProblems());
    }

    private void take(TopicReader.Entry entry) {
        String key = String.valueOf(entry.key());
        Event event = entry.event();
        switch (entry.topic()) {
            case MARKET_DAYS -> days.compute(key, (unused, old) -> (MarketDay) event);
            case REGIME_CHANGES -> Optional.ofNullable((RegimeChange) event).ifPresent(regimeChanges::add);
            case STRESS_CHANGES -> Optional.ofNullable((StressChange) event).ifPresent(stressChanges::add);
            case SIGNAL_CHANGES -> Optional.ofNullable((SignalChange) event).ifPresent(signalChanges::add);
            default -> state.take(entry);
        }
    }
}
