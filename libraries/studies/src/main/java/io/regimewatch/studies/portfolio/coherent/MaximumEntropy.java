package io.regimewatch.studies.portfolio.coherent;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;

/**
 * Finds the table of greatest entropy that has a factorisation and meets some statements; where there is none, one
 * that misses them little.
 *
 * <p>It is the method of multipliers (Nocedal and Wright, 2006, chapter 17). Its inner steps are Gauss-Newton's, with
 * Fisher's information for the entropy's curvature, so that rare states converge as fast as common ones. With complete
 * arcs the maximum is unique; with fewer it is the one that the start leads to.
 */
final class MaximumEntropy {
    private static final int ROUNDS = 16;
    private static final int STEPS = 60;
    private static final double LONGEST_STEP = 3;
    private static final double MET = 1e-13;
    private static final double SETTLED = 1e-15;

    private final List<double[]> excesses;
    private final double[] multipliers;
    private final double[] penalties;
    private Factorisation.Point point;

    private MaximumEntropy(List<double[]> excesses, Factorisation.Point start) {
        this.excesses = excesses;
        multipliers = new double[excesses.size()];
        penalties = new double[excesses.size()];
        point = start;
    }

    /** The search from a start, for one or more statements. */
    static JointTable of(Factorisation shape, List<Statement> statements, IntToDoubleFunction start) {
        return of(shape, statements, start, 0);
    }

    /** The same without some first rounds, whose mild penalties would lead every start to one place. */
    static JointTable of(Factorisation shape, List<Statement> statements, IntToDoubleFunction start, int skipped) {
        List<double[]> excesses = statements.stream()
                .map(statement -> statement.excessOver(statement.probability(), shape.states()))
                .toList();
        return new MaximumEntropy(excesses, shape.nearest(start)).search(skipped);
    }

    private JointTable search(int skipped) {
        for (int round = skipped; round < ROUNDS + skipped / 2; round++) {
            for (int s = 0; s < penalties.length; s++) {
                double[] squares = MathArrays.ebeMultiply(excesses.get(s), excesses.get(s));
                penalties[s] = Math.pow(3, round + 1) / Math.max(1e-9, point.mean(squares));
            }
            boolean moving = true;
            for (int step = 0; step < STEPS && moving; step++) {
                moving = step();
            }
            double[] misses = misses(point);
            if (Arrays.stream(misses).allMatch(miss -> Math.abs(miss) < MET)) {
                break;
            }
            Arrays.setAll(multipliers, s -> multipliers[s] + penalties[s] * misses[s]);
        }
        return point.table();
    }

    /** Takes one step, and says whether another is worth taking. */
    private boolean step() {
        RealVector information = point.information();
        List<RealVector> rows = excesses.stream().map(point::gradient).toList();
        List<RealVector> natural =
                rows.stream().map(row -> row.ebeDivide(information)).toList();
        RealVector gradient = point.gradient(point.logChances());
        for (int s = 0; s < rows.size(); s++) {
            gradient.combineToSelf(1, multipliers[s], rows.get(s));
        }
        double[] misses = misses(point);
        RealVector corrections = corrections(rows, natural, gradient, misses);
        RealVector direction = gradient.ebeDivide(information).mapMultiplyToSelf(-1);
        for (int s = 0; s < rows.size(); s++) {
            direction.combineToSelf(1, -corrections.getEntry(s), natural.get(s));
            gradient.combineToSelf(1, penalties[s] * misses[s], rows.get(s));
        }
        double gain = -gradient.dotProduct(direction);
        double merit = merit(point);
        for (double share = 1; share > 1e-9; share /= 2) {
            double length = share;
            Factorisation.Point next = point.moved(
                    place -> Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, length * direction.getEntry(place))));
            // The allowance lets the last steps through, whose gain is below the merit's rounding.
            if (merit(next) <= merit - 0.1 * share * gain + 10 * SETTLED) {
                point = next;
                return share * gain > SETTLED;
            }
        }
        return false;
    }

    /** Solves (J·F⁻¹·Jᵀ + R⁻¹)·μ = c − J·F⁻¹·g, which has only as many unknowns as there are statements. */
    private RealVector corrections(
            List<RealVector> rows, List<RealVector> natural, RealVector gradient, double[] misses) {
        RealMatrix system = new Array2DRowRealMatrix(rows.size(), rows.size());
        RealVector target = new ArrayRealVector(misses);
        for (int s = 0; s < rows.size(); s++) {
            for (int t = 0; t <= s; t++) {
                double product = natural.get(s).dotProduct(rows.get(t));
                system.setEntry(s, t, product);
                system.setEntry(t, s, product);
            }
            // Statements that repeat each other would otherwise make it singular once the penalties are high.
            system.addToEntry(s, s, 1 / penalties[s] + 1e-12 * system.getEntry(s, s));
            target.addToEntry(s, -natural.get(s).dotProduct(gradient));
        }
        return new LUDecomposition(system, Double.MIN_NORMAL).getSolver().solve(target);
    }

    private double[] misses(Factorisation.Point at) {
        return excesses.stream().mapToDouble(at::mean).toArray();
    }

    private double merit(Factorisation.Point at) {
        double merit = at.mean(at.logChances());
        double[] misses = misses(at);
        for (int s = 0; s < misses.length; s++) {
            merit += misses[s] * (multipliers[s] + penalties[s] * misses[s] / 2);
        }
        return merit;
    }
}
