package io.regimewatch.model.internal.backtest;

import io.regimewatch.model.scenario.Trading;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * Moves a share of the money to another fund while an alarm is on. Where a fund's price reflects the market of days
 * before, the switch waits so many days more: a deal at an earlier price would be one from before the alarm.
 *
 * @param alarm whether it was on at a day's close, as known then
 * @param depth the share that moves
 */
public record SwitchRule(IntPredicate alarm, double depth, Trading trading) {
    /** The span of a record's recent part. */
    public static final int RECENT_YEARS = 15;

    /** Walks some days. The destination may be the fund itself, which is to hold. */
    public StrategyRun walk(FundMoves fund, FundMoves destination, FundMoves safest, WalkedDays days) {
        int lag = trading.lagDays() + Math.max(fund.delay(), destination.delay());
        Allocation home = Allocation.home(fund);
        Allocation away = destination.equals(fund) ? home : new Allocation(destination, depth);
        return StrategyRun.of(
                fund,
                safest,
                days,
                day -> day >= lag && alarm.test(day - lag) ? away : home,
                trading.costBasisPoints() / 10_000);
    }

    /**
     * Walks every day from one on that the three funds allow; empty if those are fewer than {@link WalkedDays#FEWEST}.
     *
     * @param dates each market day's
     */
    public Optional<StrategyRun> walk(
            FundMoves fund, FundMoves destination, FundMoves safest, int firstDay, List<LocalDate> dates) {
        return WalkedDays.of(fund, List.of(destination, safest), firstDay, dates)
                .map(days -> walk(fund, destination, safest, days));
    }

    /** The first day of the last {@link #RECENT_YEARS} years of a walk; its own first day if it is shorter. */
    public static int firstRecentDay(WalkedDays days, List<LocalDate> dates) {
        LocalDate start = dates.get(days.last()).minusYears(RECENT_YEARS);
        int day = days.first();
        while (!dates.get(day).isAfter(start)) {
            day++;
        }
        return day;
    }
}
