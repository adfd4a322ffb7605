package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Table;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.studies.portfolio.Filling;
import io.regimewatch.studies.portfolio.ReturnTable;
import java.util.List;
import java.util.stream.Collectors;

/** What a reader must know about the returns behind a result. */
final class HistoryNotes {

    private static final double POOR_FIT = 0.5;

    private HistoryNotes() {}

    /** Such as {@code 3,129 trading days from 2014-01-02 to 2025-12-31}. */
    static String span(History history) {
        return StudyText.days(history.own().size()) + " from " + history.own().start() + " to "
                + history.own().end();
    }

    /** Adds the warnings: doubtful prices, and proxies that fit badly. */
    static void warn(Document.Builder document, StudyInput input, List<History> histories) {
        input.prices()
                .doubts(
                        histories.stream().flatMap(History::instruments).toList(),
                        (first, last) -> histories.stream()
                                .anyMatch(
                                        history -> !last.isBefore(history.own().start())
                                                && !first.isAfter(history.own().end())))
                .forEach(document::notice);
        histories.stream()
                .flatMap(history -> history.fillings().stream())
                .filter(filling -> filling.fit().rSquared() < POOR_FIT)
                .map(HistoryNotes::poorFit)
                .distinct()
                .forEach(document::notice);
    }

    /** Adds the section on what was filled in, if anything was. */
    static void filled(Document.Builder document, History history) {
        document.section("Filled history");
        if (!history.cash().isEmpty()) {
            document.paragraph(
                    "Taken as cash, with no prices and no return: " + String.join(", ", history.cash()) + ".");
        }
        if (history.fillings().isEmpty()) {
            return;
        }
        ReturnTable own = history.own();
        document.add(Table.of("filled", "Holdings filled from a proxy", history.fillings())
                .text("instrument", "Holding", Filling::instrument)
                .percent(
                        "filledShare", "Days filled", 0, one -> (double) own.missingDays(one.instrument()) / own.size())
                .text("proxies", "Proxy", one -> String.join(", ", one.proxies()))
                .text(
                        "betas",
                        "Beta",
                        one -> one.fit().betas().stream()
                                .map(beta -> Numbers.decimal(beta, 3))
                                .collect(Collectors.joining(", ")))
                .percent("intercept", "Intercept a day", 4, one -> one.fit().intercept())
                .decimal("rSquared", "R²", 2, one -> one.fit().rSquared())
                .explained("The share of the holding's own variance that its proxy explains.")
                .integer("ownDays", "Own days", one -> one.fit().ownDays())
                .explained("The daily returns from which the beta was estimated.")
                .build());
    }

    private static String poorFit(Filling filling) {
        return "%s is filled from %s, which explains only %s of its variance. A closer proxy would be safer."
                .formatted(
                        filling.instrument(),
                        String.join(" and ", filling.proxies()),
                        Numbers.percent(filling.fit().rSquared(), 0));
    }
}
