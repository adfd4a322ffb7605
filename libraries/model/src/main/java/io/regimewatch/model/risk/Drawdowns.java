package io.regimewatch.model.risk;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The falls of a price below its running peak: on day t, 1 − price(t) / max price(s ≤ t), where the price before the
 * first return counts as a peak.
 */
public final class Drawdowns {

    // A price that returns exactly to its peak may miss it by rounding in the sum of log returns.
    private static final double ROUNDING = 1e-12;

    private final double[] depths;

    private Drawdowns(double[] depths) {
        this.depths = depths;
    }

    /** The drawdowns of finite log returns, in order of time. */
    public static Drawdowns of(double... logReturns) {
        double[] depths = new double[logReturns.length];
        double belowPeak = 0;
        for (int day = 0; day < depths.length; day++) {
            if (!Double.isFinite(logReturns[day])) {
                throw new IllegalArgumentException(
                        "return " + (day + 1) + " is " + logReturns[day] + "; it must be finite");
            }
            belowPeak += logReturns[day];
            belowPeak = belowPeak > -ROUNDING ? 0 : belowPeak;
            depths[day] = 0 - Math.expm1(belowPeak);
        }
        return new Drawdowns(depths);
    }

    /** The drawdown after each return, as a share of the peak. */
    public double[] depths() {
        return depths.clone();
    }

    /** The deepest drawdown, as a share of the peak: 0.5 is a halving. */
    public double maximum() {
        return Arrays.stream(depths).max().orElse(0);
    }

    /** The mean number of days from a trough back to the peak before it; empty if no fall has been made up. */
    public OptionalDouble averageRecoveryDays() {
        IntStream.Builder recoveries = IntStream.builder();
        int trough = -1;
        for (int day = 0; day < depths.length; day++) {
            if (depths[day] > 0) {
                trough = trough < 0 || depths[day] > depths[trough] ? day : trough;
            } else if (trough >= 0) {
                recoveries.add(day - trough);
                trough = -1;
            }
        }
        return recoveries.build().average();
    }
}
