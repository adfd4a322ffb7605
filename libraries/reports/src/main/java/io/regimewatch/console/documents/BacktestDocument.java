package io.regimewatch.console.documents;

import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Document;
import io.regimewatch.reports.internal.backtest.BacktestInput;
import io.regimewatch.reports.internal.backtest.BacktestNotes;
import io.regimewatch.reports.internal.backtest.ForecastTables;
import io.regimewatch.reports.internal.backtest.StrategyTable;
import io.regimewatch.reports.internal.backtest.TriggerTable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** The strategies walked through the market's own history, and the record of the detector and of the forecasts. */
public final class BacktestDocument {
    private BacktestDocument() {}

    /** The tables {@code backtest}, {@code triggers}, {@code detector}, {@code fall-chance} and {@code var-breaches}. */
    public static Document of(MarketView view, LocalDate today) {
        return of(view, today, List.of());
    }

    /** The same, after some other blocks. */
    public static Document of(MarketView view, LocalDate today, List<Block> first) {
        List<String> funds = view.definition().allFunds();
        return view.document("Backtest of " + view.name(), today)
                .addAll(first)
                .addAll(funds.isEmpty() ? List.of() : strategies(view, funds, false))
                .add(Hindsight.of(view).scores())
                .addAll(ForecastTables.blocks(view.days()))
                .build();
    }

    static List<Block> ofFund(MarketView view, String fund) {
        return strategies(view, List.of(fund), true);
    }

    private static List<Block> strategies(MarketView view, List<String> funds, boolean drawn) {
        BacktestInput input = BacktestInput.of(view.definition(), view.days());
        List<Block> blocks = new ArrayList<>();
        funds.forEach(fund -> blocks.addAll(BacktestNotes.of(input, fund)));
        StrategyTable strategies = new StrategyTable(input, funds);
        if (drawn && strategies.isEmpty()) {
            return blocks;
        }
        blocks.add(BacktestNotes.method(input.settings()));
        blocks.addAll(drawn ? strategies.charts() : List.of());
        blocks.add(strategies.table());
        TriggerTable.of(input, funds).ifPresent(blocks::add);
        return blocks;
    }
}
