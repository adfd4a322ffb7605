package io.regimewatch.studies.pension.selection;

import io.regimewatch.model.InputException;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.model.scenario.Workers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A saver's choice of fund at the start of a career, after a year, and some years before retirement, after
 * Kabašinskas, Šutienė and Kopa. The first year is integrated and the later stages are drawn; several trees show how much the answer owes to the draw.
 *
 * @param yearsLeft the times of the late choice to try, in years before retirement
 */
public record SelectionStudy(List<Integer> yearsLeft, List<Attitude> attitudes, TreeShape shape, int trees) {
    public static final int MOST_TREES = 100;
    public static final int MOST_ATTITUDES = 100;

    /** Bounds the time. A step is one leaf, reached through one sequence of funds, in one tree. */
    public static final long MOST_STEPS = 20_000_000_000L;

    /** How sure the trees must be of a lead for it to be no tie. */
    private static final double CLEAR = 0.995;

    public SelectionStudy {
        yearsLeft = List.copyOf(yearsLeft);
        attitudes = List.copyOf(attitudes);
        if (trees < 2 || trees > MOST_TREES) {
            throw new InputException("the trees must number 2 to " + MOST_TREES + ", not " + trees);
        }
        if (attitudes.isEmpty() || attitudes.size() > MOST_ATTITUDES) {
            throw new InputException(
                    "the grid of α and ρ must have 1 to " + MOST_ATTITUDES + " cells, not " + attitudes.size());
        }
    }

    /** The number of trees that {@link #run} solves. */
    public int tasks() {
        return trees * yearsLeft.size();
    }

    /** Refuses what {@link #run} would, for a caller who has yet to fit the funds. */
    public void refuseFor(int funds, int careerYears) {
        FundMenu.refuseCount(funds);
        shape.refuseFor(funds);
        for (int left : yearsLeft) {
            if (left < 0 || left > careerYears - 2) {
                throw new InputException("in a career of " + careerYears + " years the late choice must come 0 to "
                        + (careerYears - 2) + " years before retirement, not " + left);
            }
        }
        // A node that is not a leaf is weighed once for each attitude.
        long perTree = (long) FirstYear.MOST_KNOTS * shape.middle() * Math.max(shape.last(), attitudes.size());
        long steps = perTree * funds * funds * funds * tasks();
        if (steps > MOST_STEPS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the trees are too large: %d of %,d leaves take %,d steps with %d funds, and the limit is %,d",
                    tasks(),
                    shape.leaves(),
                    steps,
                    funds,
                    MOST_STEPS));
        }
    }

    /**
     * The choices for each time of the late choice, and within it for each attitude.
     *
     * @param solved told, on any thread, each time that a tree is done
     */
    public List<Selected> run(
            Saver saver,
            FundMenu menu,
            Inflation inflation,
            UniformRandomProvider random,
            Workers workers,
            Runnable solved) {
        refuseFor(menu.funds().size(), saver.years());
        TreeGrower grower = new TreeGrower(saver, menu, inflation, shape);
        FirstYear first = new FirstYear(saver, menu, inflation, shape.first());
        Induction free = new Induction(attitudes, menu.switchCost(), OptionalInt.empty());
        Induction compelled = new Induction(attitudes, menu.switchCost(), OptionalInt.of(menu.safest()));
        long[] seeds = random.longs(trees).toArray();
        // Each thread holds a whole tree, so their number must not follow that of the processors alone.
        long fitting =
                2 * TreeShape.MOST_LEAF_FUNDS / (shape.leaves() * menu.funds().size());
        List<Solved> all = new Workers((int) Math.min(workers.threads(), fitting)).map(tasks(), task -> {
            List<Policy> policies =
                    first.solve(grower, yearsLeft.get(task / trees), seeds[task % trees], List.of(free, compelled));
            Solved both = new Solved(policies.get(0), policies.get(1));
            solved.run();
            return both;
        });
        List<Selected> selected = new ArrayList<>();
        for (int time = 0; time < yearsLeft.size(); time++) {
            for (int attitude = 0; attitude < attitudes.size(); attitude++) {
                selected.add(summary(
                        yearsLeft.get(time),
                        attitude,
                        menu.funds().size(),
                        all.subList(time * trees, (time + 1) * trees)));
            }
        }
        return List.copyOf(selected);
    }

    private Selected summary(int left, int attitude, int funds, List<Solved> solved) {
        return new Selected(
                left,
                attitudes.get(attitude),
                pick(solved, attitude, 0, funds),
                pick(solved, attitude, 1, funds),
                left == 0 ? Optional.empty() : Optional.of(pick(solved, attitude, 2, funds)),
                mean(solved, one -> one.free.worth[attitude]),
                mean(solved, one -> one.free.mean[attitude]),
                mean(solved, one -> lost(one.free.worth[attitude], one.compelled.worth[attitude])),
                mean(solved, one -> lost(one.free.mean[attitude], one.compelled.mean[attitude])));
    }

    private static double lost(double free, double compelled) {
        return free == 0 ? 0 : 1 - compelled / free;
    }

    /** The fund that is chosen most, and those whose worth the trees cannot tell from its own. */
    private static Selected.Pick pick(List<Solved> solved, int attitude, int stage, int funds) {
        IntToDoubleFunction share = fund -> mean(solved, one -> one.free.shares[one.free.place(attitude, stage, fund)])
                .value();
        IntFunction<ToDoubleFunction<Solved>> worth =
                fund -> one -> one.free.worthIf[one.free.place(attitude, stage, fund)];
        int best = IntStream.range(0, funds)
                .boxed()
                .max(Comparator.comparingDouble(
                        fund -> stage == 0 ? mean(solved, worth.apply(fund)).value() : share.applyAsDouble(fund)))
                .orElseThrow();
        double errors = new TDistribution(null, solved.size() - 1.0).inverseCumulativeProbability(CLEAR);
        double rounding = 1e-9 * Math.abs(mean(solved, worth.apply(best)).value());
        List<Integer> tied = IntStream.range(0, funds)
                .filter(fund -> {
                    Estimate lead = mean(
                            solved,
                            one -> worth.apply(best).applyAsDouble(one)
                                    - worth.apply(fund).applyAsDouble(one));
                    return fund != best && lead.value() <= errors * lead.error() + rounding;
                })
                .boxed()
                .toList();
        return new Selected.Pick(best, Math.min(1, share.applyAsDouble(best)), tied);
    }

    private static Estimate mean(List<Solved> solved, ToDoubleFunction<Solved> figure) {
        return Sample.of(solved.stream().mapToDouble(figure).toArray()).meanEstimate();
    }

    private record Solved(Policy free, Policy compelled) {}
}
