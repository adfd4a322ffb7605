package io.regimewatch.schemas;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a market stands: a function of its definition and its set of prices, whatever their order of arrival. The
 * fields from {@code regime} to {@code stress} are absent until the state is {@code live}. Rows, columns and lists of
 * four follow the regimes' numbers.
 *
 * @param date the last trading day
 * @param tradingDays the trading days so far that have a return
 * @param since the first day of the current regime
 * @param counts transitions in the rolling window, without the prior
 * @param matrixLow with {@code matrixHigh}, each cell's 90% credible interval
 * @param passageTimes mean first passage times in trading days; null for never
 * @param daysUntilCalm absent in regime 1, and where calm is never reached
 * @param openBreak absent while no break is open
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
        MarketDefinition definition)
        implements Event {

    /** The status of a market that cannot name a regime yet. */
    public static MarketStatus waiting(
            MarketDefinition definition, @Nullable LocalDate date, int tradingDays, List<LastPrice> lastPrices) {
        State state = lastPrices.isEmpty() ? State.NO_PRICES : State.WARMING_UP;
        int left = definition.settings().detector().warmUpDays() - tradingDays;
        return new MarketStatus(
                definition.market(),
                state,
                date,
                tradingDays,
                left,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                lastPrices,
                definition);
    }

    /** How far the market has come. */
    public enum State {
        NO_PRICES,
        WARMING_UP,
        LIVE
    }

    /** Trading days until regime 1 at today's k: their mean, and the range that holds 90% of outcomes. */
    public record DaysUntilCalm(double mean, int low, int high) {}

    /**
     * The break that is open.
     *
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
     * @param suspect whether that price was skipped as suspect
     */
    public record LastPrice(String instrument, LocalDate date, double price, boolean suspect) {}
}
