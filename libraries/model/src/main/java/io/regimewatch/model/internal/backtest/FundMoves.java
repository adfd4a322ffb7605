package io.regimewatch.model.internal.backtest;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One fund's prices on a market's days. Between two of its prices the fund stands still, and the whole move falls on
 * the day of the second. Days are counted from 0, and day −1 is the close from which the first return runs.
 */
public final class FundMoves {
    private final double[] logReturns;
    private final double[] simpleReturns;
    private final int firstPrice;
    private final int lastPrice;
    private final int delay;

    private FundMoves(double[] logReturns, int firstSpan, int delay) {
        this.logReturns = logReturns;
        this.delay = delay;
        simpleReturns = Arrays.stream(logReturns)
                .map(value -> Double.isNaN(value) ? 0 : StrictMath.expm1(value))
                .toArray();
        int[] priced = IntStream.range(0, logReturns.length)
                .filter(day -> !Double.isNaN(logReturns[day]))
                .toArray();
        firstPrice = priced.length == 0 ? logReturns.length : Math.max(-1, priced[0] - firstSpan);
        lastPrice = priced.length == 0 ? -1 : priced[priced.length - 1];
    }

    /**
     * A fund from its returns.
     *
     * @param logReturns on each day, the move since the fund's last price; NaN on a day without one
     * @param firstSpan the market days that the first of them spans
     * @param delay the days by which the fund's price follows the market
     */
    public static FundMoves of(double[] logReturns, int firstSpan, int delay) {
        return new FundMoves(logReturns.clone(), firstSpan, delay);
    }

    /** A fund that is priced on time, and had a price on the day before its first return. */
    public static FundMoves of(double... logReturns) {
        return of(logReturns, 1, 0);
    }

    /** The days by which the fund's price follows the market. */
    public int delay() {
        return delay;
    }

    /** How many of some days have no price. */
    public int daysWithoutPrice(WalkedDays days) {
        return (int) IntStream.rangeClosed(days.first(), days.last())
                .filter(day -> !hasPrice(day))
                .count();
    }

    boolean hasPrice(int day) {
        return day == firstPrice || (day >= 0 && !Double.isNaN(logReturns[day]));
    }

    int firstPrice() {
        return firstPrice;
    }

    int lastPrice() {
        return lastPrice;
    }

    double logReturn(int day) {
        return Double.isNaN(logReturns[day]) ? 0 : logReturns[day];
    }

    double simpleReturn(int day) {
        return simpleReturns[day];
    }
}
