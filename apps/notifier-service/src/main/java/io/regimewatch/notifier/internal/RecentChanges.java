package io.regimewatch.notifier.internal;

import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.SignalChange;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** One market's changes of regime and signal that may still be news, and its last sequence numbers. */
final class RecentChanges {
    /** A change that was written longer ago is no news to a notifier that comes back. */
    private static final Duration OLDEST_NEWS = Duration.ofDays(30);

    private final List<RegimeChange> regimes = new ArrayList<>();
    private final List<SignalChange> signals = new ArrayList<>();
    private long lastRegime;
    private long lastSignal;

    void take(TopicReader.Entry entry, Instant now) {
        boolean recent = entry.time().isAfter(now.minus(OLDEST_NEWS));
        if (entry.event() instanceof RegimeChange change) {
            lastRegime = change.sequence();
            if (recent && Boolean.FALSE.equals(change.history())) {
                regimes.add(change);
            }
        } else if (entry.event() instanceof SignalChange change) {
            lastSignal = change.sequence();
            if (recent && !change.history()) {
                signals.add(change);
            }
        }
    }

    /** The regime changes after a told number. A last number below it means that the topic has begun anew. */
    List<RegimeChange> regimesAfter(long told) {
        return regimes.stream()
                .filter(change -> change.sequence() > told || lastRegime < told)
                .toList();
    }

    /** The signal changes after a told number, by the same rule. */
    List<SignalChange> signalsAfter(long told) {
        return signals.stream()
                .filter(change -> change.sequence() > told || lastSignal < told)
                .toList();
    }

    long lastRegime() {
        return lastRegime;
    }

    long lastSignal() {
        return lastSignal;
    }

    /** Drops the changes so far, once they are in the outbox. */
    void forget() {
        regimes.clear();
        signals.clear();
    }
}
