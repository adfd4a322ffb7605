package io.regimewatch.studies.portfolio.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

class FilteredSimulationTest {
    @Test
    void normalDaysGiveTheNormalTailAtAnyHorizon() {
        double[] daily = returns(4000, 0);
        for (int horizon : List.of(1, 10)) {
            // Today's forecast differs a little from the true volatility, so the mean of some days is taken.
            double mean = IntStream.range(0, 20)
                    .mapToDouble(i -> risk(Arrays.copyOf(daily, 3000 + 50 * i), horizon)
                            .valueAtRisk()
                            .value())
                    .average()
                    .orElseThrow();
            assertThat(mean).isCloseTo(1.645 * 0.01 * Math.sqrt(horizon), withinPercentage(12));
        }
    }

    @Test
    void aTurbulentMonthRaisesTheRiskAtOnce() {
        assertThat(risk(returns(3000, 21), 1).valueAtRisk().value())
                .isGreaterThan(2 * risk(returns(3000, 0), 1).valueAtRisk().value());
    }

    @Test
    void aShortHistoryGivesNoFigure() {
        assertThat(FilteredSimulation.of(
                        returns(503, 0), new RiskSettings(0.95, 1, 2000, 5), RandomSource.SPLIT_MIX_64.create(1L)))
                .isEmpty();
    }

    private static TailRisk risk(double[] daily, int horizon) {
        return FilteredSimulation.of(
                        daily, new RiskSettings(0.95, horizon, 5000, 5), RandomSource.SPLIT_MIX_64.create(1L))
                .orElseThrow();
    }

    /** Synthetic normal returns, of which the last few swing four times as much. */
    private static double[] returns(int days, int turbulent) {
        Random random = new Random(1);
        return IntStream.range(0, days)
                .mapToDouble(day -> (day < days - turbulent ? 0.01 : 0.04) * random.nextGaussian())
                .toArray();
    }
}
