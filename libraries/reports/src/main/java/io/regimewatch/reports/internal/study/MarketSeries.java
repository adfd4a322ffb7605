package io.regimewatch.reports.internal.study;

import io.regimewatch.schemas.MarketDay;
import io.regimewatch.studies.portfolio.PriceHistory;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/** A market's days as prices from a start of 1, which is what the studies take. */
public final class MarketSeries {
    private MarketSeries() {}

    /** An index, from the close of the market's first day. */
    public static PriceHistory index(List<MarketDay> days, String name, ToDoubleFunction<MarketDay> logReturn) {
        return of(days, name, day -> logReturn.applyAsDouble(days.get(day)));
    }

    /** The same for any series with a log return for each place among the days. */
    public static PriceHistory of(List<MarketDay> days, String name, IntToDoubleFunction logReturn) {
        NavigableMap<LocalDate, Double> prices = new TreeMap<>();
        double level = 0;
        for (int day = 0; day < days.size(); day++) {
            level += day == 0 ? 0 : logReturn.applyAsDouble(day);
            prices.put(days.get(day).date(), Math.exp(level));
        }
        return new PriceHistory(name, prices);
    }

    /** A fund, on the days on which it has a price; empty if it has no return. */
    public static Optional<PriceHistory> fund(List<MarketDay> days, String name) {
        NavigableMap<LocalDate, Double> prices = new TreeMap<>();
        double level = 0;
        for (int day = 0; day < days.size(); day++) {
            for (MarketDay.FundReturn move : days.get(day).fundReturns()) {
                if (move.fund().equals(name)) {
                    // The price before the market's first day has no date here, so that first move has no start.
                    if (day >= move.days()) {
                        prices.putIfAbsent(days.get(day - move.days()).date(), Math.exp(level));
                        level += move.logReturn();
                    }
                    prices.put(days.get(day).date(), Math.exp(level));
                }
            }
        }
        return prices.isEmpty() ? Optional.empty() : Optional.of(new PriceHistory(name, prices));
    }
}
