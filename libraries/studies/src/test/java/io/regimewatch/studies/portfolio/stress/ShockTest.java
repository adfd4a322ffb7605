package io.regimewatch.studies.portfolio.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.studies.portfolio.DayWeights;
import io.regimewatch.studies.portfolio.FactorModel;
import io.regimewatch.studies.portfolio.Histories;
import io.regimewatch.studies.portfolio.Portfolio;
import io.regimewatch.studies.portfolio.ReturnMoments;
import io.regimewatch.studies.portfolio.ReturnTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;

class ShockTest {
    private static final double[] STOCKS = Histories.normal(1000, 0.01, 1);
    private static final ReturnTable TABLE = Histories.table(
            Histories.prices("A", STOCKS),
            Histories.prices("B", Histories.mix(-0.1, STOCKS, 1, Histories.normal(1000, 0.003, 2))),
            Histories.prices("C", Histories.mix(1.2, STOCKS, 1, Histories.normal(1000, 0.005, 3))));
    private static final List<String> ALL = List.of("A", "B", "C");
    private static final ReturnMoments MOMENTS = ReturnMoments.of(ALL, TABLE::simpleReturns, DayWeights.equal(1000));
    private static final Portfolio PORTFOLIO = Histories.portfolio(0.3, 0.5, 0.2);
    private static final FactorModel OWN = FactorModel.of(PORTFOLIO, ALL, MOMENTS);

    @Test
    void withTheOthersStillTheResultIsWeightTimesShock() {
        Shock shock = Shock.of(OWN, Map.of("A", -0.3, "B", 0.02), Shock.Others.STILL, 21);

        assertThat(shock.holdings()).containsExactly(-0.3, 0.02, 0.0);
        assertThat(shock.result().value()).isCloseTo(-0.08, within(1e-15));
    }

    @Test
    void followersMoveByTheirRegressionOnTheShockedFactor() {
        SimpleRegression regression = new SimpleRegression();
        double[] stocks = TABLE.simpleReturns("A");
        double[] result = PORTFOLIO.returnsOver(1, TABLE);
        IntStream.range(0, 1000).forEach(day -> regression.addData(stocks[day], result[day]));

        for (FactorModel model : List.of(OWN, FactorModel.of(PORTFOLIO, List.of("A", "B"), MOMENTS))) {
            Shock shock = Shock.of(model, Map.of("A", -0.3), Shock.Others.FOLLOW, 25);

            assertThat(shock.result().value()).isCloseTo(-0.3 * regression.getSlope(), within(1e-12));
            assertThat(shock.result().error()).isCloseTo(0.3 * regression.getSlopeStdErr(), withinPercentage(0.2));
            assertThat(shock.distance()).isCloseTo(0.3 / (5 * Sample.of(stocks).sd()), within(1e-9));
        }
    }

    @Property(tries = 50, seed = "1")
    void noOtherShockWithTheSameLossIsMorePlausible(
            @ForAll @DoubleRange(min = -0.3, max = 0.3) double a,
            @ForAll @DoubleRange(min = -0.3, max = 0.3) double b) {
        Shock reverse = Shock.losing(OWN, 0.1, 21);
        Shock other =
                Shock.of(OWN, Map.of("A", a, "B", b, "C", (-0.1 - 0.3 * a - 0.5 * b) / 0.2), Shock.Others.STILL, 21);

        assertThat(reverse.result().value()).isCloseTo(-0.1, within(1e-12));
        assertThat(other.result().value()).isCloseTo(-0.1, within(1e-12));
        assertThat(other.distance()).isGreaterThan(reverse.distance());
    }

    @Test
    void theReverseShocksLengthIsTheLossInStandardDeviations() {
        Shock reverse = Shock.losing(OWN, 0.1, 4);
        Map<String, Double> moves = new HashMap<>();
        ALL.forEach(
                name -> moves.put(name, reverse.factors().get(ALL.indexOf(name)).value()));

        assertThat(reverse.distance())
                .isCloseTo(0.1 / (2 * Sample.of(PORTFOLIO.returnsOver(1, TABLE)).sd()), within(1e-9));
        assertThat(Shock.of(OWN, moves, Shock.Others.STILL, 4).distance()).isCloseTo(reverse.distance(), within(1e-9));
    }

    @Test
    void theBreakingPointIsTheFirstCrossing() {
        List<DoubleUnaryOperator> risks =
                List.of(k -> 0.1 * Math.sqrt(k), k -> 0.5, k -> 0.1, k -> k < 20 ? k / 10 : 0);

        List<BreakingPoint> points = BreakingPoint.search(
                levels -> risks.stream()
                        .map(risk -> levels.stream()
                                .map(k -> new Estimate(risk.applyAsDouble(k), 0.01))
                                .toList())
                        .toList(),
                0.3,
                80);

        assertThat(points.get(0).k().orElseThrow()).isCloseTo(9, within(1e-3));
        assertThat(points.get(0).low().orElseThrow()).isCloseTo(Math.pow(3 - 0.1645, 2), within(0.05));
        assertThat(points.get(0).high().orElseThrow()).isCloseTo(Math.pow(3 + 0.1645, 2), within(0.05));
        assertThat(points.get(1).k()).hasValue(1);
        assertThat(points.get(2).k()).isEmpty();
        assertThat(points.get(3).k().orElseThrow()).isCloseTo(3, within(1e-9));
    }
}
