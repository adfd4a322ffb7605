package io.regimewatch.reports.internal.backtest;

import io.regimewatch.model.internal.backtest.StrategyRun;
import io.regimewatch.presentation.Table;
import java.util.Locale;
import java.util.function.Function;

/** The columns that every table of runs shares, so that a key means the same in each. */
final class RunColumns<T> {
    private final Table.Builder<T> table;
    private final Function<T, StrategyRun> run;

    RunColumns(Table.Builder<T> table, Function<T, StrategyRun> run) {
        this.table = table;
        this.run = run;
    }

    RunColumns<T> years() {
        table.decimal("years", "Years", 1, row -> run.apply(row).days().years());
        return this;
    }

    RunColumns<T> annualReturn() {
        percent("annualReturn", "Return a year", 2, one -> one.annualReturn(one.strategy()))
                .explained("The mean log return, by the calendar.");
        return this;
    }

    RunColumns<T> sharpeOverSafest() {
        table.decimal("sharpeOverSafest", "Sharpe over safest", 2, row -> {
                    StrategyRun one = run.apply(row);
                    return one.sharpeOverSafest(one.strategy());
                })
                .explained("The mean return above the safest fund's, divided by the volatility of that difference.");
        return this;
    }

    RunColumns<T> worstFall() {
        percent("maxDrawdown", "Worst fall", 1, one -> StrategyRun.worstFall(one.strategy()))
                .explained("The maximum drawdown.");
        return this;
    }

    RunColumns<T> againstHolding() {
        percent("holdMaxDrawdown", "Held fall", 1, one -> StrategyRun.worstFall(one.hold()))
                .explained("The worst fall of the fund itself.");
        percent("leadOverHold", "Less holding", 2, one -> one.leadOverHold().value())
                .signed()
                .explained("The return a year less that of holding the fund: below zero, the price of the insurance.");
        percent("leadOverHoldError", "±", 2, one -> one.leadOverHold().error());
        return this;
    }

    RunColumns<T> switches() {
        table.integer("switches", "Switches", row -> run.apply(row).strategy().switches());
        return this;
    }

    RunColumns<T> mixShare() {
        percent("mixFundShare", "Mix share", 0, StrategyRun::mixFundShare)
                .explained("The fund's share of the fixed mix; the rest is the safest fund.");
        return this;
    }

    RunColumns<T> mixFall() {
        percent("mixMaxDrawdown", "Mix fall", 1, one -> StrategyRun.worstFall(one.mix()));
        return this;
    }

    RunColumns<T> lead() {
        percent("leadOverMix", "Lead", 2, one -> one.leadOverMix().value())
                .signed()
                .explained("The return a year less the mix's.");
        percent("leadOverMixError", "±", 2, one -> one.leadOverMix().error())
                .explained("One standard error, from blocks of a quarter of a year.");
        return this;
    }

    RunColumns<T> verdict() {
        table.text("verdict", "Verdict", row -> {
                    StrategyRun one = run.apply(row);
                    return one.strategy().switches() == 0
                            ? null
                            : one.verdict().name().toLowerCase(Locale.ROOT);
                })
                .explained("Ahead of the mix or behind it by over two standard errors, or else unproven.");
        return this;
    }

    RunColumns<T> alarms() {
        table.integer("alarms", "Alarms", row -> run.apply(row).strategy().alarms())
                .integer(
                        "alarmsThatPaid",
                        "Paid",
                        row -> run.apply(row).strategy().alarmsThatPaid())
                .explained("The alarms after which the money came back worth more, after costs, than had it stayed.");
        return this;
    }

    Table.Builder<T> percent(String key, String label, int digits, Function<StrategyRun, Double> value) {
        return table.percent(key, label, digits, row -> value.apply(run.apply(row)));
    }
}
