package io.regimewatch.studies.pension.dominance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.regimewatch.model.risk.Sample;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.studies.pension.Lehmer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

class DominanceStudyTest {
    @Test
    void findsTheLowestOrderInTextbookCases() {
        assertThat(DominanceStudy.order(new double[] {2, 3}, new double[] {3, 1}))
                .contains(Order.FIRST);
        assertThat(DominanceStudy.order(new double[] {2, 2}, new double[] {1, 3}))
                .contains(Order.SECOND);
        // The same mean and variance, but the second has its risk on the downside.
        assertThat(DominanceStudy.order(new double[] {1, 1, 1, 3}, new double[] {0, 2, 2, 2}))
                .contains(Order.THIRD);
        assertThat(DominanceStudy.order(new double[] {1, 2}, new double[] {2, 1}))
                .isEmpty();
    }

    @Test
    void theThirdOrderNeedsAMeanNoLower() {
        assertThat(DominanceStudy.order(new double[] {4, 4}, new double[] {0, 9}))
                .isEmpty();
    }

    @Test
    void returnsThatDifferOnlyByRoundingDoNotDominate() {
        assertThat(DominanceStudy.order(new double[] {0.1 + 0.2, 0.5}, new double[] {0.3, 0.5}))
                .isEmpty();
    }

    /** Among these samples are some that fail the third order only between two sample points. */
    @Test
    void agreesWithTheDefinitionOnAFineGrid() {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);
        Set<Optional<Order>> seen = new HashSet<>();
        int onlyBetween = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            double[] x = random.ints(4, 0, 20).asDoubleStream().toArray();
            double[] y = random.ints(4, 0, 20).asDoubleStream().toArray();
            Optional<Order> expected = byDefinition(
                    x,
                    y,
                    IntStream.rangeClosed(0, 240).mapToDouble(i -> i / 12.0).toArray());
            assertThat(DominanceStudy.order(percent(x), percent(y)))
                    .as(() -> Arrays.toString(x) + Arrays.toString(y))
                    .isEqualTo(expected);
            seen.add(expected);
            onlyBetween += expected.equals(byDefinition(
                            x,
                            y,
                            DoubleStream.concat(Arrays.stream(x), Arrays.stream(y))
                                    .toArray()))
                    ? 0
                    : 1;
        }
        assertThat(seen).hasSize(4);
        assertThat(onlyBetween).isPositive();
    }

    @Test
    void tellsAFirmRelationFromAFrailOneAndFindsTheEfficientSet() {
        DominanceStudy study = DominanceStudy.of(funds(), 400, RandomSource.SPLIT_MIX_64.create(1L), new Workers(1));

        DominanceStudy.Relation dearer = study.relations().get(0);
        assertThat(List.of(dearer.first(), dearer.second())).containsExactly(1, 0);
        assertThat(dearer.order()).contains(Order.FIRST);
        assertThat(dearer.firmness().values()).containsOnly(1.0);
        DominanceStudy.Relation wider = study.relations().get(2);
        assertThat(wider.order()).contains(Order.SECOND);
        assertThat(wider.firmness().get(Order.FIRST)).isZero();
        assertThat(wider.firmness().get(Order.SECOND)).isBetween(0.35, 0.65);
        assertThat(study.standings())
                .extracting(
                        DominanceStudy.Standing::fund,
                        one -> one.isEfficient(Order.FIRST),
                        one -> one.isEfficient(Order.THIRD))
                .containsExactly(tuple(0, false, false), tuple(1, true, true), tuple(2, true, false));
        assertThat(study.standings().get(0).efficientShare().values()).containsOnly(0.0);
    }

    @Test
    void theThreadsDoNotChangeTheResult() {
        assertThat(DominanceStudy.of(funds(), 50, RandomSource.SPLIT_MIX_64.create(9L), new Workers(3)))
                .isEqualTo(DominanceStudy.of(funds(), 50, RandomSource.SPLIT_MIX_64.create(9L), new Workers(1)));
    }

    /** A fund with a fee, the same without, one twice as wild with the same mean, and one too young to compare. */
    private static List<double[]> funds() {
        double[] drawn = DoubleStream.generate(new Lehmer(5)::normal).limit(500).toArray();
        double mean = Sample.of(drawn).mean();
        double[] plain = Arrays.stream(drawn).map(value -> (value - mean) / 100).toArray();
        double[] young = plain.clone();
        Arrays.fill(young, 0, 441, Double.NaN);
        return List.of(
                Arrays.stream(plain).map(value -> value - 1e-5).toArray(),
                plain,
                Arrays.stream(plain).map(value -> 2 * value).toArray(),
                young);
    }

    private static double[] percent(double[] values) {
        return Arrays.stream(values).map(value -> value / 100 - 0.07).toArray();
    }

    private static Optional<Order> byDefinition(double[] x, double[] y, double[] grid) {
        for (Order order : Order.ALL) {
            boolean above = order == Order.THIRD
                    && Arrays.stream(x).sum() < Arrays.stream(y).sum();
            boolean below = false;
            for (double t : grid) {
                double difference = integrated(x, t, order) - integrated(y, t, order);
                above |= difference > 1e-9;
                below |= difference < -1e-9;
            }
            if (below && !above) {
                return Optional.of(order);
            }
        }
        return Optional.empty();
    }

    private static double integrated(double[] sample, double t, Order order) {
        double sum = 0;
        for (double value : sample) {
            sum += value > t
                    ? 0
                    : order == Order.FIRST ? 1 : order == Order.SECOND ? t - value : (t - value) * (t - value);
        }
        return sum;
    }
}
