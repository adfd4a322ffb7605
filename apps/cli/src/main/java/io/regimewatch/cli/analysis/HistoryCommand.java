package io.regimewatch.cli.analysis;

import io.regimewatch.cli.input.MarketFiles;
import io.regimewatch.cli.terminal.Format;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.console.documents.HindsightDocument;
import io.regimewatch.console.documents.MarketView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code history} command. */
@Command(
        name = "history",
        header = "Look back on a market, in hindsight.",
        description =
                "Prints the statistics per regime, the fits to the whole history, its crises and change points, and"
                        + " a test of the Markov property. '--table days', and JSON, give each day's smoothed probabilities and"
                        + " Viterbi regime.",
        footer = {"%nExample:", "  regimewatch history examples/synthetic-prices.csv --config examples/market.yaml"})
public final class HistoryCommand implements Runnable {
    @Mixin
    private MarketFiles input;

    @Mixin
    private Output output;

    @Override
    public void run() {
        MarketView view = Views.of(input.replay(output));
        boolean everyDay = output.format() != Format.TABLE || output.oneTable();
        output.print(HindsightDocument.of(view, view.lastDate(), everyDay)
                .with(input.provenance(view.definition(), output)));
    }
}
