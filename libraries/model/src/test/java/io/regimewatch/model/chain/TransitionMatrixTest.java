package io.regimewatch.model.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.model.Synthetic;
import io.regimewatch.model.regime.Regime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are those printed in Kabašinskas et al. (2024). */
class TransitionMatrixTest {
    private static final TransitionMatrix PAPER = Synthetic.PAPER;

    @ParameterizedTest
    @CsvSource({
        "1, 0.5772, 0.1133, 0.1082, 0.2012, 91.38",
        "2, 0.3253, 0.1292, 0.1202, 0.4253, 109.18",
        "3, 0.1990, 0.1195, 0.1092, 0.5722, 126.98",
        "4, 0.1319, 0.1062, 0.0958, 0.6662, 144.77",
        "10, 0.0280, 0.0572, 0.0499, 0.8649, 251.48",
        "20, 0.0076, 0.0314, 0.0269, 0.9341, 429.27",
        "50, 0.0013, 0.0132, 0.0112, 0.9743, 962.63"
    })
    void steadyStatesComeOutToThePrintedDigits(double k, double p1, double p2, double p3, double p4, double m41) {
        TransitionMatrix matrix = PAPER.stressed(k);
        assertThat(matrix.steadyState().stream().mapToDouble(p -> p).toArray())
                .containsExactly(new double[] {p1, p2, p3, p4}, within(5e-5));
        assertThat(matrix.passageTime(Regime.JOINT_CRISIS, Regime.CALM).orInfinity())
                .isCloseTo(m41, within(0.005));
    }

    @Test
    void passageTimesComeOutToThePrintedDigits() {
        assertThat(passageTimes(PAPER))
                .containsExactly(
                        new double[] {
                            0, 126.86, 140.42, 251.41, 37.88, 0, 154.59, 206.55, 42.94, 135.50, 0, 198.88, 91.38,
                            114.37, 133.58, 0
                        },
                        within(0.005));
        assertThat(passageTimes(PAPER.stressed(7)))
                .containsExactly(
                        new double[] {
                            0, 52.81, 59.89, 20.09, 143.20, 0, 95.44, 12.69, 151.33, 86.30, 0, 11.96, 198.13, 91.41,
                            102.03, 0
                        },
                        within(0.005));
    }

    @Test
    void aLevelPastTheLargestFeasibleIsRefusedWithThatLevel() {
        assertThat(PAPER.largestFeasibleStress()).isCloseTo(58.4878, within(5e-5));
        assertThat(PAPER.stressed(PAPER.largestFeasibleStress()).get(Regime.CALM, Regime.CALM))
                .isCloseTo(0, within(1e-12));
        assertThatThrownBy(() -> PAPER.stressed(60)).hasMessageContaining("58.4878");
    }

    @Test
    void aGeneralStressMultipliesEachCellByItsOwnFactor() {
        TransitionMatrix matrix = PAPER.stressed(RegimeTable.of((from, to) -> from == Regime.JOINT_CRISIS ? 0.5 : 1));
        assertThat(matrix.get(Regime.JOINT_CRISIS, Regime.STOCK_CRISIS)).isCloseTo(4.0 / 767, within(1e-15));
        assertThat(matrix.get(Regime.JOINT_CRISIS, Regime.JOINT_CRISIS)).isCloseTo(759.5 / 767, within(1e-15));
        assertThat(matrix.rows().get(0)).isEqualTo(PAPER.rows().get(0));
    }

    @Test
    void aRegimeThatCannotBeReachedTakesForEver() {
        TransitionMatrix matrix = TransitionCounts.of(
                        RegimeTable.ofCells(9, 1, 0, 0, 1, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0))
                .matrix();
        assertThat(matrix.isIrreducible()).isFalse();
        assertThat(matrix.passageTime(Regime.CALM, Regime.JOINT_CRISIS)).isEqualTo(new PassageTime.Never());
        assertThat(matrix.passageTime(Regime.CALM, Regime.STOCK_CRISIS).orInfinity())
                .isCloseTo(10, within(1e-12));
        assertThat(matrix.steadyState().get(0)).isCloseTo(5.0 / 7, within(1e-12));
    }

    @Property(tries = 300, seed = "1")
    void theSteadyStateOfAnyChainIsADistributionThatAStepKeeps(@ForAll long seed) {
        Random random = new Random(seed);
        TransitionMatrix matrix = TransitionCounts.of((from, to) -> random.nextBoolean() ? 0 : random.nextInt(500))
                .matrix();
        List<Double> steady = matrix.steadyState();
        assertThat(steady.stream().mapToDouble(p -> p).sum()).isCloseTo(1, within(1e-9));
        for (Regime to : Regime.ALL) {
            assertThat(Regime.ALL.stream()
                            .mapToDouble(from -> steady.get(from.index()) * matrix.get(from, to))
                            .sum())
                    .isCloseTo(steady.get(to.index()), within(1e-9));
        }
    }

    @Property(tries = 50, seed = "1")
    void theRollingCountsAreThoseOfTheLastDays(@ForAll long seed, @ForAll @IntRange(min = 2, max = 90) int window) {
        List<Regime> days = Synthetic.regimes(PAPER.stressed(20), 200, new Random(seed));
        TransitionTally tally = TransitionTally.start(window);
        days.forEach(tally::add);
        assertThat(tally.counts()).isEqualTo(TransitionCounts.along(days.subList(200 - window, 200)));
    }

    @Test
    void aCellsIntervalIsThatOfItsBetaPosterior() {
        // Beta(1, 9) has the quantile 1 − (1 − p)^(1/9).
        TransitionCounts.Intervals intervals =
                TransitionCounts.of((from, to) -> from == to ? 7 : 1).intervals(0.9);
        assertThat(intervals.low().get(Regime.CALM, Regime.BOND_CRISIS))
                .isCloseTo(1 - Math.pow(0.95, 1.0 / 9), within(1e-8));
        assertThat(intervals.high().get(Regime.CALM, Regime.BOND_CRISIS))
                .isCloseTo(1 - Math.pow(0.05, 1.0 / 9), within(1e-8));
    }

    @Test
    void drawsFromThePosteriorFallInsideTheIntervalNineTimesInTen() {
        UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(1L);
        TransitionCounts.Intervals intervals = TransitionCounts.PUBLISHED.intervals(0.9);
        assertThat(Stream.generate(() -> TransitionCounts.PUBLISHED.draw(random).get(Regime.CALM, Regime.JOINT_CRISIS))
                        .limit(4000)
                        .filter(cell -> cell > intervals.low().get(Regime.CALM, Regime.JOINT_CRISIS)
                                && cell < intervals.high().get(Regime.CALM, Regime.JOINT_CRISIS))
                        .count())
                .isBetween(3540L, 3660L);
    }

    @Test
    void theTailOfTheTimeToCalmAddsUpToThePassageTime() {
        TimeToCalm law = TimeToCalm.of(PAPER, Regime.JOINT_CRISIS);
        assertThat(IntStream.range(0, 5000).mapToDouble(law::chanceOfMoreThan).sum())
                .isCloseTo(91.38, within(0.005));
    }

    private static double[] passageTimes(TransitionMatrix matrix) {
        return RegimeTable.tabulate(matrix::passageTime).stream()
                .flatMap(List::stream)
                .mapToDouble(PassageTime::orInfinity)
                .toArray();
    }
}
