package io.regimewatch.presentation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Named values, one for each position of a chart. NaN leaves a gap. */
public record Series(String name, Tone tone, List<Double> values) {
    public Series {
        values = List.copyOf(values);
    }

    public static Series of(String name, List<Double> values) {
        return new Series(name, Tone.AUTO, values);
    }

    public static Series of(String name, double... values) {
        return of(name, Arrays.stream(values).boxed().toList());
    }

    /** One value from each item. */
    public static <T> Series of(String name, List<T> items, ToDoubleFunction<T> value) {
        return of(name, items.stream().mapToDouble(value).toArray());
    }

    /** This series in a chosen colour. */
    public Series in(Tone other) {
        return new Series(name, other, values);
    }
}
