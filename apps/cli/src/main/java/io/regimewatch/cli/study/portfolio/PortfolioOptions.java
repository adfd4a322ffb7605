package io.regimewatch.cli.study.portfolio;

import io.regimewatch.cli.internal.study.SeedOption;
import io.regimewatch.cli.internal.study.StudyData;
import io.regimewatch.cli.internal.study.StudyFiles;
import io.regimewatch.cli.internal.study.StudyOutput;
import io.regimewatch.model.InputException;
import io.regimewatch.reports.internal.portfolio.Holdings;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.reports.internal.study.StudyMarket;
import io.regimewatch.schemas.MarketDefinition;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What every study of holdings reads: prices, the holdings, and perhaps a market. */
final class PortfolioOptions {
    @Mixin
    private StudyFiles files;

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

    @Mixin
    private SeedOption seed;

    boolean hasHoldings() {
        return holdings != null;
    }

    StudyData read(StudyOutput output) {
        return files.read(output);
    }

    /** Runs the monitor if a market is given. */
    StudyInput input(StudyData data, StudyOutput output) {
        Optional<StudyMarket> market = data.market();
        long chosenSeed = market.map(
                        live -> seed.orElse(live.request().settings().seed()))
                .orElseGet(seed::get);
        return new StudyInput(
                data.prices(),
                market,
                data.names(Objects.requireNonNullElse(proxies, List.of())),
                chosenSeed,
                files.namedSynthetic()
                        || data.definition().filter(MarketDefinition::synthetic).isPresent(),
                data.describe(files.provenance(output)
                                .inputs(Stream.ofNullable(holdings).toList()))
                        .seed(chosenSeed));
    }

    /** Reads the file of {@code --holdings}. */
    Holdings holdings(StudyData data, StudyOutput output) {
        if (holdings == null) {
            throw new InputException("give --holdings FILE: a table with the columns instrument and value or weight");
        }
        if (value != null && !(value > 0 && Double.isFinite(value))) {
            throw new InputException("--value is " + value + "; it must be above zero");
        }
        Holdings read = holdingsIn(holdings, data, output);
        return value == null ? read : read.worth(value);
    }

    Holdings holdingsIn(Path file, StudyData data, StudyOutput output) {
        return HoldingsFile.read(file, data.all(), files.readOptions(), output::message);
    }
}
