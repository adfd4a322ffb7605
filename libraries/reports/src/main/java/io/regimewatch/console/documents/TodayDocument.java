package io.regimewatch.console.documents;

import io.regimewatch.console.tables.StatusWords;
import io.regimewatch.console.tables.Words;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Figure;
import io.regimewatch.presentation.Table;
import io.regimewatch.reports.internal.findings.FindingTables;
import io.regimewatch.reports.internal.signal.AdviceCards;
import io.regimewatch.reports.internal.signal.AdviceLogDocument;
import io.regimewatch.reports.internal.signal.EvidenceWords;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.internal.OvertakenAdvice;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The first screen: where the market stands, and what each fund should do. */
public final class TodayDocument {
    static final String PAST = "How the market got here";

    /** The days of the first page's chart: long enough for a crisis, and short enough to see today's gap. */
    private static final int RECENT_DAYS = 504;

    private static final Block.Terms TERMS = new Block.Terms(List.of(
            new Block.Term(
                    "Turbulent",
                    "In a spell of large price swings, up or down. The regimes call that a stock, bond or"
                            + " joint crisis. It comes early, and is often a false alarm."),
            new Block.Term(
                    "Confirmed",
                    "The price fell below its trend band on a turbulent day, and has not risen above the band"
                            + " since."),
            new Block.Term(
                    "Intensity",
                    "Today's volatility among the last ten years': elevated in the top 10%, high in the top 5%"
                            + " and extreme in the top 1%. Each holds until the volatility is clearly lower."),
            new Block.Term(
                    "Stress level k",
                    "How many times likelier than before a turn for the worse is. Below 2 is normal, from 2"
                            + " elevated, from 4 high and from 10 severe, unless the market sets its own bands."),
            new Block.Term(
                    "Break", "The first day outside calm. Transitions since then are compared with those before."),
            new Block.Term("Strategy", "What a fund's saver does in a stock crisis. " + AdviceCards.strategies()),
            new Block.Term(
                    "Fixed mix",
                    "The fair rival of switching: a constant share in the fund and the rest in the safest,"
                            + " which swings as much."),
            new Block.Term("Worst 5%", "The average of the worst 1 in 20 simulated outcomes, also called CVaR."),
            new Block.Term(
                    "Resamples agree",
                    "The share of resamples of the model in which the same strategy is best. It is no chance"
                            + " of being right.")));

    private TodayDocument() {}

    /** The page, on which a function says where each fund's name leads. */
    public static Document of(MarketView view, LocalDate today, UnaryOperator<String> link) {
        MarketStatus status = view.status();
        // The story ends with the date of its prices; the outlook waits until after the advice.
        List<Figure> figures = StatusWords.figures(status, today).figures();
        int story = 1
                + figures.stream().map(figure -> figure.column().key()).toList().indexOf("date");
        Document.Builder document = view.document(view.name(), today)
                .subtitle(StatusWords.summary(status))
                .add(new Block.Figures(figures.subList(0, story)));
        if (!view.live()) {
            return document.section("Prices so far").add(lastPrices(status)).build();
        }
        document.add(Index.STOCK
                        .signal(view, RECENT_DAYS)
                        .trend(
                                "The last two years of " + view.definition().stock() + ", against the trend band",
                                view.definition().stock(),
                                Index.STOCK.tone))
                .section("What to do today");
        advice(view, link, document);
        document.section("Outlook").add(new Block.Figures(figures.subList(story, figures.size())));
        FindingTables.addSettled(status.findings(), document);
        return document.section(PAST)
                .add(HistoryDocument.index(view, Index.STOCK))
                .add(TERMS)
                .build();
    }

    private static void advice(MarketView view, UnaryOperator<String> link, Document.Builder document) {
        if (view.definition().allFunds().isEmpty()) {
            document.paragraph(
                    "This market has no funds, so there is nothing to advise on. --funds adds them, most conservative"
                            + " first.");
        } else if (view.results().isEmpty()) {
            document.paragraph(
                    "The simulator has not answered yet, which takes a few seconds. If this stays, check that it is"
                            + " running.");
        }
        if (!view.recommendations().isEmpty()) {
            Recommendation first = view.recommendations().get(0);
            // A view of the topics has this among its notices, and one that a program has put together may not.
            OvertakenAdvice.among(view.recommendations(), view.status())
                    .filter(why -> !view.notices().contains(why))
                    .ifPresent(document::notice);
            document.paragraph("As of " + first.date() + ", at k = " + Words.k(first.k()) + ", over "
                            + Words.horizon(first.horizonDays(), view.daysAYear())
                            + ". Switching is insurance against a long fall. Its cost and its worst fall are this"
                            + " market's own record against holding the fund, with one standard error; for a fund that"
                            + " is to be held, they are those of the furthest move.")
                    .add(new Block.Cards(view.recommendations().stream()
                            .map(advice -> card(
                                    advice, link.apply(advice.fund()), standing(view, advice) + rule(view, advice)))
                            .toList()));
        }
        document.items(view.results().stream()
                .filter(result -> result.leftOut() != null)
                .map(result -> result.fund() + " is left out. " + result.leftOut())
                .toList());
    }

    private static String standing(MarketView view, Recommendation advice) {
        return AdviceLogDocument.standing(view.pastAdvice(), advice.fund(), view.lastDate())
                .map(words -> "This advice is " + words + ". ")
                .orElse("");
    }

    /** The strategy and its verdict in a few words, where the figures stand beside it. */
    private static String rule(MarketView view, Recommendation advice) {
        List<ScenarioResult.Outcome> outcomes = view.result(advice.fund()).stream()
                .flatMap(result -> result.levels().stream())
                .flatMap(level -> level.outcomes().stream())
                .filter(outcome -> !outcome.crisisFund().equals(advice.fund()))
                .toList();
        Recommendation.Leave leave = advice.leave();
        String leaving = leave == null ? "" : "Leave " + leave.fund() + ". ";
        if (outcomes.isEmpty()) {
            return leaving + "It has no safer fund that it could move to.";
        }
        return leaving
                + outcomes.stream()
                        .filter(outcome -> outcome.strategy() == advice.strategy())
                        .findFirst()
                        .map(outcome -> "Switch to " + outcome.crisisFund() + " " + AdviceCards.when(advice) + ". ")
                        .orElse("Hold it through a crisis. ")
                + EvidenceWords.verdict(advice.evidence());
    }

    static Block.Card card(Recommendation advice, String link, String text) {
        return AdviceCards.of(advice, link, text);
    }

    private static Table lastPrices(MarketStatus status) {
        Function<String, Optional<MarketStatus.LastPrice>> last = name -> status.lastPrices().stream()
                .filter(price -> price.instrument().equals(name))
                .findAny();
        return Table.of(
                        "last-prices",
                        "The latest price of each instrument",
                        status.definition().instruments())
                .text("instrument", "Instrument", name -> name)
                .date(
                        "date",
                        "Date",
                        name -> last.apply(name)
                                .map(MarketStatus.LastPrice::date)
                                .orElse(null))
                .missingAs("none yet")
                .decimal(
                        "price",
                        "Price",
                        4,
                        name -> last.apply(name)
                                .map(MarketStatus.LastPrice::price)
                                .orElse(null))
                .note("A price sent to the topic must spell its instrument exactly as here.")
                .build();
    }
}
