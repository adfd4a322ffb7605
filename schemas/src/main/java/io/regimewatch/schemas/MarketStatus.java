package io.regimewatch.schemas;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a market stands: a function of its definition and its set of prices, whatever their order of arrival. The
 * fields from {@code regime} to {@code stress} are absent until the state is {@code live}. Rows, columns and lists of
 * four follow the regimes' numbers.
 *
 * @param market the market's name
 * @param state how far the market has come
 * @param date the last trading day
 * @param tradingDays the trading days so far that have a return
 * @param warmUpDaysLeft the trading days still needed before the first regime
 * @param regime 1 calm, 2 stock crisis, 3 bond crisis, 4 joint crisis
 * @param regimeName the regime's name
 * @param since the first day of the current regime
 * @param daysInRegime the trading days in a row in this regime, today included
 * @param stockCrisisProbability the chance that stocks are in crisis, given the prices so far
 * @param bondCrisisProbability the same for bonds
 * @param regimeProbabilities the chance of each regime
 * @param counts transitions in the rolling window, without the prior
 * @param matrix the daily chance of going from each regime (a row) to each (a column)
 * @param matrixLow the lower end of each cell's 90% credible interval
 * @param matrixHigh the upper end of that interval
 * @param steadyState the long-run share of days in each regime
 * @param passageTimes mean first passage times in trading days; null for never
 * @param daysUntilCalm absent in regime 1, and where calm is never reached
 * @param openBreak absent while no break is open
 * @param stress the stress level with the estimates behind it
 * @param lastPrices the latest price of each instrument that has one
 * @param definition the definition in force, with every setting
 * @param stockSignal whether a stock crisis is confirmed, and how intense today is; absent until the state is live
 * @param bondSignal the same for bonds
 * @param findings what is doubtful in the market's set-up and prices today, and the latest wrong prices, steps and gaps
 * @param nextPrices which prices are awaited, and by when; absent before the first trading day, and in release 0.1.0
 */
public record MarketStatus(
        String market,
        State state,
        @Nullable LocalDate date,
        int tradingDays,
        int warmUpDaysLeft,
        @Nullable Integer regime,
        @Nullable RegimeName regimeName,
        @Nullable LocalDate since,
        @Nullable Integer daysInRegime,
        @Nullable Double stockCrisisProbability,
        @Nullable Double bondCrisisProbability,
        @Nullable List<Double> regimeProbabilities,
        @Nullable List<List<Double>> counts,
        @Nullable List<List<Double>> matrix,
        @Nullable List<List<Double>> matrixLow,
        @Nullable List<List<Double>> matrixHigh,
        @Nullable List<Double> steadyState,
        @Nullable List<List<@Nullable Double>> passageTimes,
        @Nullable DaysUntilCalm daysUntilCalm,
        @Nullable OpenBreak openBreak,
        @Nullable StressLevel stress,
        List<LastPrice> lastPrices,
        MarketDefinition definition,
        @Nullable IndexSignal stockSignal,
        @Nullable IndexSignal bondSignal,
        List<Finding> findings,
        @Nullable NextPrices nextPrices)
        implements Event {
    /** A long weekend with a holiday on each side leaves prices five days old. */
    private static final int LATE_WITHOUT_CALENDAR_DAYS = 6;

    public MarketStatus {
        findings = findings == null ? List.of() : List.copyOf(findings);
    }

    /** A status without signals or findings. */
    public MarketStatus(
            String market,
            State state,
            @Nullable LocalDate date,
            int tradingDays,
            int warmUpDaysLeft,
            @Nullable Integer regime,
            @Nullable RegimeName regimeName,
            @Nullable LocalDate since,
            @Nullable Integer daysInRegime,
            @Nullable Double stockCrisisProbability,
            @Nullable Double bondCrisisProbability,
            @Nullable List<Double> regimeProbabilities,
            @Nullable List<List<Double>> counts,
            @Nullable List<List<Double>> matrix,
            @Nullable List<List<Double>> matrixLow,
            @Nullable List<List<Double>> matrixHigh,
            @Nullable List<Double> steadyState,
            @Nullable List<List<@Nullable Double>> passageTimes,
            @Nullable DaysUntilCalm daysUntilCalm,
            @Nullable OpenBreak openBreak,
            @Nullable StressLevel stress,
            List<LastPrice> lastPrices,
            MarketDefinition definition) {
        this(
                market,
                state,
                date,
                tradingDays,
                warmUpDaysLeft,
                regime,
                regimeName,
                since,
                daysInRegime,
                stockCrisisProbability,
                bondCrisisProbability,
                regimeProbabilities,
                counts,
                matrix,
                matrixLow,
                matrixHigh,
                steadyState,
                passageTimes,
                daysUntilCalm,
                openBreak,
                stress,
                lastPrices,
                definition,
                null,
                null,
                List.of(),
                null);
    }

    /** A builder of a market's status. */
    public static MarketStatusBuilder builder(MarketDefinition definition) {
        return new MarketStatusBuilder(definition);
    }

    /** The status of a market that cannot name a regime yet. */
    public static MarketStatus waiting(
            MarketDefinition definition, @Nullable LocalDate date, int tradingDays, List<LastPrice> lastPrices) {
        return waiting(definition, date, tradingDays, lastPrices, List.of(), null);
    }

    /** The same, with what is doubtful in its prices so far, and the prices that it awaits. */
    public static MarketStatus waiting(
            MarketDefinition definition,
            @Nullable LocalDate date,
            int tradingDays,
            List<LastPrice> lastPrices,
            List<Finding> findings,
            @Nullable NextPrices nextPrices) {
        return builder(definition)
                .state(lastPrices.isEmpty() ? State.NO_PRICES : State.WARMING_UP)
                .date(date)
                .tradingDays(tradingDays)
                .warmUpDaysLeft(definition.settings().detector().warmUpDays() - tradingDays)
                .lastPrices(lastPrices)
                .findings(findings)
                .nextPrices(nextPrices)
                .build();
    }

    /** The findings that put today's regime or advice in doubt. */
    public List<Finding> seriousFindings() {
        return findings.stream().filter(Finding::serious).toList();
    }

    /** From when the prices count as late, unless newer ones come; empty before the first trading day. */
    public Optional<Instant> pricesDue() {
        return nextPrices != null
                ? Optional.of(nextPrices.due())
                : Optional.ofNullable(date)
                        .map(last -> last.plusDays(LATE_WITHOUT_CALENDAR_DAYS)
                                .atStartOfDay()
                                .toInstant(ZoneOffset.UTC));
    }

    /** Whether newer prices should have come by this time. */
    public boolean late(Instant now) {
        return pricesDue().filter(due -> !now.isBefore(due)).isPresent();
    }

    /**
     * The prices that a market awaits.
     *
     * @param date the next day on which it is expected to trade, by its week and its holidays
     * @param due when that day's prices of both indices should have come
     */
    public record NextPrices(LocalDate date, Instant due) {}

    /** How far the market has come. */
    public enum State {
        NO_PRICES,
        WARMING_UP,
        LIVE,
        /** A state newer than this library. */
        @JsonEnumDefaultValue
        OTHER
    }

    /**
     * Trading days until regime 1 at today's k.
     *
     * @param mean their mean
     * @param low the lower end of the range that holds 90% of outcomes
     * @param high the upper end of that range
     */
    public record DaysUntilCalm(double mean, int low, int high) {}

    /**
     * The break that is open.
     *
     * @param since its first day
     * @param before the matrix up to the day before the break, with the prior
     * @param afterCounts the transitions since
     * @param ratios each cell's frequency since the break over its value before; null where that is unknown
     */
    public record OpenBreak(
            LocalDate since,
            List<List<Double>> before,
            List<List<Double>> afterCounts,
            List<List<@Nullable Double>> ratios) {}

    /**
     * An instrument's latest price.
     *
     * @param instrument the index or fund
     * @param date the price's date
     * @param price the price, as it was sent
     * @param suspect whether that price was skipped as suspect
     */
    public record LastPrice(String instrument, LocalDate date, double price, boolean suspect) {}
}
