package io.regimewatch.studies.portfolio;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;

/** How much each day of a history counts. The weights add up to 1. */
public final class DayWeights {
    private final double[] weights;

    private DayWeights(double[] weights) {
        this.weights = weights;
    }

    /** Weights in proportion to some numbers, none negative and not all zero. */
    public static DayWeights of(double... sizes) {
        double sum = Arrays.stream(sizes).sum();
        if (!(sum > 0) || Arrays.stream(sizes).anyMatch(size -> size < 0)) {
            throw new IllegalArgumentException("some day must count, and none less than nothing");
        }
        return new DayWeights(Arrays.stream(sizes).map(size -> size / sum).toArray());
    }

    public static DayWeights equal(int days) {
        double[] ones = new double[days];
        Arrays.fill(ones, 1);
        return of(ones);
    }

    public double get(int day) {
        return weights[day];
    }

    /** The number of equal days that would tell as much: 1 / Σw² (Kish, 1965). */
    public double effectiveDays() {
        return 1 / mean(weights);
    }

    public double mean(double[] values) {
        return MathArrays.linearCombination(weights, values);
    }

    /** The weighted mean of (x − mean)^order. */
    public double centralMoment(double[] values, int order) {
        double mean = mean(values);
        return mean(Arrays.stream(values).map(x -> Math.pow(x - mean, order)).toArray());
    }
}
