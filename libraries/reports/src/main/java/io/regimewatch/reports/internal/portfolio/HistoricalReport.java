package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.presentation.Document;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.reports.internal.study.Tracker;
import io.regimewatch.studies.portfolio.Holding;
import io.regimewatch.studies.portfolio.Portfolio;
import io.regimewatch.studies.portfolio.stress.Episode;
import io.regimewatch.studies.portfolio.stress.Period;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The document of {@code study historical}. */
public final class HistoricalReport {
    private HistoricalReport() {}

    public static Document of(
            StudyInput input, Holdings holdings, Optional<Holdings> benchmark, List<Period> periods, Tracker tracker) {
        List<Holdings> both =
                Stream.concat(Stream.of(holdings), benchmark.stream()).toList();
        Portfolio portfolio = benchmark.map(other -> classed(holdings, other)).orElse(holdings.portfolio());
        Optional<Portfolio> reference =
                benchmark.map(own -> classed(own, holdings)).map(own -> spelledAs(own, portfolio));
        List<EpisodeSections.Trial> trials = tracker.track(
                "Periods",
                periods.size(),
                step -> periods.stream()
                        .map(period -> {
                            History history = History.through(input, both, period);
                            Function<Portfolio, Episode> hold =
                                    held -> Episode.of(held, history.own(), history.filled(), history.fillings());
                            step.run();
                            return new EpisodeSections.Trial(
                                    period.name(), history, hold.apply(portfolio), reference.map(hold));
                        })
                        .toList());
        Document.Builder document = input.document(
                "Historical stress test", "Today's weights, bought at the start of a period and held to its end.");
        HistoryNotes.warn(
                document,
                input,
                trials.stream().map(EpisodeSections.Trial::history).toList());
        new EpisodeSections(holdings, trials).addTo(document);
        return document.build();
    }

    /** A portfolio whose file has no classes takes the other's, for the instruments that both hold. */
    private static Portfolio classed(Holdings own, Holdings other) {
        if (own.classified()) {
            return own.portfolio();
        }
        Map<String, String> classes = other.portfolio().holdings().stream()
                .collect(Collectors.toMap(Holding::instrument, Holding::assetClass));
        return reclassed(own.portfolio(), one -> classes.getOrDefault(one.instrument(), one.assetClass()));
    }

    private static Portfolio spelledAs(Portfolio own, Portfolio other) {
        return reclassed(own, one -> Holdings.spelling(one.assetClass(), other.holdings()));
    }

    private static Portfolio reclassed(Portfolio portfolio, Function<Holding, String> assetClass) {
        return new Portfolio(portfolio.holdings().stream()
                .map(one -> new Holding(one.instrument(), assetClass.apply(one), one.weight()))
                .toList());
    }
}
