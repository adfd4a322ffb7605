package io.regimewatch.cli.study.pension;

import io.regimewatch.cli.input.MarketOptions;
import io.regimewatch.cli.input.ReaderOptions;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.files.PriceSeries;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.ReadOptions;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Limits;
import io.regimewatch.schemas.MarketDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The price files of a study, and which of their instruments are its funds. */
final class FundFiles {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Files of daily prices, each as FILE or NAME=FILE.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private MarketOptions market = new MarketOptions();

    @Mixin
    private ReaderOptions reader = new ReaderOptions();

    /** Reads the funds that the flags or the market name, or else every instrument. */
    Funds read(int most, Output output) {
        PriceSet prices = reader.read(files, output);
        Optional<MarketDefinition> definition =
                market.given() ? Optional.of(market.definition(prices, output)) : Optional.empty();
        List<String> names = definition.map(MarketDefinition::allFunds).orElseGet(market::fundNames);
        List<PriceSeries> funds = names.isEmpty()
                ? prices.series()
                : names.stream().map(prices::get).distinct().toList();
        if (funds.size() > most) {
            throw new IllegalArgumentException("this study takes at most " + most + " funds, and there are "
                    + funds.size() + "; choose some with --funds");
        }
        return new Funds(funds, prices, definition);
    }

    ReadOptions readOptions() {
        return reader.options();
    }

    Provenance provenance(Output output) {
        return market.provenance(files, output);
    }

    /** A study's funds, among all the prices, and their market if one was given. */
    record Funds(List<PriceSeries> series, PriceSet prices, Optional<MarketDefinition> market) {
        List<String> names() {
            return series.stream().map(PriceSeries::name).toList();
        }

        /** The market's days and regimes, of a market that is past its warm-up. */
        Replay replay(Output output) {
            Replay replay = MarketOptions.replay(market.orElseThrow(), prices, Limits.LAST_DATE, output);
            replay.requireLive();
            return replay;
        }

        /** Adds the market's settings. */
        Provenance describe(Provenance provenance) {
            return market.map(definition -> provenance.settings(Json.tree(definition)))
                    .orElse(provenance);
        }
    }
}
