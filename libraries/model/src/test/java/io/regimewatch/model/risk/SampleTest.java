package io.regimewatch.model.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

class SampleTest {
    @Test
    void aMeanHasAStandardErrorFromTwoValuesOn() {
        assertThat(Sample.of(1, 3).meanEstimate().value()).isEqualTo(2);
        assertThat(Sample.of(1, 3).meanEstimate().error()).isCloseTo(1, within(1e-12));
        assertThat(Sample.of(5).meanEstimate().error()).isNaN();
    }

    @Property(tries = 100, seed = "1")
    void theStatisticsAgreeWithCommonsMathAndASort(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int twenties) {
        Random random = new Random(seed);
        double[] values = DoubleStream.generate(() -> Math.rint(30 * Math.exp(random.nextGaussian())) - 40)
                .limit(20L * twenties)
                .toArray();
        double[] sorted = Arrays.stream(values).sorted().toArray();
        Sample sample = Sample.of(values);
        assertThat(sample.sd()).isCloseTo(Math.sqrt(StatUtils.variance(values)), withinPercentage(1e-9));
        assertThat(sample.valueAtRisk(0.95)).isEqualTo(0 - sorted[twenties - 1]);
        assertThat(sample.conditionalValueAtRisk(0.95)).isCloseTo(-StatUtils.mean(sorted, 0, twenties), within(1e-9));
        assertThat(sample.quantiles(0, 0.5, 1))
                .containsExactly(
                        new double[] {sorted[0], StatUtils.percentile(values, 50), sorted[sorted.length - 1]},
                        within(1e-9));
        assertThat(sample.lossProbability())
                .isEqualTo((double) Arrays.stream(values).filter(x -> x < 0).count() / values.length);
    }

    @Test
    void eachStandardErrorIsTheSpreadOverRepeatedSamples() {
        Random random = new Random(1);
        List<Map<Statistic, Estimate>> repeats = Stream.generate(() -> SampleStatistics.of(
                                Sample.of(DoubleStream.generate(() -> 0.3 + random.nextGaussian())
                                        .limit(4000)
                                        .toArray()),
                                0.95)
                        .estimates())
                .limit(400)
                .toList();
        for (Statistic statistic : Statistic.ALL) {
            double spread = Sample.of(repeats.stream()
                            .mapToDouble(one -> one.get(statistic).value())
                            .toArray())
                    .sd();
            assertThat(repeats.stream()
                            .mapToDouble(one -> one.get(statistic).error())
                            .average()
                            .orElseThrow())
                    .as("%s", statistic)
                    .isCloseTo(spread, withinPercentage(15));
        }
    }

    @Test
    void theErrorOfADifferenceIsThatOfThePairedGaps() {
        Random random = new Random(1);
        double[] first =
                DoubleStream.generate(random::nextGaussian).limit(10_000).toArray();
        SampleStatistics base = SampleStatistics.of(Sample.of(first), 0.95);
        SampleStatistics near = SampleStatistics.of(
                Sample.of(Arrays.stream(first)
                        .map(x -> x + 1 + 0.1 * random.nextGaussian())
                        .toArray()),
                0.95);
        PairedSamples paired = PairedSamples.of(List.of(base, near, near), Map.of(Statistic.MEAN, 2.0));
        assertThat(paired.lessFirst(near).get(Statistic.MEAN).value()).isCloseTo(1, within(0.004));
        assertThat(paired.lessFirst(near).get(Statistic.MEAN).error()).isCloseTo(0.001, withinPercentage(3));
        assertThat(paired.gapError(base, near)).isCloseTo(0.002, withinPercentage(3));
        assertThat(paired.gapError(near, near)).isZero();
    }

    @Test
    void aFlatSampleHasNoNaN() {
        assertThat(SampleStatistics.of(Sample.of(0.1, 0.1, 0.1), 0.95)
                        .estimates()
                        .values())
                .allSatisfy(estimate ->
                        assertThat(estimate.value() + estimate.error()).isFinite());
    }

    @Test
    void drawdownsRunFromThePeakAndRecoveriesFromTheTrough() {
        Drawdowns falls = Drawdowns.of(
                DoubleStream.of(2, 0.5, 0.5, 2, 2, 0.9).map(Math::log).toArray());
        assertThat(falls.depths()).containsExactly(new double[] {0, 0.5, 0.75, 0.5, 0, 0.1}, within(1e-12));
        assertThat(falls.averageRecoveryDays()).hasValue(2);
    }
}
