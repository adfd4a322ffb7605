package io.regimewatch.studies.portfolio.risk;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.studies.portfolio.FactorModel;
import io.regimewatch.studies.portfolio.Histories;
import io.regimewatch.studies.portfolio.Portfolio;
import io.regimewatch.studies.portfolio.ReturnTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

class RiskStudyTest {
    private static final double Z_99 = 2.3263478740408408;
    private static final double TAIL_MEAN_99 = 2.665214220345808;
    private static final double[] STOCKS = Histories.normal(2000, 0.01, 1);
    private static final double[] BONDS = Histories.normal(2000, 0.003, 2);
    private static final ReturnTable TABLE = Histories.table(
            Histories.prices("A", STOCKS),
            Histories.prices("B", Histories.mix(0.3, STOCKS, 1, BONDS)),
            Histories.prices("C", Histories.mix(1.2, STOCKS, 1, Histories.normal(2000, 0.005, 3))),
            Histories.prices("Bonds", BONDS));

    @Test
    void deltaNormalIsItsClosedForm() {
        Sample daily = Sample.of(Histories.mix(0.6, TABLE.simpleReturns("A"), 0.4, TABLE.simpleReturns("B")));

        TailRisk risk = risk(overall(Histories.portfolio(0.6, 0.4), 10, 1000), RiskMethod.DELTA_NORMAL);

        assertThat(risk.valueAtRisk().value())
                .isCloseTo(Z_99 * daily.sd() * Math.sqrt(10) - 10 * daily.mean(), within(1e-10));
        assertThat(risk.conditional().value())
                .isCloseTo(TAIL_MEAN_99 * daily.sd() * Math.sqrt(10) - 10 * daily.mean(), within(1e-10));
    }

    @Test
    void historicalIsTheTailOfTodaysWeightsOnPastDays() {
        double[] sorted = Arrays.stream(Histories.mix(0.6, TABLE.simpleReturns("A"), 0.4, TABLE.simpleReturns("B")))
                .sorted()
                .toArray();

        TailRisk risk = risk(overall(Histories.portfolio(0.6, 0.4), 1, 1000), RiskMethod.HISTORICAL);

        assertThat(risk.valueAtRisk().value()).isCloseTo(-sorted[19], within(1e-12));
        assertThat(risk.conditional().value())
                .isCloseTo(-Arrays.stream(sorted, 0, 20).sum() / 20, within(1e-12));
    }

    @Test
    void monteCarloMeetsTheQuantilesOfOneHolding() {
        Sample logs = Sample.of(STOCKS);
        double sd = logs.sd() * Math.sqrt(21);
        double student = new TDistribution(5).inverseCumulativeProbability(0.99) * Math.sqrt(3.0 / 5);

        RiskStudy.Result result = overall(Histories.portfolio(1), 21, 400_000);

        assertThat(risk(result, RiskMethod.MONTE_CARLO_NORMAL).valueAtRisk().value())
                .isCloseTo(-Math.expm1(21 * logs.mean() - Z_99 * sd), withinPercentage(1));
        assertThat(risk(result, RiskMethod.MONTE_CARLO_STUDENT).valueAtRisk().value())
                .isCloseTo(-Math.expm1(21 * logs.mean() - student * sd), withinPercentage(1.5));
    }

    @Test
    void monteCarloKeepsTheCorrelationOfHoldingsThatRepeatEachOtherOrNeverMove() {
        ReturnTable table = TABLE.with("B", STOCKS).with("C", new double[2000]);

        RiskStudy.Result result = RiskStudy.of(
                        Histories.portfolio(1, -0.5, 0.5), table, List.of(), new RiskSettings(0.99, 1, 200_000, 5))
                .overall(Histories.random());

        assertThat(risk(result, RiskMethod.MONTE_CARLO_NORMAL).valueAtRisk().value())
                .isCloseTo(risk(result, RiskMethod.DELTA_NORMAL).valueAtRisk().value(), withinPercentage(2.5));
    }

    @Test
    void standardErrorsMatchTheScatterBetweenHistories() {
        List<RiskStudy.Result> results = IntStream.range(0, 150)
                .mapToObj(seed -> RiskStudy.of(
                                Histories.portfolio(1),
                                Histories.table(Histories.prices("A", Histories.normal(1000, 0.01, 977L * seed))),
                                List.of(),
                                new RiskSettings(0.95, 1, 200, 5))
                        .overall(Histories.random()))
                .toList();

        for (RiskMethod method : List.of(RiskMethod.DELTA_NORMAL, RiskMethod.HISTORICAL)) {
            List<Estimate> figures = results.stream()
                    .map(result -> risk(result, method).valueAtRisk())
                    .toList();
            assertThat(figures.stream().mapToDouble(Estimate::error).average().orElseThrow())
                    .isCloseTo(
                            Sample.of(figures.stream()
                                            .mapToDouble(Estimate::value)
                                            .toArray())
                                    .sd(),
                            withinPercentage(20));
        }
    }

    @Test
    void betasAndTheirErrorsAreThoseOfLeastSquares() {
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(
                TABLE.simpleReturns("C"),
                new Array2DRowRealMatrix(new double[][] {TABLE.simpleReturns("A"), TABLE.simpleReturns("Bonds")})
                        .transpose()
                        .getData());

        FactorModel model = requireNonNull(
                overall(Histories.portfolio(0.2, 0.3, 0.5), 1, 1000).model());

        assertThat(model.betas().getRow(2))
                .containsExactly(Arrays.copyOfRange(regression.estimateRegressionParameters(), 1, 3), within(1e-10));
        assertThat(model.betaErrors().getEntry(2, 1))
                .isCloseTo(regression.estimateRegressionParametersStandardErrors()[2], withinPercentage(0.2));
        assertThat(model.rSquared(2)).isCloseTo(regression.calculateRSquared(), within(1e-10));
    }

    @Property(tries = 25, seed = "1")
    void contributionsAddUpToTheTotal(
            @ForAll @DoubleRange(min = -1, max = 2) double a, @ForAll @DoubleRange(min = -1, max = 2) double b) {
        RiskStudy.Result result = overall(Histories.portfolio(a, b, 1 - a - b), 10, 1000);
        Contributions split = result.contributions();
        TailRisk total = risk(result, RiskMethod.FACTOR_MODEL);

        assertThat(split.holdings().stream()
                        .mapToDouble(Contributions.Part::valueAtRisk)
                        .sum())
                .isCloseTo(total.valueAtRisk().value(), within(1e-12));
        assertThat(split.factors().stream()
                                .mapToDouble(Contributions.Part::conditional)
                                .sum()
                        + split.specific().conditional())
                .isCloseTo(total.conditional().value(), within(1e-12));
    }

    @Test
    void theHistoricalMethodIsLeftOutWhereHistoryHasNoLossThatRare() {
        assertThat(RiskStudy.of(Histories.portfolio(1), TABLE, List.of(), new RiskSettings(0.9999, 1, 100_000, 5))
                        .overall(Histories.random())
                        .byMethod())
                .doesNotContainKey(RiskMethod.HISTORICAL);
    }

    private static RiskStudy.Result overall(Portfolio portfolio, int horizon, int paths) {
        return RiskStudy.of(portfolio, TABLE, List.of("A", "Bonds"), new RiskSettings(0.99, horizon, paths, 5))
                .overall(Histories.random());
    }

    static TailRisk risk(RiskStudy.Result result, RiskMethod method) {
        return requireNonNull(result.byMethod().get(method));
    }
}
