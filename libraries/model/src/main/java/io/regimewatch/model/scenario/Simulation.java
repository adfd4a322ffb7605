package io.regimewatch.model.scenario;

import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.risk.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The scenario engine, after Kabašinskas et al. (2024): regimes follow a Markov chain, and each simulated day takes every
 * fund's return from one historical day of the matching pool.
 *
 * <p>Funds, strategies and matrices share their random numbers. A result depends on the inputs and the seed alone: not
 * on the threads, nor on which other funds or matrices run beside it.
 */
public final class Simulation {

    private static final long SUMS_BYTES = 32L << 20;
    private static final int FAN_STEPS = 20;

    private final Pools pools;
    private final Trading trading;
    private final PathStart start;
    private final Size size;
    private final RandomSeeds seeds;

    private Simulation(Pools pools, Trading trading, PathStart start, Size size, long seed) {
        this.pools = pools;
        this.trading = trading;
        this.start = start;
        this.size = size;
        seeds = new RandomSeeds(seed);
    }

    public static Simulation of(Pools pools, Trading trading, PathStart start, Size size, long seed) {
        if (pools.days().lagDays() != trading.lagDays()) {
            throw new IllegalArgumentException(
                    "the pools are for a lag of " + pools.days().lagDays() + " days, not " + trading.lagDays());
        }
        if (pools.days().flagChain() == null && !start.equals(new PathStart(start.recent()))) {
            throw new IllegalArgumentException("the pools follow the stock label, and the start a flag");
        }
        return new Simulation(pools, trading, start, size, seed);
    }

    /** For each fund, in the ladder's order, its strategies under each matrix. */
    public List<List<Comparison>> compare(List<TransitionMatrix> matrices, Objective objective, Workers workers) {
        return compareByFund(matrices, fund -> objective, workers);
    }

    /** The same as {@link #compare}, where each fund has an objective of its own. */
    public List<List<Comparison>> compareByFund(
            List<TransitionMatrix> matrices, Function<String, Objective> objectives, Workers workers) {
        List<Walk> walks =
                matrices.stream().map(matrix -> walk(matrix, size.days())).toList();
        return run(
                walks,
                workers,
                (fund, walk, returns) -> new Comparison(
                        pools.away(fund).map(Pools.Away::crisisFund),
                        returns,
                        objectives.apply(pools.funds().get(fund))));
    }

    /** For each fund, in the ladder's order, the pictures of its strategies under one matrix. */
    public List<ByStrategy<Picture>> pictures(TransitionMatrix matrix, Workers workers) {
        // From the horizon backward, so that the first walk is the whole path.
        int[] days = IntStream.range(0, FAN_STEPS)
                .map(step -> (int) Math.ceil((double) size.days() * (FAN_STEPS - step) / FAN_STEPS))
                .distinct()
                .toArray();
        List<Walk> walks =
                Arrays.stream(days).mapToObj(day -> walk(matrix, day)).toList();
        return run(
                        walks,
                        workers,
                        (fund, walk, returns) -> new Step(
                                days[walk],
                                returns.map(Percentiles::of),
                                walk == 0 ? Optional.of(Picture.Histogram.of(returns)) : Optional.empty()))
                .stream()
                .map(steps -> ByStrategy.of(strategy -> picture(steps, strategy)))
                .toList();
    }

    /** For each fund, in the ladder's order, the exact mean and standard deviation that the paths estimate. */
    public List<ByStrategy<Moments>> exactMoments(TransitionMatrix matrix) {
        return exactMoments(matrix, pools.days().flagChain(), PoolMoments.of(pools));
    }

    List<ByStrategy<Moments>> exactMoments(TransitionMatrix matrix, @Nullable FlagChain flags, PoolMoments returns) {
        CountMoments counts = CountMoments.of(matrix, flags, size.days(), start, trading.lagDays());
        return IntStream.range(0, pools.funds().size())
                .mapToObj(fund -> pools.away(fund)
                        .map(away ->
                                returns.cumulative(counts, fund, away.holding(), pools.logCost(fund, away, trading))))
                .toList();
    }

    Pools pools() {
        return pools;
    }

    RandomSeeds seeds() {
        return seeds;
    }

    private Walk walk(TransitionMatrix matrix, int days) {
        return new Walk(matrix, pools.days().flagChain(), days, start, trading.lagDays());
    }

    /** Runs as many walks at once as fit a fixed budget of memory, and keeps only their summaries. */
    private <T> List<List<T>> run(List<Walk> walks, Workers workers, Summary<T> summary) {
        int funds = pools.funds().size();
        List<List<T>> byFund =
                Stream.<List<T>>generate(ArrayList::new).limit(funds).toList();
        int atOnce = (int) Math.max(
                1, Math.min(PathBatch.MOST_WALKS, SUMS_BYTES / PathSums.bytes(pools.holdings(), size.paths())));
        for (int from = 0; from < walks.size() && funds > 0; from += atOnce) {
            int offset = from;
            List<PathSums> sums = sums(walks.subList(from, Math.min(walks.size(), from + atOnce)), workers);
            List<T> summaries = workers.map(sums.size() * funds, task -> {
                int fund = task % funds;
                PathSums paths = sums.get(task / funds);
                return summary.of(
                        fund,
                        offset + task / funds,
                        pools.away(fund)
                                .map(away -> paths.returns(fund, away.holding(), pools.logCost(fund, away, trading))));
            });
            for (int task = 0; task < summaries.size(); task++) {
                byFund.get(task % funds).add(summaries.get(task));
            }
        }
        return byFund.stream().map(List::copyOf).toList();
    }

    private List<PathSums> sums(List<Walk> walks, Workers workers) {
        List<PathSums> sums = walks.stream()
                .map(walk -> new PathSums(pools.holdings(), size.paths()))
                .toList();
        workers.forEach((size.paths() - 1) / PathBatch.PATHS + 1, batch -> {
            int first = batch * PathBatch.PATHS;
            new PathBatch(seeds, walks, sums, first, Math.min(PathBatch.PATHS, size.paths() - first)).run(pools);
        });
        return sums;
    }

    private static Picture picture(List<Step> backward, SwitchStrategy strategy) {
        List<Picture.FanPoint> fan = new ArrayList<>();
        backward.forEach(step ->
                fan.add(new Picture.FanPoint(step.day(), step.percentiles().get(strategy))));
        fan.add(new Picture.FanPoint(0, new Percentiles(0, 0, 0, 0, 0)));
        Collections.reverse(fan);
        return new Picture(backward.get(0).histograms().orElseThrow().get(strategy), fan);
    }

    /** How many paths to run, and of how many trading days. */
    public record Size(int paths, int days) {
        public Size {
            if (paths < 2 || days < 1 || days > PathBatch.MOST_DAYS) {
                throw new IllegalArgumentException(paths + " paths of " + days
                        + " days cannot be run; it takes 2 or more, of 1 to " + PathBatch.MOST_DAYS + " days");
            }
        }
    }

    private interface Summary<T> {
        T of(int fund, int walk, ByStrategy<Sample> returns);
    }

    private record Step(
            int day, ByStrategy<Percentiles> percentiles, Optional<ByStrategy<Picture.Histogram>> histograms) {}
}
