package io.regimewatch.monitor.core;

import io.regimewatch.kit.Publication;
import io.regimewatch.model.market.DayEstimate;
import io.regimewatch.schemas.Cause;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.RegimeName;
import io.regimewatch.schemas.StressChange;
import io.regimewatch.schemas.StressLevel;
import java.time.LocalDate;
import java.util.function.Consumer;

/**
 * Raises the change events. Each starts where the one before ended, so a subscriber that follows them always holds the
 * current regime and band, also after history was corrected.
 */
final class Announcer {
    private final String market;
    private final Journal journal;
    private final Backlog backlog;
    private final Consumer<Publication> out;

    Announcer(String market, Journal journal, Backlog backlog, Consumer<Publication> out) {
        this.market = market;
        this.journal = journal;
        this.backlog = backlog;
        this.out = out;
    }

    /** Announces what a computed day changes, unless subscribers are past its date already. */
    void day(DayEstimate yesterday, DayEstimate today) {
        Journal.Told told = journal.told();
        if (told == null) {
            told = standing(yesterday.date(), yesterday, yesterday.daysInRegime());
        }
        if (today.date().isAfter(told.date())) {
            // If yesterday is not what subscribers were told, and today is like yesterday, history made the change.
            Cause ofRegime = today.regime() == yesterday.regime() ? amendment() : Cause.MARKET;
            Cause ofBand = today.stress().band() == yesterday.stress().band() ? amendment() : Cause.MARKET;
            announce(told, today, ofRegime, ofBand);
            journal.told(standing(today.date(), today, today.daysInRegime()));
        }
    }

    /** Ends a recomputation: announces where the last day differs from what subscribers hold. */
    void close(DayEstimate last) {
        Journal.Told told = journal.told();
        if (told != null) {
            announce(told, last, amendment(), amendment());
        }
        LocalDate date = told != null && told.date().isAfter(last.date()) ? told.date() : last.date();
        journal.told(standing(date, last, last.daysInRegime()));
    }

    private void announce(Journal.Told told, DayEstimate day, Cause ofRegime, Cause ofBand) {
        int regime = day.regime().number();
        StressLevel stress = ModelWords.stress(day);
        if (regime != told.regime()) {
            backlog.mark(Backlog.Mark.REGIME_CHANGED);
            out.accept(Publication.of(new RegimeChange(
                    market,
                    day.date(),
                    journal.nextRegimeChange(),
                    told.regime(),
                    regime,
                    RegimeName.of(told.regime()),
                    RegimeName.of(regime),
                    day.stockCrisisProbability(),
                    day.bondCrisisProbability(),
                    stress.k(),
                    told.daysInRegime(),
                    ofRegime)));
        }
        if (stress.band() != told.band()) {
            backlog.mark(Backlog.Mark.BAND_CHANGED);
            out.accept(Publication.of(new StressChange(
                    market,
                    day.date(),
                    journal.nextStressChange(),
                    told.band(),
                    stress.band(),
                    regime,
                    stress.k(),
                    stress,
                    ofBand)));
        }
    }

    private Cause amendment() {
        return backlog.has(Backlog.Mark.REDEFINED) ? Cause.DEFINITION : Cause.CORRECTION;
    }

    private static Journal.Told standing(LocalDate date, DayEstimate day, int daysInRegime) {
        return new Journal.Told(
                date,
                day.regime().number(),
                daysInRegime,
                ModelWords.stress(day).band());
    }
}
