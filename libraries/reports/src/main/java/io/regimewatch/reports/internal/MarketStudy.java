package io.regimewatch.reports.internal;

import io.regimewatch.console.documents.MarketView;
import io.regimewatch.model.InputException;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.reports.internal.pension.DominanceReport;
import io.regimewatch.reports.internal.pension.TailsReport;
import io.regimewatch.reports.internal.portfolio.FundEpisodesReport;
import io.regimewatch.reports.internal.portfolio.FundRiskReport;
import io.regimewatch.reports.internal.study.MarketRegimes;
import io.regimewatch.reports.internal.study.MarketSeries;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.reports.internal.study.StudyPrices;
import io.regimewatch.reports.internal.study.Tracker;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.studies.portfolio.PriceHistory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The studies that need only a market's own days, as the console and the report show them. */
public enum MarketStudy {
    RISK("Value at risk"),
    EPISODES("Past crises"),
    TAILS("Tails"),
    DOMINANCE("Dominance");

    /** The work on dominance grows with the square of the funds, and a reader waits for it. */
    private static final int MOST_FUNDS = 12;

    private static final int RESAMPLES = 200;

    private final String title;

    MarketStudy(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The study of a live market. Where its history is too short, the document says so. */
    public Document of(MarketView view, Workers workers) {
        Document.Builder document = Document.titled(title);
        List<PriceHistory> indices = List.of(
                MarketSeries.index(view.days(), view.definition().stock(), MarketDay::stockReturn),
                MarketSeries.index(view.days(), view.definition().bond(), MarketDay::bondReturn));
        List<PriceHistory> funds = funds(view, document);
        Map<String, PriceHistory> all = new LinkedHashMap<>();
        Stream.concat(funds.stream(), indices.stream()).forEach(one -> all.put(one.instrument(), one));
        List<PriceHistory> compared = funds.size() < 2 ? List.copyOf(all.values()) : funds;
        MarketRegimes regimes = new MarketRegimes(view.days());
        long seed = view.definition().settings().scenarios().seed();
        StudyInput input = new StudyInput(
                new StudyPrices(
                        List.copyOf(all.keySet()),
                        name -> Optional.ofNullable(all.get(name)),
                        List.of(),
                        view.lastDate()),
                Optional.empty(),
                indices.stream().map(PriceHistory::instrument).toList(),
                seed,
                view.definition().synthetic(),
                Provenance.of("", ""));
        try {
            Document study = switch (this) {
                case RISK -> FundRiskReport.of(input, List.copyOf(all.keySet()), regimes);
                case EPISODES -> FundEpisodesReport.of(input, List.copyOf(all.keySet()), regimes);
                case TAILS -> TailsReport.of(compared, workers, Tracker.NONE);
                case DOMINANCE ->
                    DominanceReport.of(
                                    compared,
                                    Optional.of(regimes),
                                    new DominanceReport.Settings(false, RESAMPLES, seed),
                                    workers,
                                    Tracker.NONE)
                            .document(true);
            };
            document.paragraph(study.subtitle() + ", up to " + view.lastDate() + ".")
                    .sections(study.sections());
        } catch (InputException tooShort) {
            document.paragraph("This study cannot be made: " + tooShort.getMessage() + ".");
        }
        return document.build();
    }

    private static List<PriceHistory> funds(MarketView view, Document.Builder document) {
        List<String> names = view.definition().allFunds();
        if (names.size() > MOST_FUNDS) {
            document.notice("Only the first " + MOST_FUNDS + " of the " + names.size()
                    + " funds are shown; 'regimewatch study' takes the others.");
        }
        List<PriceHistory> funds = new ArrayList<>();
        names.stream()
                .limit(MOST_FUNDS)
                .forEach(name -> MarketSeries.fund(view.days(), name)
                        .ifPresentOrElse(
                                funds::add, () -> document.notice(name + " has no returns, so it is left out.")));
        return funds;
    }
}
