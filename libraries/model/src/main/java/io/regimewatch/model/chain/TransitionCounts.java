package io.regimewatch.model.chain;

import io.regimewatch.model.InputException;
import io.regimewatch.model.regime.Regime;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.jspecify.annotations.Nullable;

/** How often each regime was followed by each other. With a prior added, counts need not be whole. */
public final class TransitionCounts {
    /** The counts behind the matrix of Kabašinskas et al. (2024), worked back from its printed probabilities. */
    public static final TransitionCounts PUBLISHED =
            of(RegimeTable.ofCells(2357, 20, 19, 2, 22, 430, 0, 7, 18, 1, 413, 7, 0, 8, 7, 752));

    private final RegimeTable cells;

    private TransitionCounts(RegimeTable cells) {
        this.cells = cells;
    }

    public static TransitionCounts of(RegimeTable cells) {
        return new TransitionCounts(cells);
    }

    /** The counts in four rows of four numbers. */
    public static TransitionCounts of(List<List<Double>> rows) {
        return of(RegimeTable.of(rows));
    }

    /** The counts that a function of (from, to) gives. */
    public static TransitionCounts of(ToDoubleBiFunction<Regime, Regime> cell) {
        return of(RegimeTable.of(cell));
    }

    /** The transitions between consecutive days. */
    public static TransitionCounts along(List<Regime> days) {
        double[] cells = new double[RegimeTable.SIZE * RegimeTable.SIZE];
        for (int day = 1; day < days.size(); day++) {
            cells[days.get(day - 1).index() * RegimeTable.SIZE + days.get(day).index()]++;
        }
        return of(RegimeTable.ofCells(cells));
    }

    public double get(Regime from, Regime to) {
        return cells.get(from, to);
    }

    /** The days in a regime that have a next day: the sum of its row. */
    public double days(Regime from) {
        return cells.rowSum(from);
    }

    /** Four rows of four counts. */
    public List<List<Double>> rows() {
        return cells.rows();
    }

    /** The number of {@linkplain TransitionMatrix#isWorsening worsening} transitions. */
    public double worsening() {
        double sum = 0;
        for (Regime from : Regime.ALL) {
            for (Regime to : Regime.ALL) {
                sum += TransitionMatrix.isWorsening(from, to) ? get(from, to) : 0;
            }
        }
        return sum;
    }

    /** These counts, with each row of the published matrix added at the weight of so many days. */
    public TransitionCounts withPrior(double days) {
        return of((from, to) -> get(from, to) + days * PUBLISHED.get(from, to) / PUBLISHED.days(from));
    }

    /** Each count over the sum of its row. A regime with no days is taken to stay as it is. */
    public TransitionMatrix matrix() {
        return TransitionMatrix.of((from, to) -> {
            if (days(from) == 0) {
                return from == to ? 1 : 0;
            }
            return get(from, to) / days(from);
        });
    }

    /**
     * Each cell's equal-tailed credible interval. A row's posterior is Dirichlet with the counts as parameters, so a
     * cell's is Beta(count, rest of the row). A row with no days gets the whole range from 0 to 1.
     *
     * @param mass the share of the posterior inside, between 0 and 1
     */
    public Intervals intervals(double mass) {
        if (!(mass > 0 && mass < 1)) {
            throw new InputException("an interval's mass is " + mass + "; it must lie between 0 and 1");
        }
        return new Intervals(
                RegimeTable.of((from, to) -> days(from) == 0 ? 0 : quantile(from, to, (1 - mass) / 2)),
                RegimeTable.of((from, to) -> days(from) == 0 ? 1 : quantile(from, to, (1 + mass) / 2)));
    }

    /** A matrix from the posterior: gamma draws over their row's sum are Dirichlet. A cell never seen stays at zero. */
    public TransitionMatrix draw(UniformRandomProvider random) {
        return of((from, to) -> get(from, to) > 0
                        ? AhrensDieterMarsagliaTsangGammaSampler.of(random, get(from, to), 1)
                                .sample()
                        : 0)
                .matrix();
    }

    private double quantile(Regime from, Regime to, double level) {
        double count = get(from, to);
        double rest = days(from) - count;
        if (count == 0 || rest <= 0) {
            return count == 0 ? 0 : 1;
        }
        // Nothing is sampled, and seeding the default generator would cost more than the quantile.
        return new BetaDistribution(null, count, rest).inverseCumulativeProbability(level);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TransitionCounts counts && cells.equals(counts.cells);
    }

    @Override
    public int hashCode() {
        return cells.hashCode();
    }

    @Override
    public String toString() {
        return cells.toString();
    }

    /** The two ends of each cell's interval. */
    public record Intervals(RegimeTable low, RegimeTable high) {}
}
