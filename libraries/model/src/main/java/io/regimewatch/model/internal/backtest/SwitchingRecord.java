package io.regimewatch.model.internal.backtest;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * What a rule has been worth in one market's own history.
 *
 * @param recent the last {@link SwitchRule#RECENT_YEARS} years on their own, with a mix of their own; the whole record
 *     where that is no longer
 */
public record SwitchingRecord(StrategyRun whole, StrategyRun recent) {
    /** The record from the first day after the warm-up; empty if that leaves too few days. */
    public static Optional<SwitchingRecord> of(
            SwitchRule rule,
            FundMoves fund,
            FundMoves destination,
            FundMoves safest,
            int firstDay,
            List<LocalDate> dates) {
        return rule.walk(fund, destination, safest, firstDay, dates).map(whole -> {
            int recentDay = SwitchRule.firstRecentDay(whole.days(), dates);
            return new SwitchingRecord(
                    whole,
                    recentDay == whole.days().first()
                            ? whole
                            : rule.walk(fund, destination, safest, recentDay, dates)
                                    .orElse(whole));
        });
    }
}
