package io.regimewatch.cli.study.portfolio;

import io.regimewatch.cli.input.MarketOptions;
import io.regimewatch.cli.input.ReaderOptions;
import io.regimewatch.cli.input.Typed;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.files.PriceSet;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Limits;
import io.regimewatch.schemas.MarketDefinition;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every study of holdings reads: prices, the holdings, and perhaps a market. */
final class PortfolioOptions {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Price files. NAME=FILE names the instrument of a file that holds one.")
    private List<String> files;

    @Option(
            names = "--holdings",
            paramLabel = "FILE",
            description = "The portfolio: columns instrument, value or weight, and optionally class and proxy.")
    private @Nullable Path holdings;

    @Option(
            names = "--value",
            paramLabel = "AMOUNT",
            description = "The portfolio's value, to show amounts for a file of weights.")
    private @Nullable Double value;

    @Option(
            names = "--proxy",
            paramLabel = "NAME",
            split = ",",
            description = "The instruments from which a young holding is filled (default: the market's indices, or else"
                    + " the instrument most correlated with it).")
    private @Nullable List<String> proxies;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            converter = Typed.Day.class,
            description = "Ignore prices after this date.")
    private @Nullable LocalDate asOf;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed of all random draws (default: the market's, or 1).")
    private @Nullable Long seed;

    @Mixin
    private MarketOptions market;

    @Mixin
    private ReaderOptions reader;

    boolean hasHoldings() {
        return holdings != null;
    }

    /** Reads the prices, and runs the monitor if a market is given. */
    Sources read(Output output) {
        PriceSet prices = reader.read(files, output);
        LocalDate last = Objects.requireNonNullElse(asOf, Limits.LAST_DATE);
        Provenance provenance = market.provenance(files, output)
                .inputs(Stream.ofNullable(holdings).toList());
        Replay replay = null;
        long chosenSeed = Objects.requireNonNullElse(seed, 1L);
        boolean synthetic = files.stream().anyMatch(file -> file.matches("(?i).*synthetic[^/\\\\]*"));
        if (market.given()) {
            MarketDefinition definition = market.definition(prices, output);
            replay = MarketOptions.replay(definition, prices, last, output);
            chosenSeed = Objects.requireNonNullElse(
                    seed, replay.requireLive().settings().seed());
            provenance = provenance.settings(Json.tree(definition));
            synthetic |= definition.synthetic();
        }
        return new Sources(
                new Prices(prices, last),
                Optional.ofNullable(replay),
                Objects.requireNonNullElse(proxies, List.of()),
                chosenSeed,
                synthetic,
                provenance.seed(chosenSeed));
    }

    /** Reads the file of {@code --holdings}. */
    Holdings holdings(Sources sources, Output output) {
        if (holdings == null) {
            throw new IllegalArgumentException(
                    "give --holdings FILE: a table with the columns instrument and value or weight");
        }
        if (value != null && !(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("--value is " + value + "; it must be above zero");
        }
        Holdings read = holdingsIn(holdings, sources, output);
        return value == null ? read : read.worth(value);
    }

    Holdings holdingsIn(Path file, Sources sources, Output output) {
        return HoldingsFile.read(file, sources.prices().all(), reader.options(), output::message);
    }
}
