package io.regimewatch.studies.pension.selection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Draws scenario trees. Each year, savings z become (1 + return − fee − inflation)·z + γ·salary.
 *
 * <p>With random draws, a saver would choose whichever fund was lucky among a node's few children. So each year the
 * children take one equally likely slice each of the returns, of the salary's growth and of the inflation shock, in
 * three independent orders: a Latin hypercube. A child has the same slice of every fund's law. That loses nothing, as a
 * saver holds one fund at a time and the years are independent.
 *
 * <p>All children of a node go on with the same draws. Otherwise the worst child would be the one with the unluckiest
 * future, and not the one with the worst years behind it.
 */
final class TreeGrower {
    static final AnnualLaw SHOCK = AnnualLaw.withMoments(0, 1, 0);

    private final Saver saver;
    private final Inflation inflation;
    private final List<Slices> stages;

    TreeGrower(Saver saver, FundMenu menu, Inflation inflation, TreeShape shape) {
        this.saver = saver;
        this.inflation = inflation;
        stages = Stream.of(shape.middle(), shape.last())
                .map(children -> new Slices(children, saver, menu))
                .toList();
    }

    /**
     * The tree from the end of the first year, with the late choice some years before retirement. With none left there is no
     * last stage. Trees of one seed share their draws as far as their stages are equally long.
     */
    Branches afterAYear(int yearsLeft, double salary, double rate, double turbulent, long seed) {
        int[] years =
                yearsLeft == 0 ? new int[] {saver.years() - 1} : new int[] {saver.years() - 1 - yearsLeft, yearsLeft};
        return grow(years, 0, new Start(salary, rate, turbulent, seed));
    }

    private Branches grow(int[] years, int stage, Start start) {
        Slices slices = stages.get(stage);
        int children = slices.shocks.length;
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(start.seed);
        long laterSeed = random.nextLong();
        Branches branches = new Branches(slices.returns.length, children);
        Arrays.stream(branches.growth).forEach(fund -> Arrays.fill(fund, 1));
        double[] salary = filled(children, start.salary);
        double[] rate = filled(children, start.inflation);
        double[] turbulent = filled(children, start.turbulent);
        int[] order = IntStream.range(0, children).toArray();
        for (int year = 0; year < years[stage]; year++) {
            ArraySampler.shuffle(random, order);
            for (int child = 0; child < children; child++) {
                double chance = turbulent[child] * inflation.turbulent().stay()
                        + (1 - turbulent[child]) * (1 - inflation.quiet().stay());
                boolean now = random.nextDouble() < chance;
                Inflation.State state = now ? inflation.turbulent() : inflation.quiet();
                turbulent[child] = now ? 1 : 0;
                rate[child] = state.constant()
                        + inflation.persistence() * rate[child]
                        + state.sd() * slices.shocks[order[child]];
            }
            ArraySampler.shuffle(random, order);
            for (int fund = 0; fund < branches.funds(); fund++) {
                double[] returns = slices.returns[fund];
                double[] growth = branches.growth[fund];
                double[] added = branches.added[fund];
                for (int child = 0; child < children; child++) {
                    double factor = Math.max(0, 1 + returns[order[child]] - rate[child]);
                    growth[child] *= factor;
                    added[child] = added[child] * factor + saver.contribution() * salary[child];
                }
            }
            ArraySampler.shuffle(random, order);
            for (int child = 0; child < children; child++) {
                salary[child] *= 1 + slices.raises[order[child]];
            }
        }
        for (int child = 0; stage + 1 < years.length && child < children; child++) {
            branches.next.add(
                    grow(years, stage + 1, new Start(salary[child], rate[child], turbulent[child], laterSeed)));
        }
        return branches;
    }

    private static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    /** Where a node stands; {@code turbulent} is the probability that inflation is in that state. */
    private record Start(double salary, double inflation, double turbulent, long seed) {}

    /** What a stage's children share out each year. Returns are net of fees. */
    private static final class Slices {
        final double[][] returns;
        final double[] raises;
        final double[] shocks;

        Slices(int children, Saver saver, FundMenu menu) {
            returns = menu.funds().stream()
                    .map(fund -> Arrays.stream(fund.returns().slices(children))
                            .map(value -> value - fund.fee())
                            .toArray())
                    .toArray(double[][]::new);
            raises = saver.salaryGrowth().slices(children);
            shocks = SHOCK.slices(children);
        }
    }
}
