package io.regimewatch.monitor.core;

import io.regimewatch.monitor.core.PendingWork.Mark;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What a market's input has done since the market last settled. It is a view of some of the {@link PendingWork}'s marks. */
record InputHistory(PendingWork work) {

    void noteRedefinition() {
        work.mark(Mark.REDEFINED);
    }

    boolean redefined() {
        return work.has(Mark.REDEFINED);
    }

    /** Notes that an index price has come or gone, and says whether that changes a day which subscribers know. */
    boolean noteIndexPrice(LocalDate date, @Nullable LocalDate lastTradingDay) {
        if (lastTradingDay == null || date.isAfter(lastTradingDay)) {
            return false;
        }
        noteAmendment();
        if (date.isBefore(lastTradingDay.minusDays(ChangeEmitter.NEWS_DAYS))) {
            work.mark(Mark.PAST_AMENDED);
        }
        return true;
    }

    /** Notes that a day which subscribers know has another index price now, or that the price check uses it otherwise. */
    void noteAmendment() {
        work.mark(Mark.INDEX_AMENDED);
    }

    /** Whatever today's rules make of an earlier release's days is a correction of the past. */
    void noteUpgrade(boolean hasDays) {
        work.set(Mark.INDEX_AMENDED, hasDays);
        work.set(Mark.PAST_AMENDED, hasDays);
    }

    boolean amended() {
        return work.has(Mark.INDEX_AMENDED);
    }

    /** Whether what was amended lies too far back for the changes that follow from it to be news. */
    boolean pastAmended() {
        return work.has(Mark.PAST_AMENDED);
    }

    void noteNewDay() {
        work.mark(Mark.DAY_WAITING);
    }

    /** Whether a new trading day has both its prices, and is not computed yet. */
    boolean newDayWaits() {
        return work.has(Mark.DAY_WAITING);
    }

    void noteBackfill() {
        work.mark(Mark.BACKFILL);
    }

    /** Whether new trading days came in one go. */
    boolean backfill() {
        return work.has(Mark.BACKFILL);
    }
}
