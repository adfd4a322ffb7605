package io.regimewatch.console;

import io.regimewatch.schemas.Band;
import io.regimewatch.schemas.Cause;
import io.regimewatch.schemas.IndexSignal;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.RegimeName;
import io.regimewatch.schemas.SignalChange;
import io.regimewatch.schemas.StressChange;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The changes that a market's days show. The topics keep every change as it was announced; after a new definition or
 * a correction, those are no longer the market's history.
 */
final class DayChanges {
    private DayChanges() {}

    /** The regime changes, numbered from 1. One that was announced keeps its cause, and whether it was news. */
    static List<RegimeChange> regimes(List<MarketDay> days, List<RegimeChange> announced) {
        Map<LocalDate, RegimeChange> byDate = new HashMap<>();
        announced.forEach(change -> byDate.put(change.date(), change));
        List<RegimeChange> changes = new ArrayList<>();
        int since = 0;
        for (int i = 1; i < days.size(); i++) {
            MarketDay day = days.get(i);
            int from = days.get(i - 1).regime();
            if (day.regime() == from) {
                continue;
            }
            if (!day.warmUp()) {
                Optional<RegimeChange> known = Optional.ofNullable(byDate.get(day.date()))
                        .filter(one -> one.from() == from && one.to() == day.regime());
                changes.add(new RegimeChange(
                        day.market(),
                        day.date(),
                        changes.size() + 1L,
                        from,
                        day.regime(),
                        RegimeName.of(from),
                        RegimeName.of(day.regime()),
                        day.stockCrisisProbability(),
                        day.bondCrisisProbability(),
                        day.k(),
                        i - since,
                        known.map(RegimeChange::cause).orElse(Cause.MARKET),
                        known.isPresent() ? known.get().history() : Boolean.TRUE));
            }
            since = i;
        }
        return changes;
    }

    /** The same for the changes of the stress band. */
    static List<StressChange> bands(List<MarketDay> days, List<StressChange> announced) {
        Map<LocalDate, StressChange> byDate = new HashMap<>();
        announced.forEach(change -> byDate.put(change.date(), change));
        List<StressChange> changes = new ArrayList<>();
        for (int i = 1; i < days.size(); i++) {
            MarketDay day = days.get(i);
            Band from = days.get(i - 1).stress().band();
            Band to = day.stress().band();
            if (from != to && !day.warmUp()) {
                Optional<StressChange> known =
                        Optional.ofNullable(byDate.get(day.date())).filter(one -> one.from() == from && one.to() == to);
                changes.add(new StressChange(
                        day.market(),
                        day.date(),
                        changes.size() + 1L,
                        from,
                        to,
                        day.regime(),
                        day.k(),
                        day.stress(),
                        known.map(StressChange::cause).orElse(Cause.MARKET),
                        known.isPresent() ? known.get().history() : Boolean.TRUE));
            }
        }
        return changes;
    }

    /** The same for the changes of both indices' signals. */
    static List<SignalChange> signals(List<MarketDay> days, List<SignalChange> announced) {
        Map<LocalDate, List<SignalChange>> byDate =
                announced.stream().collect(Collectors.groupingBy(SignalChange::date));
        List<SignalChange> changes = new ArrayList<>();
        for (int i = 1; i < days.size(); i++) {
            MarketDay day = days.get(i);
            if (!day.warmUp()) {
                List<SignalChange> known = byDate.getOrDefault(day.date(), List.of());
                signal(SignalChange.Index.STOCK, days.get(i - 1), day, known, changes);
                signal(SignalChange.Index.BOND, days.get(i - 1), day, known, changes);
            }
        }
        return changes;
    }

    private static void signal(
            SignalChange.Index index,
            MarketDay before,
            MarketDay day,
            List<SignalChange> announced,
            List<SignalChange> changes) {
        IndexSignal was = index == SignalChange.Index.STOCK ? before.stockSignal() : before.bondSignal();
        IndexSignal now = index == SignalChange.Index.STOCK ? day.stockSignal() : day.bondSignal();
        if (was == null || now == null) {
            return;
        }
        List<SignalChange.Kind> kinds = new ArrayList<>();
        if (was.confirmed() != now.confirmed()) {
            kinds.add(now.confirmed() ? SignalChange.Kind.CONFIRMED : SignalChange.Kind.OVER);
        }
        if (band(was) != band(now)) {
            kinds.add(SignalChange.Kind.INTENSITY);
        }
        for (SignalChange.Kind kind : kinds) {
            boolean intensity = kind == SignalChange.Kind.INTENSITY;
            Optional<SignalChange> known = announced.stream()
                    .filter(one -> one.index() == index && one.kind() == kind)
                    .reduce((one, later) -> later);
            changes.add(new SignalChange(
                    day.market(),
                    day.date(),
                    changes.size() + 1L,
                    index,
                    kind,
                    intensity ? band(was) : null,
                    intensity ? band(now) : null,
                    now,
                    known.map(SignalChange::cause).orElse(Cause.MARKET),
                    known.map(SignalChange::history).orElse(true)));
        }
    }

    private static IndexSignal.Intensity band(IndexSignal signal) {
        return Objects.requireNonNullElse(signal.band(), IndexSignal.Intensity.NORMAL);
    }
}
