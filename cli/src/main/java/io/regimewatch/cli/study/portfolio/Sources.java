package io.regimewatch.cli.study.portfolio;

import io.regimewatch.console.tables.Words;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.studies.portfolio.RegimeHistory;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * What a study has read.
 *
 * @param market what the monitor made of the prices, past its warm-up; empty if no market was given
 * @param proxies those of {@code --proxy}, as typed
 */
record Sources(
        Prices prices,
        Optional<Replay> market,
        List<String> proxies,
        long seed,
        boolean synthetic,
        Provenance provenance) {
    /** The market, which something needs. */
    Replay marketFor(String need) {
        return market.orElseThrow(() -> new IllegalArgumentException(
                need + " needs a market: give --stock NAME and --bond NAME, or --config FILE"));
    }

    /** The market's stock and bond index; none without a market. */
    List<String> indices() {
        return market.map(replay -> replay.status().definition())
                .map(definition -> prices.names(List.of(definition.stock(), definition.bond())))
                .orElse(List.of());
    }

    /** The regime at each close of a table. A close before the market's first day takes that day's. */
    RegimeHistory regimes(Replay replay, List<LocalDate> closes) {
        NavigableMap<LocalDate, Regime> labels = new TreeMap<>();
        replay.days().forEach(day -> labels.put(day.date(), Regime.of(day.regime())));
        return new RegimeHistory(closes.stream()
                .map(close -> Objects.requireNonNullElse(labels.floorEntry(close), labels.firstEntry())
                        .getValue())
                .toList());
    }

    /** A generator for one purpose, whose draws do not depend on what else is drawn. */
    UniformRandomProvider random(String purpose) {
        return RandomSource.XO_SHI_RO_256_PP.create(31 * seed + purpose.hashCode());
    }

    /** Starts a document, which says so if the prices are synthetic. */
    Document.Builder document(String title, String subtitle) {
        Document.Builder document = Document.titled(title).subtitle(subtitle);
        return synthetic ? document.notice(Words.SYNTHETIC) : document;
    }
}
