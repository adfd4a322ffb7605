package io.regimewatch.model.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountMomentsTest {
    private static final TransitionMatrix MATRIX =
            TransitionCounts.PUBLISHED.matrix().stressed(20);

    @ParameterizedTest
    @CsvSource({"0,1", "0,2", "0,3", "0,7", "1,4", "1,5", "1,7", "2,3", "2,6", "2,7", "2,8"})
    void theMomentsAreThoseOfEveryPathAddedUp(int lag, int days) {
        Random random = new Random(days);
        FlagChain chain = FlagChain.of(
                random.ints(400, 0, 4).mapToObj(Regime.ALL::get).toList(),
                Stream.generate(random::nextBoolean).limit(400).toList());
        PathStart start = new PathStart(List.of(Regime.CALM, Regime.STOCK_CRISIS), List.of(false, true));
        for (FlagChain flags : Arrays.asList(chain, null)) {
            Paths paths = new Paths(flags, lag, new double[Walk.COUNTS], new double[Walk.COUNTS][Walk.COUNTS]);
            paths.walk(days, 1, 1, start.positions(lag), 1, new int[Walk.COUNTS]);
            CountMoments moments = CountMoments.of(MATRIX, flags, days, start, lag);
            for (int one = 0; one < Walk.COUNTS; one++) {
                assertThat(moments.mean(one)).isCloseTo(paths.sums[one], within(1e-9));
                for (int other = 0; other < Walk.COUNTS; other++) {
                    assertThat(moments.covariance(one, other))
                            .isCloseTo(paths.products[one][other] - paths.sums[one] * paths.sums[other], within(1e-9));
                }
            }
        }
    }

    @Test
    void theDaysInThePoolsAddUpToTheLongestHorizonWithNoVariance() {
        CountMoments moments = CountMoments.of(MATRIX, null, 25_200, PathStart.CALM, Trading.LONGEST_LAG);
        assertThat(IntStream.range(0, Pool.COUNT).mapToDouble(moments::mean).sum())
                .isCloseTo(25_200, within(1e-6));
        assertThat(IntStream.range(0, Pool.COUNT * Pool.COUNT)
                        .mapToDouble(i -> moments.covariance(i / Pool.COUNT, i % Pool.COUNT))
                        .sum())
                .isCloseTo(0, within(0.01));
    }

    private static final class Paths {
        final FlagChain flags;
        final int lag;
        final double[] sums;
        final double[][] products;

        Paths(FlagChain flags, int lag, double[] sums, double[][] products) {
            this.flags = flags;
            this.lag = lag;
            this.sums = sums;
            this.products = products;
        }

        void walk(int left, int regime, int trigger, int positions, double chance, int[] before) {
            int line = positions | trigger << (lag + 1);
            int[] counts = before.clone();
            counts[Pool.index(regime, (line & 2) != 0)]++;
            counts[Walk.SWITCHES] += (line ^ line >> 1) & 1;
            if (left == 1) {
                for (int one = 0; one < counts.length; one++) {
                    sums[one] += chance * counts[one];
                    for (int other = 0; other < counts.length; other++) {
                        products[one][other] += chance * counts[one] * counts[other];
                    }
                }
                return;
            }
            for (int next = 0; next < 4; next++) {
                double step = chance * MATRIX.get(Regime.ALL.get(regime), Regime.ALL.get(next));
                if (flags == null) {
                    walk(left - 1, next, next & 1, line >> 1, step, counts);
                } else if (step > 0) {
                    double turn = flags.turn(next, trigger);
                    walk(left - 1, next, trigger, line >> 1, step * (1 - turn), counts);
                    walk(left - 1, next, trigger ^ 1, line >> 1, step * turn, counts);
                }
            }
        }
    }
}
