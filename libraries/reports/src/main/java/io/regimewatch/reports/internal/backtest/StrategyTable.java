package io.regimewatch.reports.internal.backtest;

import io.regimewatch.advice.internal.backtest.MarketBacktest;
import io.regimewatch.console.tables.Words;
import io.regimewatch.model.history.Performance;
import io.regimewatch.model.internal.backtest.Account;
import io.regimewatch.model.internal.backtest.StrategyRun;
import io.regimewatch.model.internal.backtest.SwitchRule;
import io.regimewatch.model.internal.backtest.WalkedDays;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Lines;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import io.regimewatch.schemas.Strategy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The table {@code backtest}: every strategy of some funds, with the market's own trigger and depth. */
public final class StrategyTable {
    private final BacktestInput input;
    private final List<Row> rows = new ArrayList<>();

    private record Row(String fund, Strategy strategy, String crisisFund, StrategyRun run) {
        Performance own() {
            return of(run.strategy());
        }

        Performance mix() {
            return of(run.mix());
        }

        private Performance of(Account account) {
            return Performance.of(account.returns(), run.days().daysAYear());
        }
    }

    /** Walks those of the funds that have days enough. */
    public StrategyTable(BacktestInput input, List<String> funds) {
        this.input = input;
        MarketBacktest market = input.market();
        SwitchRule rule =
                market.rule(input.settings().trigger(), input.settings().depth());
        for (String fund : funds) {
            input.daysOf(fund).ifPresent(days -> {
                for (Strategy strategy : Strategy.known()) {
                    String destination = input.destination(fund, strategy);
                    StrategyRun run = rule.walk(
                            market.moves(fund), market.moves(destination), market.moves(input.safest(fund)), days);
                    rows.add(new Row(fund, strategy, destination, run));
                }
            });
        }
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** The growth and the falls of each strategy, where there is one fund. */
    public List<Block> charts() {
        return List.of(
                chart("Growth of 1", Axis.number("").log(), Performance::growth),
                chart(
                        "Fall below the peak",
                        Axis.percent(""),
                        run -> Arrays.stream(run.drawdowns().depths())
                                .map(depth -> -depth)
                                .toArray()));
    }

    public Table table() {
        Table.Builder<Row> table = Table.of("backtest", "Each strategy, and a fixed mix of equal volatility", rows)
                .text("fund", "Fund", Row::fund)
                .text("strategy", "Strategy", row -> row.strategy().name())
                .toned(row -> Words.tone(row.strategy()))
                .asRowHeadings()
                .text("crisisFund", "", Row::crisisFund)
                .dataOnly()
                .date("from", "From", row -> input.date(row.run().days().first()))
                .integer("days", "", row -> row.run().days().count())
                .dataOnly();
        RunColumns<Row> columns = new RunColumns<>(table, Row::run).annualReturn();
        table.percent(
                        "annualReturnError",
                        "±",
                        1,
                        row -> row.own().annualReturn().error())
                .explained("One standard error.")
                .percent("volatility", "Volatility", 2, row -> row.own().volatility())
                .decimal("sharpe", "Sharpe", 2, row -> row.own().sharpe())
                .explained("Return over volatility, with no rate taken off, which flatters the safer funds.");
        columns.worstFall().switches().mixShare();
        columns.percent("mixAnnualReturn", "Mix return", 2, run -> run.annualReturn(run.mix()))
                .percent("mixVolatility", "", 2, row -> row.mix().volatility())
                .dataOnly()
                .decimal("mixSharpe", "Mix Sharpe", 2, row -> row.mix().sharpe());
        columns.mixFall().lead().verdict();
        // The API has promised that every further field of this table is a number.
        table.peopleOnly();
        columns.sharpeOverSafest();
        return table.decimal("years", "", 1, row -> row.run().days().years())
                .dataOnly()
                .decimal("depth", "", 2, row -> input.settings().depth())
                .dataOnly()
                .note("The mix's share is chosen with hindsight, and it is rebalanced daily at no cost.")
                .build();
    }

    private Block chart(String title, Axis axis, Function<Performance, double[]> values) {
        Row furthest = rows.get(rows.size() - 1);
        WalkedDays days = furthest.run().days();
        Lines chart = Lines.overDates(title, input.market().dates().subList(days.first(), days.last() + 1), axis);
        for (Row row : rows) {
            chart = chart.line(Series.of(Words.strategy(row.strategy()), values.apply(row.own()))
                    .in(Words.tone(row.strategy())));
        }
        return chart.line(Series.of("Fixed mix as risky as " + furthest.strategy(), values.apply(furthest.mix()))
                .in(Tone.MUTED));
    }
}
