package io.regimewatch.model.internal.fund;

import java.util.Arrays;

/**
 * A fund's log returns from each of its prices to the next. A step spans one market day, or more if the fund had no
 * price in between, so no move is lost and none counts twice.
 */
public final class FundSteps {

    /** A price that stands still for this many steps is no longer being set, as for the indices. */
    private static final int STALE_STEPS = 5;

    private final int marketDays;
    private final int[] lastDays;
    private final int[] lengths;
    private final double[] returns;

    private FundSteps(int marketDays, int[] lastDays, int[] lengths, double[] returns, int size) {
        this.marketDays = marketDays;
        this.lastDays = Arrays.copyOf(lastDays, size);
        this.lengths = Arrays.copyOf(lengths, size);
        this.returns = Arrays.copyOf(returns, size);
    }

    /**
     * The steps of a fund.
     *
     * @param returns on each market day, the log return since the fund's price before; NaN where it has none
     * @param spans on each day with a return, the market days that it covers
     */
    public static FundSteps of(double[] returns, int[] spans) {
        int[] lastDays = new int[returns.length];
        int[] lengths = new int[returns.length];
        double[] moves = new double[returns.length];
        int size = 0;
        for (int day = 0; day < returns.length; day++) {
            if (!Double.isNaN(returns[day])) {
                int room = size == 0 ? day + 1 : day - lastDays[size - 1];
                lastDays[size] = day;
                lengths[size] = Math.max(1, Math.min(room, spans[day]));
                moves[size++] = returns[day];
            }
        }
        return new FundSteps(returns.length, lastDays, lengths, moves, size);
    }

    /** The number of steps. */
    public int size() {
        return returns.length;
    }

    /** The market day on which a step ends. */
    public int lastDay(int step) {
        return lastDays[step];
    }

    /** The market days that the steps cover. */
    public int coveredDays() {
        return Arrays.stream(lengths).sum();
    }

    /** These steps without those that end after a day. */
    public FundSteps upTo(int day) {
        int place = Arrays.binarySearch(lastDays, day);
        return new FundSteps(marketDays, lastDays, lengths, returns, place < 0 ? -place - 1 : place + 1);
    }

    /**
     * These steps, with each stretch of five or more in which the price stood still joined to the move that ends it. A
     * file that repeats the last price through a suspension then reads like one that leaves those days empty.
     */
    public FundSteps joiningStalePrices() {
        int[] ends = new int[size()];
        int[] spans = new int[size()];
        double[] moves = new double[size()];
        int size = 0;
        int still = 0;
        for (int step = 0; step < size(); step++) {
            still = step > 0 && firstDay(step) == lastDays[step - 1] + 1 ? still : 0;
            boolean joins = returns[step] != 0 && still >= STALE_STEPS;
            size -= joins ? still : 0;
            ends[size] = lastDays[step];
            spans[size] = lastDays[step] - firstDay(joins ? step - still : step) + 1;
            moves[size++] = returns[step];
            still = returns[step] == 0 ? still + 1 : 0;
        }
        return new FundSteps(marketDays, ends, spans, moves, size);
    }

    /**
     * A return for each day that a step covers, and NaN for the others. The days within a longer step move with the
     * indices, as the fund's other days do, and its last day takes what is left, so that they add up to the step.
     */
    public double[] daily(IndexReturns indices) {
        double[] daily = new double[marketDays];
        Arrays.fill(daily, Double.NaN);
        LagRegression fit = coveredDays() == size() ? null : LagRegression.of(this, indices, 0);
        for (int step = 0; step < size(); step++) {
            double left = returns[step];
            for (int day = firstDay(step); fit != null && day < lastDays[step]; day++) {
                daily[day] = fit.perDay() + fit.exposure().on(indices, day);
                left -= daily[day];
            }
            daily[lastDays[step]] = left;
        }
        return daily;
    }

    int marketDays() {
        return marketDays;
    }

    int firstDay(int step) {
        return lastDays[step] - lengths[step] + 1;
    }

    /** The market days that a step spans. */
    public int length(int step) {
        return lengths[step];
    }

    public double logReturn(int step) {
        return returns[step];
    }
}
