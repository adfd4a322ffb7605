package io.regimewatch.cli.analysis;

import io.regimewatch.cli.input.MarketFiles;
import io.regimewatch.cli.terminal.Format;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.console.tables.EventTables;
import io.regimewatch.console.tables.StatusTables;
import io.regimewatch.console.tables.StatusWords;
import io.regimewatch.console.tables.Words;
import io.regimewatch.model.InputException;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.presentation.Document;
import io.regimewatch.reports.internal.signal.SignalChangeTable;
import io.regimewatch.schemas.MarketStatus;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code replay} command. */
@Command(
        name = "replay",
        header = "Run the monitor with no broker.",
        description = "Prints the events that the monitor would publish for these prices. JSON is one event a line,"
                + " as on the topics.",
        footer = {"%nExample:", "  regimewatch replay examples/synthetic-prices.csv --config examples/market.yaml"})
public final class ReplayCommand implements Runnable {
    @Mixin
    private MarketFiles input;

    @Option(
            names = "--events",
            paramLabel = "TOPIC",
            defaultValue = "regime-changes",
            description =
                    "regime-changes (the default), stress-changes, signal-changes, market-days, or market-status for the last status.")
    private String events;

    @Mixin
    private Output output;

    @Override
    public void run() {
        Consumer<Replay> print = switch (events) {
            case "regime-changes" -> replay -> output.printEach(replay.regimeChanges(), EventTables::regimeChanges);
            case "stress-changes" -> replay -> output.printEach(replay.stressChanges(), EventTables::stressChanges);
            case "signal-changes" -> replay -> output.printEach(replay.signalChanges(), SignalChangeTable::of);
            case "market-days" -> replay -> output.printEach(replay.days(), EventTables::days);
            case "market-status" -> this::status;
            default ->
                throw new InputException("--events is " + events
                        + "; it must be regime-changes, stress-changes, signal-changes, market-days or market-status");
        };
        Replay replay = input.replay(output);
        if (replay.status().definition().synthetic()) {
            output.message(Words.SYNTHETIC);
        }
        if (replay.request() == null) {
            output.message(StatusWords.summary(replay.status()));
        }
        print.accept(replay);
    }

    private void status(Replay replay) {
        List<MarketStatus> status = List.of(replay.status());
        output.print(
                output.format() == Format.CSV
                        ? Document.of(
                                StatusTables.markets(status, input.today()).build())
                        : StatusTables.of(status, List.of(), input.today()),
                replay.status());
    }
}
