package io.regimewatch.studies.portfolio.coherent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * All joint tables that put every statement within its band. A bound p on P(A | C) is the linear P(A and C) ≤ p·P(C),
 * so they form a polytope, and each question about them is a linear programme. The network plays no part.
 */
public final class CoherentTables {
    /** The tables add up to this, not to 1, so that the chances of rare states stand clear of the solver's tolerance. */
    private static final double MASS = 1e4;

    private static final double NO_SLACK = 1e-12;

    private final int states;
    private final List<Statement> statements;
    private final double delta;

    CoherentTables(int states, List<Statement> statements, double delta) {
        this.states = states;
        this.statements = List.copyOf(statements);
        this.delta = delta;
    }

    /** The width of the bands. */
    public double delta() {
        return delta;
    }

    /** The range of a quantity's mean. */
    public Range mean(IntToDoubleFunction quantity) {
        return range(quantity, Condition.ALWAYS).orElseGet(() -> eased(quantity, Condition.ALWAYS));
    }

    /** The range of the chance of the states that pass a test. */
    public Range chance(IntPredicate test) {
        return mean(state -> test.test(state) ? 1 : 0);
    }

    /** The range of an answer; empty if what is given is impossible in every table. */
    public Optional<Range> answer(Question question) {
        IntToDoubleFunction holds = state -> question.what().holdsIn(state) ? 1 : 0;
        return range(holds, question.given())
                .or(() -> chance(question.given()::holdsIn).high() < JointTable.IMPOSSIBLE
                        ? Optional.empty()
                        : Optional.of(eased(holds, question.given())));
    }

    /** Whether the least total slack outside the bands is none. */
    boolean exist() {
        double[] point = leastSlack(delta, false);
        return Arrays.stream(point, states, point.length).sum() < NO_SLACK * MASS;
    }

    /** The table within the bands that has the least total slack from the statements themselves. */
    JointTable nearest() {
        return new JointTable(Arrays.copyOf(leastSlack(0, true), states));
    }

    /** Where no table exists: some statements that cannot all hold, though they can without any one of them. */
    List<Statement> irreducibleConflict() {
        List<Statement> kept = statements;
        for (int step = Math.max(1, kept.size() / 2); step >= 1; step /= 2) {
            int from = 0;
            while (from < kept.size()) {
                List<Statement> rest = new ArrayList<>(kept);
                rest.subList(from, Math.min(from + step, rest.size())).clear();
                if (new CoherentTables(states, rest, delta).exist()) {
                    from += step;
                } else {
                    kept = rest;
                }
            }
        }
        return kept;
    }

    /** The unknowns are the states, and then each statement's slack above and below a band of some width. */
    private double[] leastSlack(double width, boolean withinBands) {
        int size = states + 2 * statements.size();
        double[] cost = new double[size];
        Arrays.fill(cost, states, size, 1);
        LinearSolver.Builder programme = programme(cost, Condition.ALWAYS, withinBands);
        for (int s = 0; s < statements.size(); s++) {
            Statement statement = statements.get(s);
            double[] above = Arrays.copyOf(statement.excessOver(statement.high(width), states), size);
            double[] below = Arrays.copyOf(negated(statement.excessOver(statement.low(width), states)), size);
            above[states + 2 * s] = -1;
            below[states + 2 * s + 1] = -1;
            programme.inequality(0, above).inequality(0, below);
        }
        return solve(programme, size)
                .orElseThrow(() -> new IllegalStateException("the linear programme found no table"));
    }

    /** Fixing the mass of what is given, rather than of all, makes a ratio linear (Charnes and Cooper, 1962). */
    private Optional<Range> range(IntToDoubleFunction quantity, Condition given) {
        double[] values = new double[states];
        Arrays.setAll(values, state -> given.holdsIn(state) ? quantity.applyAsDouble(state) : 0);
        DoubleSummaryStatistics span = Arrays.stream(values).summaryStatistics();
        double size = Math.max(Double.MIN_NORMAL, Math.max(span.getMax(), -span.getMin()));
        double[] cost = Arrays.stream(values).map(value -> value / size).toArray();
        ToDoubleFunction<double[]> mean = point ->
                Math.max(span.getMin(), Math.min(span.getMax(), MathArrays.linearCombination(point, values) / MASS));
        return solve(programme(cost, given, true), states)
                .flatMap(least -> solve(programme(negated(cost), given, true), states)
                        .map(most -> new Range(mean.applyAsDouble(least), mean.applyAsDouble(most))));
    }

    /** Statements that repeat each other to the last digit can look contradictory to the solver; a hair's band cures it. */
    private Range eased(IntToDoubleFunction quantity, Condition given) {
        return new CoherentTables(states, statements, delta + 1e-9)
                .range(quantity, given)
                .orElseThrow(() -> new IllegalStateException("the linear programme found no table"));
    }

    private LinearSolver.Builder programme(double[] cost, Condition fixed, boolean withinBands) {
        double[] mass = new double[cost.length];
        Arrays.setAll(mass, state -> state < states && fixed.holdsIn(state) ? 1 : 0);
        LinearSolver.Builder programme =
                LinearSolver.newBuilder(cost).lower(0.0).equality(MASS, mass);
        for (Statement statement : withinBands ? statements : List.<Statement>of()) {
            double[] above = Arrays.copyOf(statement.excessOver(statement.high(delta), states), cost.length);
            if (delta == 0) {
                programme.equality(0, above);
            } else {
                double[] below = negated(statement.excessOver(statement.low(delta), states));
                programme.inequality(0, above).inequality(0, Arrays.copyOf(below, cost.length));
            }
        }
        return programme;
    }

    private static Optional<double[]> solve(LinearSolver.Builder programme, int size) {
        Optimisation.Result result = programme.build().solve();
        if (result.getState() == Optimisation.State.INFEASIBLE) {
            return Optional.empty();
        }
        if (!result.getState().isOptimal()) {
            throw new IllegalStateException("the linear programme ended as " + result.getState());
        }
        return Optional.of(
                IntStream.range(0, size).mapToDouble(result::doubleValue).toArray());
    }

    private static double[] negated(double[] values) {
        return MathArrays.scale(-1, values);
    }
}
