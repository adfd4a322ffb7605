package io.regimewatch.cli.internal.study;

import io.regimewatch.cli.input.MarketOptions;
import io.regimewatch.cli.input.ReaderOptions;
import io.regimewatch.cli.input.Typed;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.ReadOptions;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.schemas.Limits;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketSettings;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The price files of a study, and perhaps their market. */
public final class StudyFiles {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Files of daily prices. NAME=FILE names the instrument of a file that holds one.")
    private List<String> files;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            converter = Typed.Day.class,
            description = "Ignore prices after this date.")
    private @Nullable LocalDate asOf;

    @Mixin
    private MarketOptions market;

    @Mixin
    private ReaderOptions reader;

    public StudyData read(StudyOutput study) {
        Output output = study.terminal();
        PriceSet prices = market.reader(reader).read(files, output);
        Optional<MarketDefinition> definition =
                market.given() ? Optional.of(market.definition(prices, output)) : Optional.empty();
        LocalDate last = Objects.requireNonNullElse(asOf, Limits.LAST_DATE);
        MarketSettings settings =
                definition.map(MarketDefinition::settings).orElseGet(() -> market.declaredMoves(output));
        return new StudyData(
                prices,
                new CheckedPrices(prices, last, settings).under(definition, output),
                definition,
                definition.map(MarketDefinition::allFunds).orElseGet(market::fundNames),
                last,
                output);
    }

    /** Whether a file's name says that its prices are generated. */
    public boolean namedSynthetic() {
        return files.stream().anyMatch(file -> file.matches("(?i).*synthetic[^/\\\\]*"));
    }

    /** How other files of the same command are to be read. */
    public ReadOptions readOptions() {
        return reader.options();
    }

    public Provenance provenance(StudyOutput output) {
        return market.provenance(files, output.terminal());
    }
}
