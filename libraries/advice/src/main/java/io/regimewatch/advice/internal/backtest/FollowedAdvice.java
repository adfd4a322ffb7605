package io.regimewatch.advice.internal.backtest;

import io.regimewatch.model.internal.backtest.Allocation;
import io.regimewatch.model.internal.backtest.FundMoves;
import io.regimewatch.model.internal.backtest.StrategyRun;
import io.regimewatch.model.internal.backtest.WalkedDays;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A market's past advice, and what a saver who did as it said would have had. */
public final class FollowedAdvice {
    private final NavigableMap<LocalDate, Map<String, String>> advice = new TreeMap<>();

    /**
     * Takes one day's advice, which stands until the next.
     *
     * @param destinations for each fund that should be left, where to; every other fund is to be held
     */
    public void add(LocalDate date, Map<String, String> destinations) {
        advice.put(date, Map.copyOf(destinations));
    }

    /** The days on which advice was given. */
    public int count() {
        return advice.size();
    }

    /**
     * Walks a fund's saver, with the market's lag and cost.
     *
     * @param depth the share that moves
     */
    public StrategyRun walk(MarketBacktest market, String fund, String safest, double depth, WalkedDays days) {
        FundMoves own = market.moves(fund);
        int delay = Stream.concat(Stream.of(fund), advice.values().stream().map(day -> day.getOrDefault(fund, fund)))
                .mapToInt(held -> market.moves(held).delay())
                .max()
                .orElse(0);
        int lag = market.trading().lagDays() + delay;
        List<LocalDate> dates = market.dates();
        return StrategyRun.of(
                own,
                market.moves(safest),
                days,
                day -> {
                    Map.Entry<LocalDate, Map<String, String>> standing =
                            day < lag ? null : advice.floorEntry(dates.get(day - lag));
                    String destination =
                            standing == null ? null : standing.getValue().get(fund);
                    return destination == null
                            ? Allocation.home(own)
                            : new Allocation(market.moves(destination), depth);
                },
                market.trading().costBasisPoints() / 10_000);
    }
}
