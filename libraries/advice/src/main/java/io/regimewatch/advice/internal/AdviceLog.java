package io.regimewatch.advice.internal;

import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.Strategy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The changes in a market's advice, and what the funds did after each. */
public final class AdviceLog {
    private AdviceLog() {}

    /**
     * One change of a fund's advice.
     *
     * @param before the advice that it replaced; null for the fund's first
     * @param until the date of the next change; null while it stands
     * @param fundReturn the fund's own return from the date of the advice to {@code until}, or to the last day; null if no day has followed
     * @param otherFund the fund that the advice moved to, or moved back from; null if there is none
     */
    public record Entry(
            Recommendation advice,
            @Nullable Recommendation before,
            @Nullable LocalDate until,
            @Nullable Double fundReturn,
            @Nullable String otherFund,
            @Nullable Double otherReturn) {}

    /** What a saver acts on. "Move back" and the "stay" that follows it are one position. */
    public record Position(Strategy strategy, String holdFund, double depth) {
        public static Position of(Recommendation advice) {
            Recommendation.Rule rule = advice.rule();
            return new Position(
                    advice.strategy(),
                    advice.holdFund(),
                    rule == null || advice.action() != Recommendation.Action.MOVE ? 1 : rule.depth());
        }
    }

    /**
     * The changes among some recommendations, oldest first. What-ifs are passed over.
     *
     * @param published one market's recommendations, in the order in which they were published
     */
    public static List<Entry> of(List<Recommendation> published, List<MarketDay> days) {
        List<Entry> entries = new ArrayList<>();
        Map<String, Integer> standing = new HashMap<>();
        Map<String, Recommendation> latest = new HashMap<>();
        for (Recommendation advice : published) {
            if (advice.whatIf()) {
                continue;
            }
            Recommendation before = latest.put(advice.fund(), advice);
            if (before == null || !Position.of(before).equals(Position.of(advice))) {
                Integer ended = standing.put(advice.fund(), entries.size());
                if (ended != null) {
                    entries.set(
                            ended,
                            entry(
                                    entries.get(ended).advice(),
                                    entries.get(ended).before(),
                                    advice.date(),
                                    days));
                }
                entries.add(entry(advice, before, null, days));
            }
        }
        return entries;
    }

    /** The date since which a fund has been told to be where it is now, whatever the strategy behind that. */
    public static Optional<LocalDate> since(List<Recommendation> published, String fund) {
        Recommendation first = null;
        for (Recommendation advice : published) {
            if (!advice.whatIf()
                    && advice.fund().equals(fund)
                    && (first == null || !samePlace(Position.of(first), Position.of(advice)))) {
                first = advice;
            }
        }
        return Optional.ofNullable(first).map(Recommendation::date);
    }

    private static boolean samePlace(Position one, Position other) {
        return one.holdFund().equals(other.holdFund()) && one.depth() == other.depth();
    }

    private static Entry entry(
            Recommendation advice, @Nullable Recommendation before, @Nullable LocalDate until, List<MarketDay> days) {
        List<MarketDay> after = days.stream()
                .filter(day -> day.date().isAfter(advice.date())
                        && (until == null || !day.date().isAfter(until)))
                .toList();
        String other = Stream.of(advice, Objects.requireNonNullElse(before, advice))
                .map(Recommendation::holdFund)
                .filter(fund -> !fund.equals(advice.fund()))
                .findFirst()
                .orElse(null);
        return new Entry(
                advice, before, until, gain(advice.fund(), after), other, other == null ? null : gain(other, after));
    }

    private static @Nullable Double gain(String fund, List<MarketDay> days) {
        DoubleSummaryStatistics moves = days.stream()
                .flatMap(day -> day.fundReturns().stream())
                .filter(move -> move.fund().equals(fund))
                .mapToDouble(MarketDay.FundReturn::logReturn)
                .summaryStatistics();
        return moves.getCount() == 0 ? null : Math.expm1(moves.getSum());
    }
}
