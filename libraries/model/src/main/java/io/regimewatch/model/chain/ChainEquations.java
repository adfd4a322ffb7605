package io.regimewatch.model.chain;

import io.regimewatch.model.regime.Regime;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The linear systems of a finite chain. Which regimes take part is decided from the graph of possible steps, so no
 * system is singular, even for a reducible chain. See Kemeny and Snell, "Finite Markov Chains".
 */
final class ChainEquations {
    private ChainEquations() {}

    static PassageTime passageTime(TransitionMatrix matrix, Regime from, Regime to) {
        if (from == to) {
            return new PassageTime.Days(0);
        }
        List<Regime> onTheWay = matrix.reachable(from, to).stream()
                .filter(regime -> regime != to)
                .toList();
        if (!onTheWay.stream().allMatch(regime -> matrix.reachable(regime, to).contains(to))) {
            return new PassageTime.Never();
        }
        return new PassageTime.Days(totalBeforeLeaving(matrix, onTheWay, from, regime -> 1));
    }

    /** π(j) is the chance of ever reaching j over its mean return time, and 0 if j can be left for good. */
    static List<Double> steadyState(TransitionMatrix matrix, Regime start) {
        return Regime.ALL.stream()
                .map(regime -> chanceOfReaching(matrix, start, regime) / returnTime(matrix, regime))
                .toList();
    }

    private static double returnTime(TransitionMatrix matrix, Regime regime) {
        double days = 1;
        for (Regime next : Regime.ALL) {
            if (matrix.get(regime, next) > 0) {
                days += matrix.get(regime, next)
                        * passageTime(matrix, next, regime).orInfinity();
            }
        }
        return days;
    }

    private static double chanceOfReaching(TransitionMatrix matrix, Regime from, Regime to) {
        if (from == to) {
            return 1;
        }
        List<Regime> sources = Regime.ALL.stream()
                .filter(regime -> regime != to && matrix.reachable(regime, to).contains(to))
                .toList();
        return sources.contains(from)
                ? Math.min(1, totalBeforeLeaving(matrix, sources, from, regime -> matrix.get(regime, to)))
                : 0;
    }

    /** The expected sum of a daily reward until the chain leaves a group of regimes: (I − Q)⁻¹ reward. */
    private static double totalBeforeLeaving(
            TransitionMatrix matrix, List<Regime> group, Regime start, ToDoubleFunction<Regime> reward) {
        RealMatrix system = new Array2DRowRealMatrix(group.size(), group.size());
        for (int row = 0; row < group.size(); row++) {
            Regime from = group.get(row);
            for (Regime to : Regime.ALL) {
                if (to != from) {
                    // Adding up the ways out keeps the digits that 1 − p(i,i) would lose.
                    system.addToEntry(row, row, matrix.get(from, to));
                    if (group.contains(to)) {
                        system.setEntry(row, group.indexOf(to), -matrix.get(from, to));
                    }
                }
            }
        }
        return new LUDecomposition(system, Double.MIN_NORMAL)
                .getSolver()
                .solve(new ArrayRealVector(group.stream().mapToDouble(reward).toArray(), false))
                .getEntry(group.indexOf(start));
    }
}
