package io.regimewatch.cli.internal.study;

import io.regimewatch.cli.input.MarketOptions;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.console.tables.Words;
import io.regimewatch.files.PriceSet;
import io.regimewatch.model.InputException;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.reports.internal.study.StudyMarket;
import io.regimewatch.reports.internal.study.StudyPrices;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.studies.portfolio.PriceHistory;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** What a study's files hold. */
public final class StudyData {
    private final PriceSet all;
    private final Optional<MarketDefinition> definition;
    private final List<String> fundNames;
    private final LocalDate asOf;
    private final Output output;
    private final StudyPrices prices;

    StudyData(
            PriceSet all,
            StudyPrices prices,
            Optional<MarketDefinition> definition,
            List<String> fundNames,
            LocalDate asOf,
            Output output) {
        this.all = all;
        this.definition = definition;
        this.fundNames = fundNames;
        this.asOf = asOf;
        this.output = output;
        this.prices = prices;
    }

    /** The prices as they were read. */
    public PriceSet all() {
        return all;
    }

    public StudyPrices prices() {
        return prices;
    }

    public Optional<MarketDefinition> definition() {
        return definition;
    }

    /** An instrument's name as the files spell it. */
    public String name(String typed) {
        return all.get(typed.strip()).name();
    }

    public List<String> names(List<String> typed) {
        return typed.stream().map(this::name).distinct().toList();
    }

    /** The funds that the flags or the market name, or else every instrument. */
    public List<PriceHistory> funds(int most) {
        List<String> names = fundNames.isEmpty() ? all.names() : names(fundNames);
        if (names.size() > most) {
            throw new InputException("this study takes at most " + most + " funds, and there are " + names.size()
                    + "; choose some with --funds");
        }
        return names.stream().map(prices::history).toList();
    }

    /** A document of some funds, led by what is doubtful in their prices. */
    public Document withDoubts(Document document, List<PriceHistory> funds) {
        Document.Builder warned = Document.titled(document.title()).subtitle(document.subtitle());
        definition.filter(MarketDefinition::synthetic).ifPresent(market -> warned.notice(Words.SYNTHETIC));
        prices.doubts(funds.stream().map(PriceHistory::instrument).toList(), (first, last) -> true)
                .forEach(warned::notice);
        return warned.sections(document.sections()).build();
    }

    /** Runs the monitor, if a market was given. It must be past its warm-up. */
    public Optional<StudyMarket> market() {
        return definition.map(market -> {
            Replay replay = MarketOptions.replay(market, all, asOf, output);
            return new StudyMarket(names(List.of(market.stock(), market.bond())), replay.days(), replay.requireLive());
        });
    }

    /** Adds the market's settings. */
    public Provenance describe(Provenance provenance) {
        return definition.map(market -> provenance.settings(Json.tree(market))).orElse(provenance);
    }
}
