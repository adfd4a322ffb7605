package io.regimewatch.studies.pension;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.jspecify.annotations.Nullable;

/**
 * The greatest likelihood within a box, found by Powell's BOBYQA. Standard errors come from the outer product of the
 * observations' scores (Berndt, Hall, Hall and Hausman, 1974). Parameters should be scaled so that 0.1 is a fair step
 * in each.
 */
public final class MaximumLikelihood {
    private static final double FIRST_STEP = 0.1;
    private static final double LAST_STEP = 1e-5;
    private static final double DIFFERENCE = 1e-4;
    private static final int EVALUATIONS = 1500;
    private static final int SEARCHES = 6;

    private final UnaryOperator<double[]> terms;
    private final double[] lower;
    private final double[] upper;
    private double[] best;
    private double greatest = Double.NEGATIVE_INFINITY;
    private @Nullable List<Integer> free;
    private @Nullable RealMatrix covariance;

    private MaximumLikelihood(UnaryOperator<double[]> terms, double[] start, double[] lower, double[] upper) {
        this.terms = terms;
        this.lower = lower.clone();
        this.upper = upper.clone();
        best = start.clone();
    }

    /**
     * Searches from a point inside the box.
     *
     * @param terms gives each observation's finite log-likelihood at some parameters
     */
    public static MaximumLikelihood of(UnaryOperator<double[]> terms, double[] start, double[] lower, double[] upper) {
        MaximumLikelihood search = new MaximumLikelihood(terms, start, lower, upper);
        // The search can stall beside a wall, so it starts again until that gains nothing.
        for (int round = 0; round < SEARCHES; round++) {
            double before = search.greatest;
            boolean settled = search.climb(round == 0 ? FIRST_STEP : FIRST_STEP / 10);
            if (settled && search.greatest - before < 1e-3) {
                break;
            }
        }
        return search;
    }

    public double[] parameters() {
        return best.clone();
    }

    public double logLikelihood() {
        return greatest;
    }

    /** Whether a parameter ended on a wall of the box. */
    public boolean isAtBound(int parameter) {
        return Math.min(best[parameter] - lower[parameter], upper[parameter] - best[parameter]) < 10 * DIFFERENCE;
    }

    /** A parameter's standard error; NaN on a wall, or where the data cannot tell it. */
    public double error(int parameter) {
        return isAtBound(parameter) ? Double.NaN : error(point -> point[parameter]);
    }

    /** The standard error of a smooth function of the parameters, by the delta method. Those on a wall are held. */
    public double error(ToDoubleFunction<double[]> figure) {
        List<Integer> moving = free;
        if (moving == null) {
            moving = measure();
        }
        RealMatrix known = covariance;
        if (known == null) {
            return Double.NaN;
        }
        double[] slopes = moving.stream()
                .mapToDouble(i ->
                        (figure.applyAsDouble(moved(i, 1)) - figure.applyAsDouble(moved(i, -1))) / (2 * DIFFERENCE))
                .toArray();
        double[] weighted = known.operate(slopes);
        return Math.sqrt(IntStream.range(0, slopes.length)
                .mapToDouble(i -> slopes[i] * weighted[i])
                .sum());
    }

    private boolean climb(double step) {
        try {
            new BOBYQAOptimizer(2 * best.length + 1, step, LAST_STEP)
                    .optimize(
                            new MaxEval(EVALUATIONS),
                            new ObjectiveFunction(this::visit),
                            GoalType.MAXIMIZE,
                            new InitialGuess(best),
                            new SimpleBounds(lower, upper));
            return true;
        } catch (MathIllegalStateException stalled) {
            return false;
        }
    }

    private double visit(double[] point) {
        double sum = Arrays.stream(terms.apply(point)).sum();
        if (sum > greatest) {
            greatest = sum;
            best = point.clone();
        }
        return sum;
    }

    private List<Integer> measure() {
        List<Integer> moving = new ArrayList<>();
        List<double[]> scores = new ArrayList<>();
        for (int i = 0; i < best.length; i++) {
            if (!isAtBound(i)) {
                double[] up = terms.apply(moved(i, 1));
                double[] down = terms.apply(moved(i, -1));
                double[] score = new double[up.length];
                Arrays.setAll(score, day -> (up[day] - down[day]) / (2 * DIFFERENCE));
                // A parameter that moves nothing, as β does at α = 2, would make the information singular.
                if (Arrays.stream(score).anyMatch(value -> Math.abs(value) > 1e-6)) {
                    moving.add(i);
                    scores.add(score);
                }
            }
        }
        if (!moving.isEmpty()) {
            RealMatrix matrix = new Array2DRowRealMatrix(scores.toArray(double[][]::new), false);
            DecompositionSolver solver = new LUDecomposition(matrix.multiply(matrix.transpose())).getSolver();
            covariance = solver.isNonSingular() ? solver.getInverse() : null;
        }
        free = moving;
        return moving;
    }

    private double[] moved(int parameter, int direction) {
        double[] point = best.clone();
        point[parameter] += direction * DIFFERENCE;
        return point;
    }
}
