package io.regimewatch.cli.analysis;

import io.regimewatch.cli.input.MarketFiles;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.console.documents.BacktestDocument;
import io.regimewatch.console.documents.MarketView;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code backtest} command. */
@Command(
        name = "backtest",
        header = "Walk the strategies through history.",
        description =
                "Runs A, B and C on the labels that were known at the time, with lag and cost, beside a fixed mix of"
                        + " equal volatility. It also scores the detector against hindsight.",
        footer = {"%nExample:", "  regimewatch backtest examples/synthetic-prices.csv --config examples/market.yaml"})
public final class BacktestCommand implements Runnable {
    @Mixin
    private MarketFiles input;

    @Mixin
    private Output output;

    @Override
    public void run() {
        MarketView view = Views.of(input.replay(output));
        output.print(BacktestDocument.of(view, view.lastDate()).with(input.provenance(view.definition(), output)));
    }
}
