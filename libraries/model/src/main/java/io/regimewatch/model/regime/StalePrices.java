package io.regimewatch.model.regime;

import io.regimewatch.model.internal.prices.QuietStretches;
import java.util.List;

/**
 * Keeps from a fit the stretches in which a price stands still or only earns interest. A fit that saw them would take
 * "quiet" and "moving" for its two states, and call every ordinary day a crisis.
 */
final class StalePrices {
    private StalePrices() {}

    /** The returns outside such stretches; the same array if there is none. */
    static double[] without(double[] returns) {
        List<QuietStretches.Stretch> quiet = QuietStretches.in(returns);
        if (quiet.isEmpty()) {
            return returns;
        }
        double[] kept = new double
                [returns.length
                        - quiet.stream().mapToInt(QuietStretches.Stretch::days).sum()];
        int size = 0;
        int from = 0;
        for (QuietStretches.Stretch stretch : quiet) {
            System.arraycopy(returns, from, kept, size, stretch.from() - from);
            size += stretch.from() - from;
            from = stretch.to();
        }
        System.arraycopy(returns, from, kept, size, returns.length - from);
        return kept;
    }
}
