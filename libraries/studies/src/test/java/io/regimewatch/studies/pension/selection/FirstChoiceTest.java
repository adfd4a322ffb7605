package io.regimewatch.studies.pension.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.regimewatch.model.scenario.Workers;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FirstChoiceTest {
    private static final List<AnnualLaw> LAWS = List.of(
            AnnualLaw.withMoments(0.03, 0.01, 0),
            AnnualLaw.withMoments(0.06, 0.07, -0.5),
            AnnualLaw.withMoments(0.11, 0.18, -0.5));
    private static final FundMenu MENU =
            new FundMenu(LAWS.stream().map(law -> new FundMenu.Fund(law, 0)).toList(), 0, 0);
    private static final List<Attitude> ATTITUDES = Stream.of(0.0, 0.1, 0.3, 0.5, 1.0)
            .map(rho -> new Attitude(0.05, rho))
            .toList();
    private static final TreeShape SHAPE = new TreeShape(20, 20, 10);

    private static Saver saver(double salarySd) {
        return new Saver(30, 1000, 0.06, 120, AnnualLaw.withMoments(0.005, salarySd, -1.79));
    }

    private static List<Selected> run(Saver saver, FundMenu menu, long seed) {
        return new SelectionStudy(List.of(7), ATTITUDES, SHAPE, 10)
                .run(
                        saver,
                        menu,
                        Inflation.constant(0.02),
                        RandomSource.SPLIT_MIX_64.create(seed),
                        new Workers(1),
                        () -> {});
    }

    /** The later worth then rises with the savings alone, so only the first year's weighed return counts. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void withNoSalaryRiskItIsTheClosedForm(long seed) {
        assertThat(run(saver(0), MENU, seed))
                .allSatisfy(choice -> {
                    double rho = choice.attitude().rho();
                    AnnualLaw best = Collections.max(
                            LAWS,
                            Comparator.comparingDouble(
                                    law -> (1 - rho) * law.sample().mean()
                                            - rho * law.sample().conditionalValueAtRisk(0.95)));
                    assertThat(choice.start()).isEqualTo(new Selected.Pick(LAWS.indexOf(best), 1));
                })
                .extracting(choice -> choice.start().fund())
                .contains(0, 2);
    }

    @Test
    void withSalaryRiskItIsThatOfATreeWithTenThousandChildrenAtTheRoot() {
        Saver saver = saver(0.0642);
        TreeGrower grower = new TreeGrower(saver, MENU, Inflation.constant(0.02), new TreeShape(1, 10, 5));
        Induction induction = new Induction(ATTITUDES, 0, OptionalInt.empty());
        List<Branches> bySalary = Arrays.stream(saver.salaryGrowth().slices(100))
                .mapToObj(raise -> grower.afterAYear(7, 1000 * (1 + raise), 0.02, 0.5, 9))
                .toList();
        Branches root = new Branches(3, 10_000);
        for (int fund = 0; fund < 3; fund++) {
            double[] returns = LAWS.get(fund).slices(100);
            Arrays.setAll(root.growth[fund], child -> 0.98 + returns[child / 100]);
            Arrays.fill(root.added[fund], 60);
        }
        IntStream.range(0, 10_000).forEach(child -> root.next.add(bySalary.get(child % 100)));
        Policy large = induction.solve(root, 120);
        Policy quick = new FirstYear(saver, MENU, Inflation.constant(0.02), 20)
                .solve(grower, 7, 9, List.of(induction))
                .get(0);
        for (int attitude = 0; attitude < ATTITUDES.size(); attitude++) {
            assertThat(quick.worth[attitude]).isCloseTo(large.worth[attitude], withinPercentage(0.01));
            assertThat(quick.mean[attitude]).isCloseTo(large.mean[attitude], withinPercentage(0.5));
            int from = quick.place(attitude, 0, 0);
            assertThat(Arrays.copyOfRange(quick.shares, from, from + 3))
                    .isEqualTo(Arrays.copyOfRange(large.shares, from, from + 3));
        }
    }

    @Test
    void seedsAgreeUnlessTheyReportATie() {
        List<Selected> first = run(saver(0.0642), MENU, 1);
        for (long seed = 2; seed <= 5; seed++) {
            List<Selected> other = run(saver(0.0642), MENU, seed);
            for (int i = 0; i < first.size(); i++) {
                assertThat(other.get(i).start().fund())
                        .isIn(Stream.concat(
                                        Stream.of(first.get(i).start().fund()), first.get(i).start().tied().stream())
                                .toList());
            }
        }
        assertThat(first).filteredOn(choice -> choice.start().tied().isEmpty()).hasSizeGreaterThanOrEqualTo(4);
    }

    @Test
    void twoEqualFundsAreSaidToBeTied() {
        FundMenu twins = new FundMenu(List.of(MENU.funds().get(2), MENU.funds().get(2)), 0, 0);
        assertThat(run(saver(0.0642), twins, 1))
                .allSatisfy(choice -> assertThat(choice.start().tied()).hasSize(1));
    }
}
