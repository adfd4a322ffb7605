package io.regimewatch.monitor.core;

import io.regimewatch.kit.Publication;
import io.regimewatch.model.market.DayEstimate;
import io.regimewatch.schemas.Cause;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.RegimeName;
import io.regimewatch.schemas.StressChange;
import io.regimewatch.schemas.StressLevel;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * Raises the change events. Each starts where the one before ended, so a subscriber that follows them always holds the
 * current regime and band, also after history was corrected.
 */
final class ChangeEmitter {
    /** A change is news for this many calendar days, counted back from the market's newest day. */
    static final int NEWS_DAYS = 14;

    private final String market;
    private final PublishedState published;
    private final PendingWork work;
    private final Consumer<Publication> out;
    private LocalDate newsFrom = LocalDate.MAX;

    ChangeEmitter(String market, PublishedState published, PendingWork work, Consumer<Publication> out) {
        this.market = market;
        this.published = published;
        this.work = work;
        this.out = out;
    }

    /** Starts a computation, once the prices are checked. A market that had no day before it has no news. */
    void begin(MarketDefinition definition, List<MarketStatus.LastPrice> lastPrices) {
        if (published.lastTradingDay() != null) {
            newsFrom = lastPrices.stream()
                    .filter(last -> last.instrument().equals(definition.stock())
                            || last.instrument().equals(definition.bond()))
                    .map(last -> last.date().minusDays(NEWS_DAYS))
                    .min(Comparator.naturalOrder())
                    .orElse(LocalDate.MAX);
        }
    }

    /** Announces what a computed day changes, unless subscribers are past its date already. */
    void day(DayEstimate yesterday, DayEstimate today) {
        PublishedState.LastAnnounced announced = published.announced();
        if (announced == null) {
            announced = standing(yesterday.date(), yesterday, yesterday.daysInRegime());
        }
        if (today.date().isAfter(announced.date())) {
            // If yesterday is not what subscribers were told, and today is like yesterday, history made the change.
            Cause ofRegime = today.regime() == yesterday.regime() ? amendment() : Cause.MARKET;
            Cause ofBand = today.stress().band() == yesterday.stress().band() ? amendment() : Cause.MARKET;
            announce(announced, today, ofRegime, ofBand);
            published.announced(standing(today.date(), today, today.daysInRegime()));
        }
    }

    /** Ends a recomputation: announces where the last day differs from what subscribers hold. */
    void close(DayEstimate last) {
        PublishedState.LastAnnounced announced = published.announced();
        if (announced != null) {
            announce(announced, last, amendment(), amendment());
        }
        // The date goes back if the last days were withdrawn, so that the days which take their place are weighed.
        published.announced(standing(last.date(), last, last.daysInRegime()));
    }

    private void announce(PublishedState.LastAnnounced announced, DayEstimate day, Cause ofRegime, Cause ofBand) {
        int regime = day.regime().number();
        StressLevel stress = ContractMapper.stress(day);
        if (regime != announced.regime()) {
            work.reasons().noteRegimeChange();
            out.accept(Publication.of(new RegimeChange(
                    market,
                    day.date(),
                    published.nextRegimeChange(),
                    announced.regime(),
                    regime,
                    RegimeName.of(announced.regime()),
                    RegimeName.of(regime),
                    day.stockCrisisProbability(),
                    day.bondCrisisProbability(),
                    stress.k(),
                    announced.daysInRegime(),
                    ofRegime,
                    isHistory(day.date(), ofRegime))));
        }
        if (stress.band() != announced.band()) {
            work.reasons().noteStressChange();
            out.accept(Publication.of(new StressChange(
                    market,
                    day.date(),
                    published.nextStressChange(),
                    announced.band(),
                    stress.band(),
                    regime,
                    stress.k(),
                    stress,
                    ofBand,
                    isHistory(day.date(), ofBand))));
        }
    }

    boolean isHistory(LocalDate date, Cause cause) {
        return date.isBefore(newsFrom)
                || cause == Cause.DEFINITION
                || (cause == Cause.CORRECTION && work.input().pastAmended());
    }

    Cause amendment() {
        return work.input().redefined() ? Cause.DEFINITION : Cause.CORRECTION;
    }

    private static PublishedState.LastAnnounced standing(LocalDate date, DayEstimate day, int daysInRegime) {
        return new PublishedState.LastAnnounced(
                date,
                day.regime().number(),
                daysInRegime,
                ContractMapper.stress(day).band());
    }
}
