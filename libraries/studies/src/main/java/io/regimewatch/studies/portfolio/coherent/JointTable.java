package io.regimewatch.studies.portfolio.coherent;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A probability for each combination of events. */
public final class JointTable {
    /** A condition this unlikely is taken as impossible: it is what the solvers leave of a zero. */
    static final double IMPOSSIBLE = 1e-10;

    private final double[] chances;

    JointTable(double[] weights) {
        double sum = Arrays.stream(weights).map(weight -> Math.max(0, weight)).sum();
        chances =
                Arrays.stream(weights).map(weight -> Math.max(0, weight) / sum).toArray();
    }

    public double get(int state) {
        return chances[state];
    }

    /** The chance of the states that pass a test. */
    public double chance(IntPredicate states) {
        return Math.min(
                1,
                IntStream.range(0, chances.length)
                        .filter(states)
                        .mapToDouble(this::get)
                        .sum());
    }

    /** NaN if what is given is impossible. */
    public double answer(Question question) {
        double given = chance(question.given()::holdsIn);
        return given < IMPOSSIBLE ? Double.NaN : chance(question.what().and(question.given())::holdsIn) / given;
    }

    public double mean(IntToDoubleFunction quantity) {
        return IntStream.range(0, chances.length)
                .mapToDouble(state -> chances[state] * quantity.applyAsDouble(state))
                .sum();
    }

    /** −Σ p·ln p. */
    public double entropy() {
        return mean(state -> chances[state] == 0 ? 0 : -Math.log(chances[state]));
    }
}
