package io.regimewatch.studies.pension.funding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

class FundingPathsTest {
    private static final List<Year> STEADY = Collections.nCopies(40, new Year(0.02, 0.05, 0.05));

    private final List<Year> history = SyntheticYears.history();
    private final Plan published = plan(Plan.publishedMembers(history));

    @Test
    void valuesAMemberAndAPensionerByTheFormula() {
        Valuation active = new Actuary(plan(List.of(new Member(45, 25, 65, 40_000, 3))), STEADY, 0.02)
                .along(List.of())
                .get(0);
        Valuation retired = new Actuary(plan(List.of(new Member(70, 25, 65, 40_000, 1))), STEADY, 0.09)
                .along(List.of())
                .get(0);
        assertThat(active.liability())
                .isCloseTo(3 * 0.0175 * 40_000 * Math.pow(1.02 / 1.05, 20) * 20 * annuity(15), within(1e-6));
        assertThat(retired.liability()).isCloseTo(0.0175 * 40_000 * 40 * Math.pow(1.02, 5) * annuity(10), within(1e-6));
        assertThat(Member.joinedOn(30_000, 70, 25, 65, 1, STEADY.subList(0, 20)).salary())
                .isCloseTo(30_000 * Math.pow(1.02, 40), within(1e-6));
    }

    @Property(tries = 50, seed = "4")
    void whenAssumptionsComeTrueTheLiabilityRollsForward(
            @ForAll @Size(min = 1, max = 6) List<@IntRange(min = 25, max = 79) Integer> ages) {
        Plan plan = plan(ages.stream()
                .map(age -> new Member(age, 25 - age % 5, 65 + age % 3, 1000.0 * age, 2))
                .toList());
        List<Valuation> books = new Actuary(plan, STEADY, 0.02).along(STEADY);
        for (int year = 0; year < STEADY.size(); year++) {
            Valuation now = books.get(year);
            assertThat(books.get(year + 1).liability())
                    .isCloseTo((now.liability() + now.normalCost() - now.pensions()) * 1.05, within(1e-5));
        }
    }

    @Test
    void aPensionRisesByTheInflationOfTheFiveYearsBeforeRetirement() {
        List<Year> path = Stream.of(0.10, 0.06, 0.5, 0.5)
                .map(rate -> new Year(rate, 0, 0))
                .toList();
        List<Valuation> books = new Actuary(plan(List.of(new Member(63, 25, 65, 1000, 1))), STEADY, 0.03).along(path);
        assertThat(books.get(2).pensions()).isCloseTo(0.0175 * 40 * 1000 * 1.10 * 1.06, within(1e-9));
        assertThat(books.get(4).pensions() / books.get(3).pensions())
                .isCloseTo(1 + (3 * 0.02 + 0.10 + 0.06) / 5, within(1e-12));
    }

    @Test
    void laterYearsNeverChangeAnEarlierValuation() {
        Actuary actuary = new Actuary(published, history, 0.03);
        List<Valuation> whole = actuary.along(history);
        for (int years = 0; years < history.size(); years++) {
            assertThat(actuary.along(history.subList(0, years)).get(years)).isEqualTo(whole.get(years));
        }
    }

    @Test
    void theAssetsFollowTheCashFlows() {
        Actuary actuary = new Actuary(published, history, 0.03);
        List<Valuation> books = actuary.along(history);
        double assets = books.get(0).liability();
        for (int year = 0; year < 20; year++) {
            assets += 0.1 * books.get(year).payroll() - books.get(year).pensions();
            assets *= 1
                    + 0.3 * history.get(year).stocks()
                    + 0.7 * history.get(year).bonds();
        }
        List<Double> ratios = new FundingPaths(published, actuary, 1, 20, () -> history)
                .eachYear(0.3, position -> position.fundingRatios(0.1).mean());
        assertThat(ratios.get(19)).isCloseTo(assets / books.get(20).liability(), within(1e-10));
    }

    @Test
    void theLowestRateJustMeetsTheTarget() {
        Position position = position(1);
        Position.Rate rate = position.lowestRate(0.05);
        assertThat(position.risk(rate.value()).chance().value()).isEqualTo(0.05);
        assertThat(position.risk(rate.value() - 1e-7).chance().value()).isGreaterThan(0.05);
        assertThat(rate.value()).isStrictlyBetween(rate.low(), rate.high());
    }

    @Test
    void theErrorsMatchTheSpreadBetweenSeeds() {
        List<Position.Risk> risks = IntStream.range(0, 40)
                .mapToObj(seed -> position(seed).risk(0.1))
                .toList();
        for (Function<Position.Risk, Estimate> figure : List.<Function<Position.Risk, Estimate>>of(
                Position.Risk::chance, risk -> risk.shortfall().orElseThrow())) {
            double spread = Sample.of(risks.stream()
                            .map(figure)
                            .mapToDouble(Estimate::value)
                            .toArray())
                    .sd();
            assertThat(figure.apply(risks.get(0)).error()).isCloseTo(spread, withinPercentage(35));
        }
    }

    @Test
    void noRateHelpsAPlanWithoutAPayroll() {
        Plan pensioners = new Plan(List.of(new Member(66, 25, 65, 1000, 1)), 0.0175, 0.05, 15, 0.3);
        assertThat(paths(pensioners, 100, 5, 1)
                        .eachYear(0.5, position -> position.lowestRate(0.05).value())
                        .get(4))
                .isInfinite();
        assertThatThrownBy(() -> paths(pensioners, 100, 14, 1)).hasMessageContaining("last pension is paid in year 13");
        assertThatThrownBy(() -> paths(published, 200_000, 20, 1)).hasMessageContaining("2,500,000");
    }

    private Position position(long seed) {
        return paths(published, 1000, 10, seed)
                .eachYear(0.5, position -> position)
                .get(9);
    }

    private FundingPaths paths(Plan plan, int paths, int years, long seed) {
        return FundingPaths.of(
                plan, Autoregression.of(history, 1), 0.03, paths, years, RandomSource.SPLIT_MIX_64.create(seed));
    }

    private static Plan plan(List<Member> members) {
        return new Plan(members, 0.0175, 0.05, 15, 1);
    }

    private static double annuity(int years) {
        return IntStream.range(0, years)
                .mapToDouble(year -> Math.pow(1.02 / 1.05, year))
                .sum();
    }
}
