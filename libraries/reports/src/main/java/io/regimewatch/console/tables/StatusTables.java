package io.regimewatch.console.tables;

import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Table;
import io.regimewatch.reports.internal.signal.AdviceCards;
import io.regimewatch.reports.internal.signal.MarketStory;
import io.regimewatch.schemas.IndexSignal;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Recommendation;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where markets stand and what their funds should do, for a terminal. */
public final class StatusTables {
    private StatusTables() {}

    /** One market, as of now. */
    public static Document of(MarketStatus status, List<Recommendation> recommendations) {
        return of(List.of(status), recommendations);
    }

    /** Some markets, as of now. */
    public static Document of(List<MarketStatus> statuses, List<Recommendation> recommendations) {
        return of(statuses, recommendations, LocalDate.now(ZoneOffset.UTC));
    }

    /**
     * One market in plain words, or several as the table {@code markets}; then the table {@code recommendations}.
     *
     * @param today the date against which prices count as stale
     */
    public static Document of(List<MarketStatus> statuses, List<Recommendation> recommendations, LocalDate today) {
        if (statuses.size() == 1) {
            return one(statuses.get(0), recommendations, today);
        }
        Document.Builder document =
                Document.titled("Markets").add(markets(statuses, today).build());
        if (!recommendations.isEmpty()) {
            document.add(ScenarioTables.recommendations(recommendations));
        }
        return document.build();
    }

    /** The columns of the table {@code markets}, with one row for each. */
    public static Table.Builder<MarketStatus> markets(List<MarketStatus> statuses, LocalDate today) {
        return markets(statuses, today, status -> "");
    }

    /** The same, with each market's name leading somewhere. */
    public static Table.Builder<MarketStatus> markets(
            List<MarketStatus> statuses, LocalDate today, Function<MarketStatus, String> link) {
        Table.Builder<MarketStatus> table = Table.of("markets", "Markets", statuses)
                .text("name", "Market", status -> Words.market(status.definition()))
                .linked(link)
                .peopleOnly()
                .text("market", "", MarketStatus::market)
                .dataOnly()
                .flag("synthetic", "", status -> status.definition().synthetic())
                .dataOnly()
                .text("state", "", status -> Json.name(status.state()))
                .dataOnly()
                .integer("regime", "", MarketStatus::regime)
                .dataOnly()
                .text("regimeName", "", status -> status.regimeName() == null ? null : Json.name(status.regimeName()))
                .dataOnly()
                .text("standing", "Regime", StatusWords::state)
                .toned(StatusWords::tone)
                .peopleOnly()
                .date("since", "Since", MarketStatus::since)
                .text(
                        "confirmed",
                        "Confirmed",
                        status -> status.regime() == null ? null : new MarketStory(status).confirmed())
                .explained("The regime names the turbulent indices. A crisis is confirmed once its fall has lasted.")
                .peopleOnly()
                .text("intensity", "Intensity", status -> intensity(status.stockSignal()))
                .explained("Of stocks: today's volatility against the last ten years'.")
                .peopleOnly()
                .decimal(
                        "k",
                        "k",
                        1,
                        status ->
                                status.stress() == null ? null : status.stress().k())
                .explained("How many times likelier than usual a turn for the worse is.")
                .text(
                        "band",
                        "Band",
                        status -> status.stress() == null
                                ? null
                                : Json.name(status.stress().band()))
                .percent("stockCrisisProbability", "Stocks", 0, MarketStatus::stockCrisisProbability)
                .explained("The chance that stocks are turbulent.")
                .percent("bondCrisisProbability", "Bonds", 0, MarketStatus::bondCrisisProbability)
                .explained("The same for bonds.")
                .decimal(
                        "daysUntilCalm",
                        "Until calm",
                        0,
                        status -> status.daysUntilCalm() == null
                                ? null
                                : status.daysUntilCalm().mean())
                .explained("Expected trading days.")
                .date("date", "", MarketStatus::date)
                .dataOnly()
                .flag("stale", "", status -> Freshness.stale(status, today))
                .dataOnly()
                .text(
                        "prices",
                        "Prices as of",
                        status -> status.date() == null
                                ? null
                                : status.date() + (Freshness.stale(status, today) ? " (stale)" : ""))
                .peopleOnly();
        return withSignalData(table);
    }

    private static Table.Builder<MarketStatus> withSignalData(Table.Builder<MarketStatus> table) {
        return table.flag("stockConfirmed", "", status -> confirmed(status.stockSignal()))
                .dataOnly()
                .flag("bondConfirmed", "", status -> confirmed(status.bondSignal()))
                .dataOnly()
                .text("stockIntensity", "", status -> intensity(status.stockSignal()))
                .dataOnly()
                .text("bondIntensity", "", status -> intensity(status.bondSignal()))
                .dataOnly();
    }

    private static @Nullable Boolean confirmed(@Nullable IndexSignal signal) {
        return signal == null ? null : signal.confirmed();
    }

    private static @Nullable String intensity(@Nullable IndexSignal signal) {
        return signal == null || signal.band() == null ? null : Json.name(signal.band());
    }

    private static Document one(MarketStatus status, List<Recommendation> recommendations, LocalDate today) {
        Document.Builder document = Document.titled(Words.market(status.definition()));
        if (status.definition().synthetic()) {
            document.notice(Words.SYNTHETIC);
        }
        Freshness.warnings(status, today).forEach(document::notice);
        document.paragraph(StatusWords.summary(status)).add(StatusWords.figures(status, today));
        List<String> ladder = status.definition().allFunds();
        List<Recommendation> advice = recommendations.stream()
                .filter(one -> one.market().equals(status.market()) && ladder.contains(one.fund()))
                .sorted(Comparator.comparingInt(one -> ladder.indexOf(one.fund())))
                .toList();
        if (!advice.isEmpty()) {
            Recommendation first = advice.get(0);
            document.section("Recommendations")
                    .paragraph("As of " + first.date() + ", at k = " + Words.k(first.k()) + ", over "
                            + Numbers.count(first.horizonDays(), "trading day")
                            + ". A strategy says what to do " + AdviceCards.when(first) + ". "
                            + AdviceCards.strategies())
                    .add(ScenarioTables.recommendations(advice))
                    .items(advice.stream()
                            .map(one -> one.fund() + ": " + one.summary())
                            .toList());
        }
        return document.build();
    }
}
