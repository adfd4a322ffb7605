package io.regimewatch.studies.pension.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.regimewatch.model.risk.Sample;
import io.regimewatch.model.scenario.Workers;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

class SelectionStudyTest {
    private static final Attitude NEUTRAL = new Attitude(0.05, 0);
    private static final Saver SAVER = new Saver(20, 1000, 0.05, 200, AnnualLaw.withMoments(0.01, 0.05, -1.79));
    private static final FundMenu MENU = new FundMenu(
            List.of(
                    new FundMenu.Fund(AnnualLaw.withMoments(0.03, 0.01, 0), 0.002),
                    new FundMenu.Fund(AnnualLaw.withMoments(0.08, 0.18, -0.3), 0.01)),
            0,
            0.01);

    @Test
    void aNeutralSaverHoldsTheBestMeanAndGetsWhatTheRecursionSays() {
        Selected selected = run(List.of(5), List.of(NEUTRAL), new Workers(2)).get(0);
        double free = 200;
        double compelled = 200;
        for (int year = 0; year < 20; year++) {
            double paid = 50 * Math.pow(1.01, year);
            free = free * (1 + 0.08 - 0.01 - 0.02) + paid;
            compelled = compelled * (year == 15 ? 0.99 : 1) * (year < 15 ? 1.05 : 1 + 0.03 - 0.002 - 0.02) + paid;
        }
        assertThat(List.of(
                        selected.start().fund(),
                        selected.afterAYear().fund(),
                        selected.late().orElseThrow().fund()))
                .containsOnly(1);
        assertThat(selected.mean().value())
                .isCloseTo(free, within(4 * selected.mean().error()))
                .isCloseTo(free, withinPercentage(1));
        assertThat(selected.meanLost().value()).isCloseTo(1 - compelled / free, within(0.003));
    }

    @Test
    void moreAversionLowersTheWorthAndEndsInTheSafeFund() {
        List<Selected> grid = run(
                List.of(3),
                Stream.of(0.0, 0.1, 0.5, 1.0)
                        .map(rho -> new Attitude(0.05, rho))
                        .toList(),
                new Workers(2));
        assertThat(grid).extracting(one -> one.worth().value()).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(grid).allSatisfy(one -> assertThat(one.worthLost().value()).isNotNegative());
        assertThat(grid.get(3).late().orElseThrow().fund()).isZero();
        assertThat(grid.get(3).worthLost().value()).isZero();
    }

    @Test
    void aSwitchOnTheDayOfRetirementCostsNothing() {
        Selected selected = run(List.of(0), List.of(NEUTRAL), new Workers(1)).get(0);
        assertThat(selected.late()).isEmpty();
        assertThat(selected.worthLost().value()).isZero();
    }

    @Test
    void neitherThreadsNorOtherTimesChangeAResult() {
        assertThat(run(List.of(1, 7), List.of(NEUTRAL), new Workers(3)).get(1))
                .isEqualTo(run(List.of(7), List.of(NEUTRAL), new Workers(1)).get(0));
    }

    @Test
    void theTreesInflationFollowsItsModel() {
        Inflation inflation = new Inflation(
                new Inflation.State(0.005, 0.004, 0.9), new Inflation.State(0.03, 0.02, 0.7), 0.5, 0.08, 1);
        FundMenu.Fund cash = new FundMenu.Fund(AnnualLaw.of(share -> 0), 0);
        TreeGrower grower =
                new TreeGrower(SAVER, new FundMenu(List.of(cash, cash), 0, 0), inflation, new TreeShape(1, 400, 200));
        double lastYear = IntStream.range(0, 50)
                .mapToDouble(seed -> grower.afterAYear(1, 1, 0.08, 1, seed).next.stream()
                        .mapToDouble(node -> 1 - Sample.of(node.growth[0]).mean())
                        .average()
                        .orElseThrow())
                .average()
                .orElseThrow();
        assertThat(1 - Sample.of(grower.afterAYear(18, 1, 0.08, 1, 4).growth[0]).mean())
                .isCloseTo(0.04 + 0.7 * 0.03 + 0.3 * 0.005, within(0.003));
        assertThat(lastYear).isCloseTo(inflation.mean(), within(0.001));
        assertThat(inflation.mean()).isCloseTo(2 * (0.75 * 0.005 + 0.25 * 0.03), within(1e-12));
    }

    @Test
    void salaryGrowthHasTheThreeMomentsAskedFor() {
        Sample sample = AnnualLaw.withMoments(0.00507, 0.0642, -1.79).sample();
        assertThat(sample.mean()).isCloseTo(0.00507, within(2e-5));
        assertThat(sample.sd()).isCloseTo(0.0642, within(2e-4));
        assertThat(sample.skewness()).isCloseTo(-1.79, within(0.05));
    }

    @Test
    void aTruncatedLogReturnHasTheMeanOfTheFormula() {
        NormalDistribution log = new NormalDistribution(null, 0.05, 0.2);
        NormalDistribution tilted = new NormalDistribution(null, 0.05 + 0.04, 0.2);
        Sample sample =
                AnnualLaw.ofLogReturn(log::cumulativeProbability, -0.3, 0.25).sample();
        assertThat(sample.mean() + 1)
                .isCloseTo(Math.exp(0.07) * tilted.probability(-0.3, 0.25) / log.probability(-0.3, 0.25), within(1e-5));
    }

    @Property(tries = 30, seed = "2")
    void slicesRiseAndKeepTheMean(@ForAll @IntRange(min = 1, max = 2000) int count) {
        AnnualLaw law = AnnualLaw.of(share -> share * share);
        assertThat(law.slices(count)).isSorted();
        assertThat(Sample.of(law.slices(count)).mean()).isCloseTo(law.sample().mean(), within(1e-12));
    }

    @Test
    void refusesATreePastItsLimits() {
        assertThatThrownBy(() -> new SelectionStudy(List.of(5), List.of(NEUTRAL), new TreeShape(200, 200, 200), 2)
                        .refuseFor(2, 20))
                .hasMessageContainingAll("8,000,000 leaves", "4,000,000");
        assertThatThrownBy(() -> new SelectionStudy(List.of(5), List.of(NEUTRAL), new TreeShape(20, 100, 100), 100)
                        .refuseFor(12, 20))
                .hasMessageContaining("steps");
        assertThatThrownBy(() -> run(List.of(19), List.of(NEUTRAL), new Workers(1)))
                .hasMessageContaining("0 to 18 years");
    }

    private static List<Selected> run(List<Integer> yearsLeft, List<Attitude> attitudes, Workers workers) {
        return new SelectionStudy(yearsLeft, attitudes, new TreeShape(20, 40, 40), 8)
                .run(SAVER, MENU, Inflation.constant(0.02), RandomSource.SPLIT_MIX_64.create(1L), workers, () -> {});
    }
}
