package io.regimewatch.model.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /** The values in the order of the strategies. */
    List<T> values() {
        return SwitchStrategy.ALL.stream().map(this::get).toList();
    }

    /** Maps equal values only once: near the foot of the ladder several strategies are the same. */
    <R> ByStrategy<R> map(Function<T, R> function) {
        Map<T, R> mapped = new HashMap<>();
        return of(strategy -> mapped.computeIfAbsent(get(strategy), function));
    }
}
