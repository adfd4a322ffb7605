package io.regimewatch.advice.internal;

import io.regimewatch.model.internal.fund.FundSteps;
import io.regimewatch.schemas.Finding;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.ScenarioSettings;
import java.util.ArrayList;
import java.util.List;

/** Names the funds whose prices are late, and those whose mix has changed. */
public final class FundFindings {

    private FundFindings() {}

    /**
     * The findings on a market's funds, in their order.
     *
     * @param days the market's days, in order of date
     */
    public static List<Finding> of(MarketDefinition definition, List<MarketDay> days) {
        MarketHistory market = MarketHistory.of(days);
        ScenarioSettings settings = definition.settings().scenarios();
        List<String> funds = definition.allFunds();
        List<FundSteps> steps = funds.stream().map(market::steps).toList();
        int due = FundPrices.due(steps);
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < funds.size(); i++) {
            if (steps.get(i).size() >= settings.minFundDays()) {
                FundPrices prices = FundPrices.of(steps.get(i), market.indices(), due, settings.minFundDays());
                if (prices.fit().delayDays() > 0) {
                    findings.add(late(funds.get(i), prices, market, settings));
                }
                if (prices.fit().gliding()) {
                    findings.add(gliding(funds.get(i), prices, market, settings));
                }
            }
        }
        return findings;
    }

    private static Finding late(String fund, FundPrices prices, MarketHistory market, ScenarioSettings settings) {
        String lag = AdviceText.count(prices.fit().delayDays(), "trading day");
        return new Finding(
                Finding.Kind.LATE_FUND,
                false,
                fund,
                market.date(prices.steps().lastDay(0)),
                market.date(prices.lastDay()),
                false,
                "The price of " + fund + " is late: it follows the market with a lag of " + lag + ".",
                "The backtest deals its switches " + lag + " later, and the scenarios "
                        + (restates(settings)
                                ? "put its moves on the market's own days."
                                : "take its prices as they are."),
                restates(settings)
                        ? "If its dates are those of publication, date each price by the day that it values."
                        : "Set scenarios.fundModel to current.");
    }

    private static Finding gliding(String fund, FundPrices prices, MarketHistory market, ScenarioSettings settings) {
        boolean stated = settings.of(fund).statesShares();
        return new Finding(
                Finding.Kind.GLIDING_FUND,
                false,
                fund,
                market.date(prices.steps().lastDay(0)),
                market.date(prices.lastDay()),
                false,
                fund + " is gliding: it moves like "
                        + AdviceText.mix(prices.fit().today()) + " today, and like "
                        + AdviceText.mix(prices.fit().history()) + " over its history.",
                "The scenarios simulate it "
                        + (stated ? "with its stated shares." : restates(settings) ? "as it is today." : "as it was."),
                stated
                        ? "Keep its shares in scenarios.byFund up to date."
                        : restates(settings)
                                ? "To simulate the mix that it will have, state its glide path in scenarios.byFund."
                                : "Set scenarios.fundModel to current.");
    }

    private static boolean restates(ScenarioSettings settings) {
        return settings.fundModel() == ScenarioSettings.FundModel.CURRENT;
    }
}
