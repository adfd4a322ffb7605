package io.regimewatch.files.internal.series;

import java.util.stream.IntStream;

/** How far a price moves on an ordinary day, by which a step that is no return stands out. */
final class UsualMove {
    private static final int DAYS = 60;
    private static final double WITHOUT_HISTORY = 0.01;

    private UsualMove() {}

    /** The mean absolute log return of the days before the one at a position. */
    static double before(double[] prices, int position) {
        return IntStream.range(Math.max(1, position - DAYS), position)
                .mapToDouble(i -> at(prices, i))
                .average()
                .orElse(WITHOUT_HISTORY);
    }

    static double at(double[] prices, int position) {
        return Math.abs(StrictMath.log(prices[position] / prices[position - 1]));
    }
}
