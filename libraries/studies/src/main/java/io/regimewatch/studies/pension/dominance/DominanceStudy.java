package io.regimewatch.studies.pension.dominance;

import io.regimewatch.model.InputException;
import io.regimewatch.model.scenario.Workers;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Stochastic dominance between every two funds, each pair on the days that both have.
 *
 * <p>A relation's firmness is the share of resampled histories in which it holds. A resample draws the same days for
 * all funds, in circular blocks of ∛n days (Politis and Romano, 1992), which keeps the funds' correlation and much of
 * the clustering of volatility. It is a measure of stability, not a p-value.
 *
 * @param relations one for each pair with enough days in common
 * @param standings one for each fund that is in some relation
 */
public record DominanceStudy(List<Relation> relations, List<Standing> standings) {
    /** A pair with fewer days in common is not compared. */
    public static final int LEAST_DAYS = 60;

    public static final int MOST_FUNDS = 50;
    public static final int MOST_RESAMPLES = 10_000;

    /**
     * Compares funds, which are known by their places in the list.
     *
     * @param returns each fund's return on the same days, in order of time; NaN where it has none
     */
    public static DominanceStudy of(
            List<double[]> returns, int resamples, UniformRandomProvider random, Workers workers) {
        if (returns.stream().anyMatch(fund -> fund.length != returns.get(0).length)) {
            throw new IllegalArgumentException("the funds' returns must be on the same days");
        }
        return of(returns, Pair::new, resamples, random, workers);
    }

    /**
     * Compares funds whose holidays may differ. A pair's returns run from each close that both have to the next, so
     * that a move across a holiday or a suspension counts once.
     *
     * @param prices each fund's price at the same closes, in order of time; NaN where it has none
     * @param ends the closes at which the compared returns may end, in rising order
     * @param simple whether the returns are simple rather than log returns
     */
    public static DominanceStudy ofPrices(
            List<double[]> prices,
            int[] ends,
            boolean simple,
            int resamples,
            UniformRandomProvider random,
            Workers workers) {
        return of(
                prices,
                (first, second) -> new Pair(returns(first, second, ends, simple), returns(second, first, ends, simple)),
                resamples,
                random,
                workers);
    }

    private static double[] returns(double[] own, double[] other, int[] ends, boolean simple) {
        double[] returns = new double[own.length];
        double before = Double.NaN;
        for (int close = 0; close < own.length; close++) {
            boolean shared = !Double.isNaN(own[close] + other[close]);
            returns[close] = shared ? Math.log(own[close] / before) : Double.NaN;
            before = shared ? own[close] : before;
        }
        return Arrays.stream(ends)
                .mapToDouble(end -> simple ? Math.expm1(returns[end]) : returns[end])
                .toArray();
    }

    private static DominanceStudy of(
            List<double[]> funds,
            BiFunction<double[], double[], Pair> pairing,
            int resamples,
            UniformRandomProvider random,
            Workers workers) {
        if (funds.size() < 2 || funds.size() > MOST_FUNDS) {
            throw new InputException("dominance compares 2 to " + MOST_FUNDS + " funds, not " + funds.size());
        }
        if (resamples < 1 || resamples > MOST_RESAMPLES) {
            throw new InputException("the resamples must number 1 to " + MOST_RESAMPLES + ", not " + resamples);
        }
        // Entry 0 is history itself. A seed stands for each resample, so that no pair needs to keep them all.
        long[] seeds = random.longs(resamples + 1L).toArray();
        List<Verdicts> pairs = workers
                .map(funds.size() * funds.size(), cell -> {
                    int first = cell / funds.size();
                    int second = cell % funds.size();
                    return first < second
                            ? Verdicts.of(first, second, pairing.apply(funds.get(first), funds.get(second)), seeds)
                            : Optional.<Verdicts>empty();
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        return new DominanceStudy(
                pairs.stream().map(Verdicts::relation).toList(),
                IntStream.range(0, funds.size())
                        .filter(fund -> pairs.stream().anyMatch(pair -> pair.first == fund || pair.second == fund))
                        .mapToObj(fund -> standing(fund, pairs, resamples))
                        .toList());
    }

    /** The lowest order at which one sample dominates another of the same size, if it does. */
    public static Optional<Order> order(double[] first, double[] second) {
        return orderOf(new Pair(first, second).compare(once(first.length)));
    }

    private static Standing standing(int fund, List<Verdicts> pairs, int resamples) {
        int[] beaten = new int[resamples + 1];
        for (Verdicts pair : pairs) {
            int side = pair.second == fund ? 1 : pair.first == fund ? -1 : 0;
            for (int i = 0; side != 0 && i < beaten.length; i++) {
                int order = side * pair.orders[i];
                if (order > 0 && (beaten[i] == 0 || order < beaten[i])) {
                    beaten[i] = order;
                }
            }
        }
        return new Standing(fund, orderOf(beaten[0]), shares(beaten, (order, lowest) -> !order.follows(lowest)));
    }

    private static Map<Order, Double> shares(int[] lowest, BiPredicate<Order, Integer> counts) {
        Map<Order, Double> shares = new EnumMap<>(Order.class);
        for (Order order : Order.ALL) {
            shares.put(
                    order,
                    Arrays.stream(lowest)
                                    .skip(1)
                                    .filter(one -> counts.test(order, one))
                                    .count()
                            / (lowest.length - 1.0));
        }
        return Collections.unmodifiableMap(shares);
    }

    private static Optional<Order> orderOf(int lowest) {
        return lowest > 0 ? Optional.of(Order.ALL.get(lowest - 1)) : Optional.empty();
    }

    private static int[] once(int days) {
        int[] counts = new int[days];
        Arrays.fill(counts, 1);
        return counts;
    }

    private static int[] resample(int days, long seed) {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(seed);
        int block = (int) Math.ceil(Math.cbrt(days));
        int[] counts = new int[days];
        for (int left = days; left > 0; left -= block) {
            int day = random.nextInt(days);
            for (int i = Math.min(block, left); i > 0; i--) {
                counts[day]++;
                day = day + 1 == days ? 0 : day + 1;
            }
        }
        return counts;
    }

    /**
     * Two funds. The first is the one that dominates or, if neither does, the one that does in more resamples.
     *
     * @param order the lowest at which the first dominates
     * @param firmness for each order, the share of resamples in which the first dominates
     */
    public record Relation(int first, int second, int days, Optional<Order> order, Map<Order, Double> firmness) {}

    /**
     * One fund against all others.
     *
     * @param dominatedAt the lowest order at which another dominates it
     * @param efficientShare for each order, the share of resamples in which none does
     */
    public record Standing(int fund, Optional<Order> dominatedAt, Map<Order, Double> efficientShare) {
        /** Whether no other fund dominates it at an order. */
        public boolean isEfficient(Order order) {
            return !order.follows(dominatedAt.map(Order::number).orElse(0));
        }
    }

    /** A pair's signed order in history and in each resample. */
    private static final class Verdicts {
        private final int first;
        private final int second;
        private final int days;
        private final int[] orders;

        private Verdicts(int first, int second, int days, int[] orders) {
            this.first = first;
            this.second = second;
            this.days = days;
            this.orders = orders;
        }

        static Optional<Verdicts> of(int first, int second, Pair pair, long[] seeds) {
            if (pair.days() < LEAST_DAYS) {
                return Optional.empty();
            }
            int length = pair.length();
            int[] orders = new int[seeds.length];
            Arrays.setAll(orders, i -> pair.compare(i == 0 ? once(length) : resample(length, seeds[i])));
            return Optional.of(new Verdicts(first, second, pair.days(), orders));
        }

        Relation relation() {
            int lead = orders[0] != 0
                    ? orders[0]
                    : Arrays.stream(orders).map(Integer::signum).sum();
            int side = lead < 0 ? -1 : 1;
            int[] led = Arrays.stream(orders).map(order -> side * order).toArray();
            return new Relation(
                    side > 0 ? first : second,
                    side > 0 ? second : first,
                    days,
                    orderOf(led[0]),
                    shares(led, Order::follows));
        }
    }
}
