package io.regimewatch.studies.internal;

import io.regimewatch.model.InputException;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The range that holds nine in ten of a figure's values when its study is fitted again to resampled histories. */
public record RefitRange(double low, double high) {
    /** Of no refits. */
    public static final RefitRange NONE = new RefitRange(Double.NaN, Double.NaN);

    public static final int MOST_REFITS = 2000;

    /** The range of a figure over some refits, widened if need be to hold its value on the real history. */
    public static <T> RefitRange of(List<T> refits, ToDoubleFunction<T> figure, double real) {
        double[] values = refits.stream().mapToDouble(figure).sorted().toArray();
        int outside = values.length / 20;
        return values.length == 0
                ? NONE
                : new RefitRange(Math.min(real, values[outside]), Math.max(real, values[values.length - 1 - outside]));
    }

    /** The number, if so many refits may be asked for. */
    public static int checked(int refits) {
        if (refits != 0 && (refits < 20 || refits > MOST_REFITS)) {
            throw new InputException("--refits must be 0, or from 20 to " + MOST_REFITS + ", not " + refits);
        }
        return refits;
    }

    public boolean isKnown() {
        return !Double.isNaN(low);
    }
}
