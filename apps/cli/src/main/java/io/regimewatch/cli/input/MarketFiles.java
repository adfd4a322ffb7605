package io.regimewatch.cli.input;

import io.regimewatch.cli.terminal.Output;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.ReadOptions;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Limits;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of a command that replays a market from price files. */
public final class MarketFiles {
    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description =
                    "Price files. NAME=FILE names the instrument of a file that holds one. Default: those that the"
                            + " market's file lists.")
    private @Nullable List<String> files;

    @Mixin
    private MarketOptions market;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            converter = Typed.Day.class,
            description = "Ignore prices after this date, such as 2020-03-16.")
    private @Nullable LocalDate asOf;

    @Mixin
    private ReaderOptions reader;

    /** Reads the files and runs the monitor over them. */
    public Replay replay(Output output) {
        return replay(output, prices -> {});
    }

    /** The same, for a command that needs the prices too. */
    public Replay replay(Output output, Consumer<List<Price>> used) {
        LocalDate last = lastDate();
        PriceSet prices = market.reader(reader).read(market.priceFiles(files), output);
        return MarketOptions.replay(market.definition(prices, output), prices, last, output, used);
    }

    /** The day on which the result pretends to be made, against which prices count as stale. */
    public LocalDate today() {
        LocalDate now = LocalDate.now(ZoneOffset.UTC);
        return lastDate().isBefore(now) ? lastDate() : now;
    }

    /** How other files of the same command are to be read. */
    public ReadOptions options() {
        return market.reader(reader).options();
    }

    /** What is needed to make a result of this market again. */
    public Provenance provenance(MarketDefinition definition, Output output) {
        return market.provenance(market.priceFiles(files), output).settings(Json.tree(definition));
    }

    private LocalDate lastDate() {
        return asOf == null ? Limits.LAST_DATE : asOf;
    }
}
