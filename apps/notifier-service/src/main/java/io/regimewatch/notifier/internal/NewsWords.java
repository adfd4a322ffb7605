package io.regimewatch.notifier.internal;

import io.regimewatch.advice.internal.AdviceText;
import io.regimewatch.console.tables.Words;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.reports.internal.signal.EvidenceWords;
import io.regimewatch.schemas.Cause;
import io.regimewatch.schemas.FeedStatus;
import io.regimewatch.schemas.Finding;
import io.regimewatch.schemas.IndexSignal;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.SignalChange;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Events in the words of a message. None says that switching earns more unless the record shows it. */
final class NewsWords {
    private NewsWords() {}

    static MarketNews.Piece regime(RegimeChange change) {
        String now = switch (change.toName()) {
            case CALM -> "stocks and bonds are calm";
            case STOCK_CRISIS -> "stocks are turbulent";
            case BOND_CRISIS -> "bonds are turbulent";
            default -> "stocks and bonds are turbulent";
        };
        Regime from = Regime.of(change.from());
        Regime to = Regime.of(change.to());
        boolean worse = (to.stockCrisis() && !from.stockCrisis()) || (to.bondCrisis() && !from.bondCrisis());
        return new MarketNews.Piece(
                Message.Kind.REGIME_CHANGE,
                now,
                opening(change.cause(), change.date()) + " the regime changed from "
                        + Words.regime(change.from()).toLowerCase(Locale.ROOT) + " to "
                        + Words.regime(change.to()).toLowerCase(Locale.ROOT) + ": " + now
                        + ". The chance of turbulence is " + Words.chance(change.stockCrisisProbability())
                        + " for stocks and " + Words.chance(change.bondCrisisProbability())
                        + " for bonds, and the stress level k is " + Words.k(change.k()) + "."
                        + (worse ? " Turbulence is an early sign, and often a false one." : ""));
    }

    /** Empty for a change of intensity that does not reach the extreme. */
    static Optional<MarketNews.Piece> signal(SignalChange change) {
        String index = Json.name(change.index());
        String opening = opening(change.cause(), change.date());
        Double gap = change.signal().gap();
        Double volatility = change.signal().volatility();
        String place = gap == null
                ? ""
                : ", at " + Numbers.percent(Math.abs(gap), 1) + (gap < 0 ? " below" : " above") + " its 200-day mean";
        return switch (change.kind()) {
            case CONFIRMED ->
                Optional.of(new MarketNews.Piece(
                        Message.Kind.CRISIS_CONFIRMED,
                        index + " crisis confirmed",
                        opening + " a " + index
                                + " crisis was confirmed: the index is turbulent and has fallen below its trend band"
                                + place + "."));
            case OVER ->
                Optional.of(new MarketNews.Piece(
                        Message.Kind.CRISIS_OVER,
                        index + " crisis over",
                        opening + " the confirmed " + index + " crisis ended" + place + "."));
            default ->
                change.to() != IndexSignal.Intensity.EXTREME
                        ? Optional.empty()
                        : Optional.of(new MarketNews.Piece(
                                Message.Kind.EXTREME_INTENSITY,
                                "extreme intensity",
                                opening + " the " + index + " index's intensity became extreme: its volatility"
                                        + (volatility == null ? "" : ", " + Numbers.percent(volatility, 0) + " a year,")
                                        + " is in the top 1% of the last ten years. That is in itself no"
                                        + " signal to sell."));
        };
    }

    static MarketNews.Piece changed(List<Recommendation> changed) {
        boolean moves = changed.stream().anyMatch(one -> one.action() == Recommendation.Action.MOVE);
        boolean returns = changed.stream().anyMatch(one -> one.action() == Recommendation.Action.MOVE_BACK);
        return new MarketNews.Piece(
                Message.Kind.ADVICE_CHANGED,
                moves ? "advice to move" : returns ? "advice to move back" : "new strategy, no move today",
                "The advice has changed for "
                        + changed.stream().map(Recommendation::fund).collect(Collectors.joining(", ")) + "."
                        + changed.stream()
                                .map(Recommendation::leave)
                                .filter(Objects::nonNull)
                                .map(leave -> " " + leave.reason())
                                .findFirst()
                                .orElse(""));
    }

    static Message.FundAdvice advice(Recommendation advice, boolean changed) {
        String text = advice.fund() + ": " + Words.action(advice) + " (" + (changed ? "new on " : "as of ")
                + advice.date() + "; strategy " + Words.strategy(advice.strategy())
                + (AdviceText.isTossUp(advice.confidence()) ? "; a toss-up" : "") + ").";
        return new Message.FundAdvice(
                advice.fund(),
                advice.date(),
                advice.strategy(),
                advice.action(),
                advice.holdFund(),
                changed,
                text,
                EvidenceWords.brief(advice.evidence()));
    }

    /** The serious doubts and the skipped last prices, each under a key that lasts as long as it does. */
    static Map<String, MarketNews.Piece> doubts(MarketStatus status) {
        Map<String, MarketNews.Piece> doubts = new TreeMap<>();
        for (Finding finding : status.seriousFindings()) {
            doubts.put(
                    Json.name(finding.kind()) + "/" + finding.instrument(),
                    new MarketNews.Piece(Message.Kind.DOUBTFUL_PRICES, "doubtful prices", finding.text()));
        }
        status.lastPrices().stream()
                .filter(MarketStatus.LastPrice::suspect)
                .forEach(last -> doubts.putIfAbsent(
                        Json.name(Finding.Kind.DOUBTFUL_PRICE) + "/" + last.instrument(),
                        new MarketNews.Piece(
                                Message.Kind.DOUBTFUL_PRICES,
                                "doubtful prices",
                                "The price of " + last.instrument() + " on " + last.date()
                                        + " is suspect, and was skipped. Check it against its source.")));
        return doubts;
    }

    static Map<String, MarketNews.Piece> feeds(List<FeedStatus> problems) {
        Map<String, MarketNews.Piece> pieces = new TreeMap<>();
        problems.forEach(feed -> pieces.put(
                feed.feed() + "/" + feed.since(),
                new MarketNews.Piece(Message.Kind.FEED_PROBLEM, "a feed is failing", feed.text())));
        return pieces;
    }

    static MarketNews.Piece late(MarketStatus status) {
        MarketStatus.NextPrices next = status.nextPrices();
        return new MarketNews.Piece(
                Message.Kind.LATE_PRICES,
                "prices are late",
                "The last day with both index prices is " + status.date() + "."
                        + (next == null
                                ? ""
                                : " Those of " + next.date() + " were due by "
                                        + next.due().toString().substring(0, 16).replace('T', ' ') + " UTC.")
                        + " The regime and the advice describe that last day.");
    }

    /** What must stand before any advice; null if nothing is in doubt. */
    static @Nullable String caution(MarketStatus status) {
        return status.seriousFindings().isEmpty()
                ? null
                : "Read this before you act: "
                        + status.seriousFindings().stream()
                                .map(Finding::message)
                                .collect(Collectors.joining(" "));
    }

    private static String opening(Cause cause, LocalDate date) {
        return (cause == Cause.CORRECTION ? "With corrected prices, on " : "On ") + date;
    }
}
