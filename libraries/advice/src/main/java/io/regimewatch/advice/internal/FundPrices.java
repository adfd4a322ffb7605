package io.regimewatch.advice.internal;

import io.regimewatch.model.internal.fund.FundFit;
import io.regimewatch.model.internal.fund.FundSteps;
import io.regimewatch.model.internal.fund.IndexReturns;
import io.regimewatch.model.internal.fund.PriceStop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fund's own prices, and what they say about it.
 *
 * @param steps its returns, without a frozen stretch at their end
 * @param stop absent while its prices go on
 */
record FundPrices(FundSteps steps, FundFit fit, @Nullable PriceStop stop) {

    /**
     * Reads a fund that has a return.
     *
     * @param due the last day on which any of the market's funds has a price
     * @param fewest the returns that must be left for a frozen stretch to be cut off
     */
    static FundPrices of(FundSteps all, IndexReturns indices, int due, int fewest) {
        PriceStop stop = PriceStop.of(all, due).orElse(null);
        // Taken for returns, a frozen price would make the fund look safer with every day.
        FundSteps moving = stop == null ? all : all.upTo(stop.lastMove());
        FundSteps steps = moving.size() < fewest ? all : moving;
        return new FundPrices(steps, FundFit.of(steps.joiningStalePrices(), indices), stop);
    }

    /** The last day on which any of some funds has a return. A fund is not late for a price that none has. */
    static int due(List<FundSteps> funds) {
        return funds.stream()
                .filter(steps -> steps.size() > 0)
                .mapToInt(steps -> steps.lastDay(steps.size() - 1))
                .max()
                .orElse(0);
    }

    int lastDay() {
        return steps.lastDay(steps.size() - 1);
    }
}
