package io.regimewatch.console.documents;

import io.regimewatch.console.tables.Freshness;
import io.regimewatch.console.tables.Words;
import io.regimewatch.model.internal.calendar.YearLength;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.presentation.Document;
import io.regimewatch.schemas.FeedStatus;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.StressChange;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * All that is known of one market at one moment.
 *
 * @param days in order of date
 * @param results with {@code recommendations}, in the order of the market's funds
 * @param notices what every page of the market must tell its reader, such as that the advice is out of date
 * @param pastAdvice every recommendation that was published, in order; empty for a replay
 * @param feedProblems the feeds whose prices do not come in
 */
public record MarketView(
        MarketStatus status,
        List<MarketDay> days,
        List<RegimeChange> regimeChanges,
        List<StressChange> stressChanges,
        List<ScenarioResult> results,
        List<Recommendation> recommendations,
        List<String> notices,
        List<Recommendation> pastAdvice,
        List<FeedStatus> feedProblems) {

    /** A view with no notices. */
    public MarketView(
            MarketStatus status,
            List<MarketDay> days,
            List<RegimeChange> regimeChanges,
            List<StressChange> stressChanges,
            List<ScenarioResult> results,
            List<Recommendation> recommendations) {
        this(status, days, regimeChanges, stressChanges, results, recommendations, List.of(), List.of(), List.of());
    }

    public MarketDefinition definition() {
        return status.definition();
    }

    /** Whether the market has a regime, and days to show. */
    public boolean live() {
        return status.regime() != null && !days.isEmpty();
    }

    /** A document that starts with what a reader must know of this market's prices. */
    public Document.Builder document(String title, LocalDate today) {
        Document.Builder document = Document.titled(title);
        if (definition().synthetic()) {
            document.notice(Words.SYNTHETIC);
        }
        Freshness.warnings(status, today).forEach(document::notice);
        notices.forEach(document::notice);
        feedProblems.forEach(feed -> document.notice(feed.text()));
        return document;
    }

    String name() {
        return Words.market(definition());
    }

    Optional<ScenarioResult> result(String fund) {
        return results.stream().filter(result -> result.fund().equals(fund)).findAny();
    }

    Optional<Recommendation> recommendation(String fund) {
        return recommendations.stream()
                .filter(advice -> advice.fund().equals(fund))
                .findAny();
    }

    List<LocalDate> dates() {
        return days.stream().map(MarketDay::date).toList();
    }

    /** The trading days that make a year in this market, by the calendar. */
    public double daysAYear() {
        return YearLength.of(dates()).days();
    }

    List<Regime> regimes() {
        return days.stream().map(day -> Regime.of(day.regime())).toList();
    }

    /** The place of the first day after the warm-up. */
    int firstLiveDay() {
        return (int) days.stream().takeWhile(MarketDay::warmUp).count();
    }

    double[] returns(ToDoubleFunction<MarketDay> index) {
        return days.stream().mapToDouble(index).toArray();
    }

    /** A fund's log return on each day, NaN where it has none. */
    double[] returns(String fund) {
        return returns(day -> {
            for (MarketDay.FundReturn one : day.fundReturns()) {
                if (one.fund().equals(fund)) {
                    return one.logReturn();
                }
            }
            return Double.NaN;
        });
    }

    /** The last trading day of a live market. */
    public LocalDate lastDate() {
        return days.get(days.size() - 1).date();
    }
}
