package io.regimewatch.kit.internal;

import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.MarketStatus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The {@link MarketState} of every market whose entries it is given. Any thread may call. */
public final class MarketStates {
    private static final int LISTED = 20;

    private final MarketState.History history;
    private final Map<String, MarketState> states = new TreeMap<>();

    public MarketStates(MarketState.History history) {
        this.history = history;
    }

    /** Takes an entry of any topic and market. */
    public synchronized void take(TopicReader.Entry entry) {
        if (MarketState.changesWith(entry)) {
            states.computeIfAbsent(Keys.market(String.valueOf(entry.key())), market -> new MarketState(history))
                    .take(entry);
        }
    }

    /** The statuses of the markets that exist, by name. */
    public synchronized List<MarketStatus> statuses() {
        return states.values().stream()
                .flatMap(state -> state.status().stream())
                .toList();
    }

    /** One market as it stands now; empty if it does not exist. */
    public synchronized Optional<MarketState.Snapshot> snapshot(String market) {
        return Optional.ofNullable(states.get(market)).flatMap(MarketState::snapshot);
    }

    /** Every market that exists as it stands now, by name. */
    public synchronized List<MarketState.Snapshot> snapshots() {
        return states.values().stream()
                .flatMap(state -> state.snapshot().stream())
                .toList();
    }

    /** The words for a name that is none of the known markets'. */
    public static String unknown(String market, List<String> known) {
        return "there is no market \"" + market + "\"" + (known.isEmpty() ? "" : "; the markets are " + few(known));
    }

    /** The first few of some markets' names, as a list in a sentence. */
    public static String few(List<String> markets) {
        return markets.stream().limit(LISTED).collect(Collectors.joining(", "))
                + (markets.size() > LISTED ? " and more" : "");
    }
}
