package io.regimewatch.cli.analysis;

import io.regimewatch.advice.internal.ChosenStrategy;
import io.regimewatch.advice.internal.backtest.FollowedAdvice;
import io.regimewatch.cli.input.MarketFiles;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.cli.terminal.Progress;
import io.regimewatch.console.documents.BacktestDocument;
import io.regimewatch.console.documents.MarketView;
import io.regimewatch.model.InputException;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.presentation.Block;
import io.regimewatch.reports.internal.backtest.BacktestInput;
import io.regimewatch.reports.internal.backtest.FollowedAdviceTable;
import io.regimewatch.schemas.Price;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code backtest} command. */
@Command(
        name = "backtest",
        header = "Walk the strategies through history.",
        description =
                "Runs each strategy on what was known at the time, with lag and cost, beside a fixed mix of equal"
                        + " volatility; then both triggers, all out and half out. It also scores the detector and the forecasts.",
        footer = {"%nExample:", "  regimewatch backtest examples/synthetic-prices.csv --config examples/market.yaml"})
public final class BacktestCommand implements Runnable {
    @Mixin
    private MarketFiles input;

    @Option(
            names = "--follow-advice",
            description = "Also make every past recommendation from what was known then, and show what following them"
                    + " gave. This simulates some twenty times for each year of prices.")
    private boolean followAdvice;

    @Mixin
    private Output output;

    @Override
    public void run() {
        List<Price> prices = new ArrayList<>();
        MarketView view = Views.of(input.replay(output, prices::addAll));
        List<Block> followed = followAdvice ? follow(view, prices) : List.of();
        output.print(
                BacktestDocument.of(view, view.lastDate(), followed).with(input.provenance(view.definition(), output)));
    }

    private static List<Block> follow(MarketView view, List<Price> prices) {
        if (view.definition().funds().size() < 2) {
            throw new InputException(
                    "--follow-advice needs a ladder of two funds or more: name them with --funds, most conservative first");
        }
        FollowedAdvice advice = new FollowedAdvice();
        int threads = Runtime.getRuntime().availableProcessors();
        try (Progress progress =
                Progress.start("Following the advice", view.days().size())) {
            Replay.dayByDay(view.definition(), prices, (request, days) -> {
                advice.add(
                        request.date(),
                        ChosenStrategy.of(request, days, threads).stream()
                                .filter(chosen ->
                                        chosen.on() && !chosen.crisisFund().equals(chosen.fund()))
                                .collect(Collectors.toMap(ChosenStrategy::fund, ChosenStrategy::crisisFund)));
                progress.stepTo(days.size());
            });
        }
        return FollowedAdviceTable.blocks(BacktestInput.of(view.definition(), view.days()), advice);
    }
}
