package io.regimewatch.model.scenario;

import java.util.function.Function;

/** A value for each of A, B and C. */
public record ByStrategy<T>(T a, T b, T c) {

    /** The values that a function gives. */
    public static <T> ByStrategy<T> of(Function<SwitchStrategy, T> value) {
        return new ByStrategy<>(
                value.apply(SwitchStrategy.A), value.apply(SwitchStrategy.B), value.apply(SwitchStrategy.C));
    }

    public T get(SwitchStrategy strategy) {
        return switch (strategy) {
            case A -> a;
            case B -> b;
            case C -> c;
        };
    }

    /** Maps equal values only once: near the foot of the ladder two or all three strategies are the same. */
    <R> ByStrategy<R> map(Function<T, R> function) {
        R first = function.apply(a);
        R second = b.equals(a) ? first : function.apply(b);
        return new ByStrategy<>(first, second, c.equals(b) ? second : function.apply(c));
    }
}
