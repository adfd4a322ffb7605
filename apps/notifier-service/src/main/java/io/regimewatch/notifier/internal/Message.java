package io.regimewatch.notifier.internal;

import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.Strategy;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One day's news in one market, in plain words. It is stored as it is, and is the "data" of a JSON webhook, which
 * {@code webhook.schema.json} promises to other programs.
 *
 * @param id the same for every attempt and every receiver
 * @param time when it was written
 * @param date the trading day that it is about
 * @param title one line that can stand alone
 * @param advice the standing advice for each fund
 * @param adviceNote why there is no advice, or why it must not be acted on
 * @param link the market's page
 */
public record Message(
        String id,
        Instant time,
        String market,
        boolean synthetic,
        LocalDate date,
        String title,
        List<Item> news,
        List<FundAdvice> advice,
        @Nullable String adviceNote,
        @Nullable String link) {

    /** What a message can tell of. */
    public enum Kind {
        REGIME_CHANGE,
        CRISIS_CONFIRMED,
        CRISIS_OVER,
        EXTREME_INTENSITY,
        ADVICE_CHANGED,
        DOUBTFUL_PRICES,
        LATE_PRICES,
        FEED_PROBLEM,
        TEST
    }

    /** One thing that has happened, as a sentence or two. */
    public record Item(Kind kind, String text) {}

    /**
     * What to do with one fund.
     *
     * @param date that of the recommendation
     * @param changed whether it differs from what was last told
     * @param evidence the market's own record of switching, in a line
     */
    public record FundAdvice(
            String fund,
            LocalDate date,
            Strategy strategy,
            Recommendation.Action action,
            String holdFund,
            boolean changed,
            String text,
            String evidence) {}

    /** A message that proves the way to a receiver. */
    public static Message test(Instant now, @Nullable String link) {
        return new Message(
                "msg_test_" + UUID.randomUUID().toString().replace("-", ""),
                now,
                "test",
                true,
                LocalDate.ofInstant(now, ZoneOffset.UTC),
                "Test message from Regimewatch",
                List.of(new Item(
                        Kind.TEST, "This is a test. Nothing has happened in any market, and there is nothing to do.")),
                List.of(),
                null,
                link);
    }

    /** The body, a paragraph at a time, without the title and the link. */
    List<String> paragraphs() {
        List<String> lines = new ArrayList<>(news.stream().map(Item::text).toList());
        if (adviceNote != null) {
            lines.add(adviceNote);
        }
        advice.forEach(fund -> lines.add(fund.text() + " " + fund.evidence()));
        return lines;
    }
}
