package io.regimewatch.model.chain;

import io.regimewatch.model.InputException;
import io.regimewatch.model.regime.Regime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The daily probabilities p(i,j) of going from regime i to regime j. Every row adds up to 1.
 *
 * <p>Stress follows Kabašinskas, Kopa, Šutienė, Lakštutienė and Malakauskas (2024), "Stress testing for IInd pillar
 * life-cycle pension funds using hidden Markov model".
 */
public final class TransitionMatrix {
    private static final double ROUNDING = 1e-9;

    private final RegimeTable cells;

    private TransitionMatrix(RegimeTable cells) {
        this.cells = cells;
    }

    /** The matrix of a table whose rows each add up to 1. */
    public static TransitionMatrix of(RegimeTable cells) {
        for (Regime from : Regime.ALL) {
            if (Math.abs(cells.rowSum(from) - 1) > ROUNDING) {
                throw new InputException(
                        "row " + from.number() + " adds up to " + cells.rowSum(from) + "; it must add up to 1");
            }
        }
        return new TransitionMatrix(cells);
    }

    /** The matrix of four rows of four probabilities. */
    public static TransitionMatrix of(List<List<Double>> rows) {
        return of(RegimeTable.of(rows));
    }

    /** The matrix whose cells a function of (from, to) gives. */
    public static TransitionMatrix of(ToDoubleBiFunction<Regime, Regime> cell) {
        return of(RegimeTable.of(cell));
    }

    /** Whether a step adds a crisis and ends none: 1→2, 1→3, 1→4, 2→4 and 3→4. */
    public static boolean isWorsening(Regime from, Regime to) {
        return from != to && (from == Regime.CALM || to == Regime.JOINT_CRISIS);
    }

    public double get(Regime from, Regime to) {
        return cells.get(from, to);
    }

    /** Four rows of four probabilities. */
    public List<List<Double>> rows() {
        return cells.rows();
    }

    /** The chance that the day after one in this regime is worse. */
    public double worsening(Regime from) {
        double sum = 0;
        for (Regime to : Regime.ALL) {
            sum += isWorsening(from, to) ? get(from, to) : 0;
        }
        return sum;
    }

    /**
     * The level at which a diagonal reaches zero: the least 1 + p(i,i) / worsening(i). At least 1, and infinite for a
     * chain that never worsens.
     */
    public double largestFeasibleStress() {
        double largest = Double.POSITIVE_INFINITY;
        for (Regime from : Regime.ALL) {
            double worsening = worsening(from);
            if (worsening > 0) {
                largest = Math.min(largest, 1 + get(from, from) / worsening);
            }
        }
        return largest;
    }

    /** Whether {@link #stressed(double)} accepts this level. */
    public boolean isFeasible(double k) {
        return k > 0 && Double.isFinite(k) && k <= largestFeasibleStress();
    }

    /**
     * This matrix with the worsening probabilities multiplied by k. Each diagonal takes up the difference.
     *
     * @throws InputException unless k is {@linkplain #isFeasible feasible}
     */
    public TransitionMatrix stressed(double k) {
        if (!(k > 0 && Double.isFinite(k))) {
            throw new InputException("k is " + k + "; it must be a finite number above 0");
        }
        if (!isFeasible(k)) {
            throw new InputException(String.format(
                    Locale.ROOT, "k is %s; the largest feasible k of this matrix is %.4f", k, largestFeasibleStress()));
        }
        return stressed(RegimeTable.of((from, to) -> isWorsening(from, to) ? k : 1));
    }

    /**
     * This matrix with each cell off the diagonal multiplied by its own factor. The factors' diagonal is ignored.
     *
     * @throws InputException if the chance of leaving a regime would pass 1
     */
    public TransitionMatrix stressed(RegimeTable factors) {
        return of((from, to) -> from == to ? stressedStay(from, factors) : get(from, to) * factors.get(from, to));
    }

    private double stressedStay(Regime from, RegimeTable factors) {
        double stay = get(from, from);
        for (Regime to : Regime.ALL) {
            stay -= to == from ? 0 : get(from, to) * (factors.get(from, to) - 1);
        }
        if (stay < -ROUNDING / 10) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "under this stress the chance of leaving regime %d is %.4f; it cannot pass 1",
                    from.number(),
                    1 - stay));
        }
        return Math.min(1, Math.max(0, stay));
    }

    /** Whether every regime can be reached from every other. */
    public boolean isIrreducible() {
        return Regime.ALL.stream().allMatch(from -> reachable(from, null).size() == RegimeTable.SIZE);
    }

    /** The long-run share of days in each regime, for a chain that starts calm. */
    public List<Double> steadyState() {
        return steadyState(Regime.CALM);
    }

    /**
     * The long-run share of days in each regime, a solution of πP = π. The start matters only where the chain has
     * several groups of regimes that it cannot leave.
     */
    public List<Double> steadyState(Regime start) {
        return ChainEquations.steadyState(this, start);
    }

    /** The mean first passage time m(i,j) = 1 + Σ p(i,l) m(l,j), with m(j,j) = 0. */
    public PassageTime passageTime(Regime from, Regime to) {
        return ChainEquations.passageTime(this, from, to);
    }

    /** The regimes that the chain can visit from a start, itself included, if it halts on reaching {@code halt}. */
    Set<Regime> reachable(Regime start, @Nullable Regime halt) {
        Set<Regime> seen = EnumSet.of(start);
        Deque<Regime> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            Regime from = open.remove();
            for (Regime to : Regime.ALL) {
                if (from != halt && get(from, to) > 0 && seen.add(to)) {
                    open.add(to);
                }
            }
        }
        return seen;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TransitionMatrix matrix && cells.equals(matrix.cells);
    }

    @Override
    public int hashCode() {
        return cells.hashCode();
    }

    @Override
    public String toString() {
        return cells.toString();
    }
}
