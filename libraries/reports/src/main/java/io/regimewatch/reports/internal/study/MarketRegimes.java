package io.regimewatch.reports.internal.study;

import io.regimewatch.model.regime.Regime;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.studies.portfolio.RegimeHistory;
import io.regimewatch.studies.portfolio.stress.Period;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A market's regimes, as they could be known on each day. */
public record MarketRegimes(List<MarketDay> days) {
    /** The regime at each of some closes. A close before the market's first day takes that day's. */
    public RegimeHistory at(List<LocalDate> closes) {
        NavigableMap<LocalDate, Regime> labels = new TreeMap<>();
        days.forEach(day -> labels.put(day.date(), Regime.of(day.regime())));
        return new RegimeHistory(closes.stream()
                .map(close -> Objects.requireNonNullElse(labels.floorEntry(close), labels.firstEntry())
                        .getValue())
                .toList());
    }

    /** The first close whose regime was known on its own day. */
    public LocalDate firstLive() {
        return days.stream()
                .filter(day -> !day.warmUp())
                .map(MarketDay::date)
                .findFirst()
                .orElse(LocalDate.MAX);
    }

    /** Each unbroken run of days outside calm. */
    public List<Period> crises() {
        List<LocalDate> closes = days.stream().map(MarketDay::date).toList();
        return Period.crises(closes, at(closes), StudyText::regime);
    }
}
