package io.regimewatch.model.internal.signal;

import org.jspecify.annotations.Nullable;

/**
 * One index's signal at a day's close.
 *
 * @param confirmed whether a crisis is confirmed: the price fell below its trend band on a turbulent day, and has not
 *     risen above the band since
 * @param variance that of the next day's log return; {@link SignalTracker#resume} asks for it back
 * @param trend absent before the 200th price
 * @param intensity absent before the 504th return
 */
public record SignalReading(
        boolean confirmed,
        double variance,
        @Nullable Trend trend,
        @Nullable Intensity intensity) {
    /**
     * The price against its trend band.
     *
     * @param gap the price over the mean of the last 200 prices, less 1
     * @param width how far the band reaches to either side: a fifth of the yearly volatility of the last ten years
     */
    public record Trend(double gap, double width) {}

    /**
     * How bad the day is, and what the next ones may bring.
     *
     * @param volatility the next day's, over a year of 252 days
     * @param percentile the share of the last ten years' days, from 0 to 100, that were calmer
     * @param drawdown the share by which the price is below the highest of the last 252
     * @param fall21 the chance that the price falls 10% below today's within 21 trading days; meant for stocks only
     * @param fall63 the same within 63
     * @param var99 the log loss that the next day exceeds with a chance of 1%
     * @param var95 the same with a chance of 5%
     */
    public record Intensity(
            double volatility,
            double percentile,
            IntensityBand band,
            double drawdown,
            double fall21,
            double fall63,
            double var99,
            double var95) {}
}
