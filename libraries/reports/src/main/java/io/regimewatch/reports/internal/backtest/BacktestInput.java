package io.regimewatch.reports.internal.backtest;

import io.regimewatch.advice.internal.backtest.MarketBacktest;
import io.regimewatch.model.internal.backtest.WalkedDays;
import io.regimewatch.model.scenario.Ladder;
import io.regimewatch.model.scenario.SwitchStrategy;
import io.regimewatch.model.scenario.Trading;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.ScenarioSettings;
import io.regimewatch.schemas.Strategy;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A market's days with its ladder and its settings. */
public record BacktestInput(MarketBacktest market, Ladder ladder, ScenarioSettings settings) {
    public static BacktestInput of(MarketDefinition definition, List<MarketDay> days) {
        ScenarioSettings settings = definition.settings().scenarios();
        return new BacktestInput(
                MarketBacktest.of(
                        days,
                        (int) days.stream().takeWhile(MarketDay::warmUp).count(),
                        new Trading(settings.lagDays(), settings.switchCostBasisPoints())),
                new Ladder(definition.funds(), definition.otherFunds()),
                settings);
    }

    String destination(String fund, Strategy strategy) {
        return ladder.crisisFund(fund, SwitchStrategy.valueOf(strategy.name()));
    }

    /** The funds that have a safer one to move to. */
    List<String> movers(List<String> funds) {
        return funds.stream().filter(fund -> ladder.rungs().indexOf(fund) > 0).toList();
    }

    /** The ladder's foot. A fund outside the ladder that lived longer than that is its own measure. */
    String safest(String fund) {
        List<String> foot = ladder.rungs().stream().limit(1).toList();
        boolean comparable = ladder.rungs().contains(fund)
                || (!foot.isEmpty() && market.daysOf(fund, foot).equals(market.daysOf(fund, List.of())));
        return comparable ? foot.get(0) : fund;
    }

    /** The days on which a fund and all that its strategies may hold exist. */
    Optional<WalkedDays> daysOf(String fund) {
        return market.daysOf(
                fund,
                Strategy.known().stream()
                        .map(strategy -> destination(fund, strategy))
                        .toList());
    }

    LocalDate date(int day) {
        return market.dates().get(day);
    }
}
