package io.regimewatch.monitor.core;

import io.regimewatch.kit.Publication;
import io.regimewatch.schemas.Cause;
import io.regimewatch.schemas.IndexSignal;
import io.regimewatch.schemas.SignalChange;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Raises the signal's change events, by the rules of the {@link ChangeEmitter}: each starts where the one before ended.
 * It keeps its own place in time, so a market of release 0.1.0 is told its signals' past and nothing else again.
 */
final class SignalEmitter {
    /** Both indices' signals on a day. */
    record Signals(LocalDate date, IndexSignal stocks, IndexSignal bonds) {}

    private final String market;
    private final PublishedState published;
    private final PendingWork work;
    private final ChangeEmitter changes;
    private final Consumer<Publication> out;

    SignalEmitter(
            String market,
            PublishedState published,
            PendingWork work,
            ChangeEmitter changes,
            Consumer<Publication> out) {
        this.market = market;
        this.published = published;
        this.work = work;
        this.changes = changes;
        this.out = out;
    }

    /** Announces what a computed day changes, unless subscribers are past its date already. */
    void day(Signals yesterday, Signals today) {
        PublishedState.SignalsAnnounced announced =
                Objects.requireNonNullElseGet(published.signalsAnnounced(), () -> held(yesterday));
        if (today.date().isAfter(announced.date())) {
            announce(announced, held(yesterday), today);
        }
    }

    /** Ends a recomputation: announces where the last day differs from what subscribers hold. */
    void close(Signals last) {
        announce(Objects.requireNonNullElse(published.signalsAnnounced(), held(last)), held(last), last);
    }

    private void announce(
            PublishedState.SignalsAnnounced announced, PublishedState.SignalsAnnounced yesterday, Signals today) {
        announce(SignalChange.Index.STOCK, today.date(), announced.stocks(), yesterday.stocks(), today.stocks());
        announce(SignalChange.Index.BOND, today.date(), announced.bonds(), yesterday.bonds(), today.bonds());
        if (announced.stocks().confirmed() != today.stocks().confirmed()) {
            work.reasons().noteSignalChange();
        }
        published.signalsAnnounced(held(today));
    }

    private void announce(
            SignalChange.Index index,
            LocalDate date,
            PublishedState.HeldSignal announced,
            PublishedState.HeldSignal yesterday,
            IndexSignal signal) {
        PublishedState.HeldSignal today = held(signal);
        if (today.confirmed() != announced.confirmed()) {
            SignalChange.Kind kind = today.confirmed() ? SignalChange.Kind.CONFIRMED : SignalChange.Kind.OVER;
            emit(index, date, kind, null, signal, today.confirmed() != yesterday.confirmed());
        }
        if (today.band() != announced.band()) {
            emit(index, date, SignalChange.Kind.INTENSITY, announced.band(), signal, today.band() != yesterday.band());
        }
    }

    private void emit(
            SignalChange.Index index,
            LocalDate date,
            SignalChange.Kind kind,
            IndexSignal.@Nullable Intensity from,
            IndexSignal signal,
            boolean sinceYesterday) {
        Cause cause = sinceYesterday ? Cause.MARKET : changes.amendment();
        LocalDate known = published.lastTradingDay();
        boolean retold = work.input().pastAmended() && known != null && !date.isAfter(known);
        out.accept(Publication.of(new SignalChange(
                market,
                date,
                published.nextSignalChange(),
                index,
                kind,
                from,
                from == null ? null : held(signal).band(),
                signal,
                cause,
                retold || changes.isHistory(date, cause))));
    }

    private static PublishedState.SignalsAnnounced held(Signals signals) {
        return new PublishedState.SignalsAnnounced(signals.date(), held(signals.stocks()), held(signals.bonds()));
    }

    /** Before an intensity can be told, subscribers take it as normal. */
    private static PublishedState.HeldSignal held(IndexSignal signal) {
        return new PublishedState.HeldSignal(
                signal.confirmed(), Objects.requireNonNullElse(signal.band(), IndexSignal.Intensity.NORMAL));
    }
}
