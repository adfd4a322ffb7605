package io.regimewatch.reports.internal.backtest;

import io.regimewatch.advice.internal.backtest.FollowedAdvice;
import io.regimewatch.model.internal.backtest.StrategyRun;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Table;
import java.util.ArrayList;
import java.util.List;

/** The table {@code follow-advice}: what each fund's saver would have had from doing as every recommendation said. */
public final class FollowedAdviceTable {
    private record Row(String fund, StrategyRun run) {}

    private FollowedAdviceTable() {}

    public static List<Block> blocks(BacktestInput input, FollowedAdvice advice) {
        List<Row> rows = new ArrayList<>();
        for (String fund : input.movers(input.ladder().rungs())) {
            String safest = input.safest(fund);
            input.market()
                    .daysOf(fund, List.of(safest))
                    .map(days -> advice.walk(
                            input.market(), fund, safest, input.settings().depth(), days))
                    .ifPresent(run -> rows.add(new Row(fund, run)));
        }
        Table.Builder<Row> table = Table.of("follow-advice", "Following the advice, against holding and the mix", rows)
                .text("fund", "Fund", Row::fund)
                .date("from", "From", row -> input.date(row.run().days().first()));
        RunColumns<Row> columns = new RunColumns<>(table, Row::run).years().annualReturn();
        columns.percent("holdAnnualReturn", "Held", 2, run -> run.annualReturn(run.hold()))
                .explained("The return a year of the fund itself.");
        columns.sharpeOverSafest()
                .worstFall()
                .againstHolding()
                .switches()
                .alarms()
                .mixShare();
        columns.percent("mixAnnualReturn", "Mix return", 2, run -> run.annualReturn(run.mix()));
        columns.mixFall().lead().verdict();
        return List.of(
                new Block.Paragraph(
                        "The monitor was given the prices a day at a time, and asked for advice on "
                                + Numbers.count(advice.count(), "day")
                                + ". Each recommendation was made from what was known that evening, and followed until the next."),
                table.build());
    }
}
