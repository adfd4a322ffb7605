package io.regimewatch.model.scenario;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The mean μ and variance σ² of each holding's daily return in each pool. Given a path's counts N its days are independent,
 * so its return has the mean μᵀE[N] and the variance Σσ²·E[N] + μᵀCov(N)μ, where a switch counts as a day with μ = −cost.
 */
final class PoolMoments {

    private final double[][] means;
    private final double[][] variances;

    private PoolMoments(Pools pools, int[][] own) {
        int holdings = pools.holdings();
        means = new double[holdings][Pool.COUNT];
        variances = new double[holdings][Pool.COUNT];
        int[][] lenders =
                IntStream.range(0, Pool.COUNT).mapToObj(pools.days()::lenders).toArray(int[][]::new);
        for (int holding = 0; holding < holdings; holding++) {
            double[] returns = pools.returns(holding);
            double[] sums = new double[Pool.COUNT];
            double[] squares = new double[Pool.COUNT];
            for (int pool = 0; pool < Pool.COUNT; pool++) {
                double sum = 0;
                double square = 0;
                for (int day : own[pool]) {
                    sum += returns[day];
                    square += returns[day] * returns[day];
                }
                sums[pool] = sum;
                squares[pool] = square;
            }
            for (int pool = 0; pool < Pool.COUNT; pool++) {
                int days = 0;
                double sum = 0;
                double square = 0;
                for (int lender : lenders[pool]) {
                    days += own[lender].length;
                    sum += sums[lender];
                    square += squares[lender];
                }
                means[holding][pool] = sum / days;
                variances[holding][pool] = Math.max(0, square / days - sum * sum / days / days);
            }
        }
    }

    static PoolMoments of(Pools pools) {
        return new PoolMoments(
                pools,
                IntStream.range(0, Pool.COUNT).mapToObj(pools.days()::own).toArray(int[][]::new));
    }

    /** The moments after each pool's days are drawn again, with replacement, and for all funds alike. */
    static PoolMoments resampled(Pools pools, UniformRandomProvider random) {
        int[][] own = new int[Pool.COUNT][];
        for (int pool = 0; pool < Pool.COUNT; pool++) {
            int[] days = pools.days().own(pool);
            own[pool] = new int[days.length];
            Arrays.setAll(own[pool], i -> days[random.nextInt(days.length)]);
        }
        return new PoolMoments(pools, own);
    }

    Moments cumulative(CountMoments counts, int fund, int away, double logCost) {
        double[] perCount = new double[Walk.COUNTS];
        perCount[Walk.SWITCHES] = 0 - logCost;
        double variance = 0;
        for (int pool = 0; pool < Pool.COUNT; pool++) {
            int held = Pool.switched(pool) ? away : fund;
            perCount[pool] = means[held][pool];
            variance += variances[held][pool] * counts.mean(pool);
        }
        double mean = 0;
        for (int one = 0; one < Walk.COUNTS; one++) {
            mean += perCount[one] * counts.mean(one);
            for (int other = 0; other < Walk.COUNTS; other++) {
                variance += perCount[one] * perCount[other] * counts.covariance(one, other);
            }
        }
        return new Moments(mean, Math.sqrt(Math.max(0, variance)));
    }
}
