package io.regimewatch.reports.internal.backtest;

import io.regimewatch.model.internal.backtest.SwitchRule;
import io.regimewatch.model.internal.backtest.SwitchingRecord;
import io.regimewatch.presentation.Table;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.ScenarioSettings.Trigger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The table {@code triggers}: the move to the safest fund on each trigger, all out and half out. */
public final class TriggerTable {
    private record Row(String fund, Trigger trigger, double depth, SwitchingRecord record) {}

    private TriggerTable() {}

    /** Empty if none of the funds has a record of moving. */
    public static Optional<Table> of(BacktestInput input, List<String> funds) {
        List<Double> depths =
                Stream.of(1.0, 0.5, input.settings().depth()).distinct().toList();
        List<Row> rows = new ArrayList<>();
        for (String fund : input.movers(funds)) {
            String safest = input.safest(fund);
            for (Trigger trigger : List.of(Trigger.CONFIRMED, Trigger.REGIME)) {
                for (double depth : depths) {
                    input.market()
                            .record(fund, safest, safest, trigger, depth)
                            .ifPresent(record -> rows.add(new Row(fund, trigger, depth, record)));
                }
            }
        }
        return rows.isEmpty() ? Optional.empty() : Optional.of(table(rows));
    }

    private static Table table(List<Row> rows) {
        Table.Builder<Row> table = Table.of(
                        "triggers", "Moving to the safest fund: both triggers, all out and half out", rows)
                .text("fund", "Fund", Row::fund)
                .text("trigger", "Trigger", row -> Json.name(row.trigger()))
                .explained(
                        "Confirmed waits for the price to fall below its trend band; regime moves on turbulence alone.")
                .percent("depth", "Out", 0, Row::depth)
                .explained("The share of the money that moves.")
                .asRowHeadings();
        new RunColumns<>(table, (Row row) -> row.record().whole())
                .years()
                .annualReturn()
                .sharpeOverSafest()
                .worstFall()
                .againstHolding()
                .switches()
                .alarms()
                .mixShare()
                .mixFall()
                .lead()
                .verdict();
        return table.percent(
                        "recentLeadOverMix",
                        "Lead lately",
                        2,
                        row -> row.record().recent().leadOverMix().value())
                .signed()
                .explained("Over the last " + SwitchRule.RECENT_YEARS + " years, or all if there are fewer.")
                .percent(
                        "recentLeadOverMixError",
                        "±",
                        2,
                        row -> row.record().recent().leadOverMix().error())
                .build();
    }
}
