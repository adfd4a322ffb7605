package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.model.InputException;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.reports.internal.study.Halves;
import io.regimewatch.reports.internal.study.MarketRegimes;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.reports.internal.study.StudyMarket;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.reports.internal.study.Tracker;
import io.regimewatch.studies.portfolio.RegimeHistory;
import io.regimewatch.studies.portfolio.risk.RegimeOutlook;
import io.regimewatch.studies.portfolio.risk.RiskMethod;
import io.regimewatch.studies.portfolio.risk.RiskSettings;
import io.regimewatch.studies.portfolio.risk.RiskStudy;
import io.regimewatch.studies.portfolio.risk.TailRisk;
import io.regimewatch.studies.portfolio.risk.WalkForward;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The document of {@code study risk}.
 *
 * @param k a stress level in place of today's
 */
public record RiskReport(
        StudyInput input,
        Holdings holdings,
        RiskSettings settings,
        @Nullable Double k) {
    public Document document(Estimation estimation, Tracker tracker) {
        Optional<StudyMarket> market = k == null ? input.market() : Optional.of(input.marketFor("--k"));
        History history = History.longest(input, holdings, estimation.factors(), estimation.since());
        RiskStudy study = RiskStudy.of(holdings.portfolio(), history.filled(), estimation.factors(), settings);
        Document.Builder document = input.document(
                "Portfolio risk",
                "Losses over %s at %s, estimated from %s."
                        .formatted(
                                StudyText.days(settings.horizon()),
                                StudyText.share(settings.level()),
                                HistoryNotes.span(history)));
        HistoryNotes.warn(document, input, List.of(history));
        BreachSection breaches = new BreachSection(
                walk(market.map(StudyMarket::regimes), history), settings.level(), market.isPresent());
        breaches.warning().ifPresent(document::notice);
        return tracker.track("Measuring", 3, step -> {
            List<RiskSections.Basis> bases = new ArrayList<>();
            bases.add(new RiskSections.Basis(null, 1, study.overall(input.random("risk"))));
            step.run();
            market.ifPresent(live -> bases.add(givenToday(study, live, history, document)));
            step.run();
            Halves halves = halves(history, bases.get(0).result());
            halves.notice().ifPresent(document::notice);
            new RiskSections(holdings, settings, bases, study.filtered(input.random("filtered"))).addTo(document);
            breaches.addTo(document);
            halves.addTo(document);
            HistoryNotes.filled(document, history);
            return document.build().with(provenance(estimation));
        });
    }

    private Halves halves(History history, RiskStudy.Result whole) {
        Halves halves = new Halves();
        TailRisk risk = whole.byMethod().get(RiskMethod.HISTORICAL);
        List<Sample> both = history.halves().stream()
                .filter(half -> half.own().size() * (1 - settings.level()) >= settings.horizon())
                .map(half -> Sample.of(holdings.portfolio().returnsOver(settings.horizon(), half.filled())))
                .toList();
        return risk == null || both.size() < 2
                ? halves
                : halves.share(
                                "the historical VaR",
                                risk.valueAtRisk(),
                                both.get(0).valueAtRisk(settings.level()),
                                both.get(1).valueAtRisk(settings.level()))
                        .share(
                                "the historical CVaR",
                                risk.conditional(),
                                both.get(0).conditionalValueAtRisk(settings.level()),
                                both.get(1).conditionalValueAtRisk(settings.level()));
    }

    private Provenance provenance(Estimation estimation) {
        return input.provenance()
                .setting("level", settings.level())
                .setting("horizon", settings.horizon())
                .setting("paths", settings.paths())
                .setting("degrees", settings.degrees())
                .setting("factors", String.join(", ", estimation.factors()));
    }

    private WalkForward walk(Optional<MarketRegimes> regimes, History history) {
        List<LocalDate> closes = history.own().closes();
        return WalkForward.of(
                holdings.portfolio(),
                history.own(),
                regimes.map(known -> known.at(closes))
                        .orElseGet(() -> new RegimeHistory(Collections.nCopies(closes.size(), Regime.CALM))),
                regimes.map(MarketRegimes::firstLive).orElse(LocalDate.MIN),
                settings.level());
    }

    private RiskSections.Basis givenToday(
            RiskStudy study, StudyMarket market, History history, Document.Builder document) {
        TransitionMatrix matrix = market.matrix();
        double largest = matrix.largestFeasibleStress();
        if (k != null && !(k > 0 && matrix.isFeasible(k))) {
            throw new InputException("--k is " + k + "; for this market it must be above 0 and at most "
                    + Numbers.brief(Math.floor(10 * largest) / 10, 1));
        }
        double stress = k == null ? Math.min(market.request().k(), largest) : k;
        Regime today = market.today();
        RegimeOutlook outlook =
                RegimeOutlook.of(market.regimes().at(history.own().closes()), today, matrix.stressed(stress));
        if (outlook.borrows()) {
            document.notice(
                    "History has under " + RegimeHistory.FEWEST_DAYS + " days in today's regime, so other days stand in"
                            + " for it: those with the same label for stocks, or else all.");
        }
        return new RiskSections.Basis(today, stress, study.given(outlook, input.random("risk")));
    }
}
