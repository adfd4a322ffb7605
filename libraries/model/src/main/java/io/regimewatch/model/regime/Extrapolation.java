package io.regimewatch.model.regime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Anderson acceleration of a fit: from the last few steps, it takes the mix of their ends whose mix of moves is
 * shortest. See Walker and Ni (2011), "Anderson acceleration for fixed-point iterations".
 */
final class Extrapolation {
    private static final int MEMORY = 4;

    /** Keeps the least-squares problem solvable when the moves are nearly parallel. */
    private static final double RIDGE = 1e-10;

    /** A scale or a chance is not extrapolated by more than this factor, either way. */
    private static final double REACH = 1.5;

    private final List<Step> steps = new ArrayList<>();
    private double[] units = {};

    /** Where to go on, after a plain step from one model to another. */
    Hmm next(Hmm from, Hmm to, Expectations sums) {
        if (steps.isEmpty()) {
            units = sums.standardErrors(to);
        }
        double[] end = to.parameters();
        double[] move = from.parameters();
        Arrays.setAll(move, i -> (end[i] - move[i]) / units[i]);
        double[] weights = weights(move);
        double[] mixed = end.clone();
        for (int step = 0; step < weights.length; step++) {
            for (int i = 0; i < mixed.length; i++) {
                mixed[i] -= weights[step] * (end[i] - steps.get(step).end[i]);
            }
        }
        if (steps.size() == MEMORY) {
            steps.remove(0);
        }
        steps.add(new Step(end, move));
        return isNear(mixed, end) ? Hmm.of(mixed) : to;
    }

    /** Drops the steps so far, which have led astray. */
    void forget() {
        steps.clear();
    }

    private double[] weights(double[] move) {
        int count = steps.size();
        if (count == 0) {
            return new double[0];
        }
        double[][] normal = new double[count][count];
        double[] right = new double[count];
        for (int row = 0; row < count; row++) {
            for (int i = 0; i < move.length; i++) {
                double change = move[i] - steps.get(row).move[i];
                right[row] += change * move[i];
                for (int column = 0; column < count; column++) {
                    normal[row][column] += change * (move[i] - steps.get(column).move[i]);
                }
            }
            normal[row][row] *= 1 + RIDGE;
        }
        DecompositionSolver solver =
                new LUDecomposition(new Array2DRowRealMatrix(normal, false), Double.MIN_NORMAL).getSolver();
        return solver.isNonSingular()
                ? solver.solve(new ArrayRealVector(right, false)).toArray()
                : new double[0];
    }

    private static boolean isNear(double[] mixed, double[] end) {
        for (int i = 0; i < mixed.length; i++) {
            boolean near = i % 3 == 0
                    ? Math.abs(mixed[i] - end[i]) < end[i + 1]
                    : mixed[i] > end[i] / REACH && mixed[i] < end[i] * REACH;
            if (!near) {
                return false;
            }
        }
        return true;
    }

    /** The parameters at which a plain step ended, and how far it moved them, in standard errors. */
    private static final class Step {
        private final double[] end;
        private final double[] move;

        Step(double[] end, double[] move) {
            this.end = end;
            this.move = move;
        }
    }
}
