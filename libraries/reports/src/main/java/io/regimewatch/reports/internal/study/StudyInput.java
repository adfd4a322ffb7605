package io.regimewatch.reports.internal.study;

import io.regimewatch.console.tables.Words;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Provenance;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * What a study has read.
 *
 * @param market what the monitor made of the prices, past its warm-up; empty if no market was given
 * @param proxies those of {@code --proxy}
 */
public record StudyInput(
        StudyPrices prices,
        Optional<StudyMarket> market,
        List<String> proxies,
        long seed,
        boolean synthetic,
        Provenance provenance) {
    /** The market, which something needs. */
    public StudyMarket marketFor(String need) {
        return market.orElseThrow(() ->
                new InputException(need + " needs a market: give --stock NAME and --bond NAME, or --config FILE"));
    }

    /** The market's stock and bond index; none without a market. */
    public List<String> indices() {
        return market.map(StudyMarket::indices).orElse(List.of());
    }

    /** A generator for one purpose, whose draws do not depend on what else is drawn. */
    public UniformRandomProvider random(String purpose) {
        return RandomSource.XO_SHI_RO_256_PP.create(31 * seed + purpose.hashCode());
    }

    /** Starts a document, which says so if the prices are synthetic. */
    public Document.Builder document(String title, String subtitle) {
        Document.Builder document = Document.titled(title).subtitle(subtitle);
        return synthetic ? document.notice(Words.SYNTHETIC) : document;
    }
}
