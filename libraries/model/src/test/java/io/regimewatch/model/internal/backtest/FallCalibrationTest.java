package io.regimewatch.model.internal.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.model.internal.signal.FallChance;
import io.regimewatch.model.internal.signal.SignalTracker;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FallCalibrationTest {
    @Test
    void aFallCountsForTheDaysWhoseHorizonHoldsItEvenIfItIsMadeUp() {
        double[] returns = wobble(1000);
        returns[700] = -0.2;
        returns[701] = 0.2;

        FallCalibration month = score(returns).orElseThrow();

        // The forecasts run from the 504th day to the last with 21 days ahead of it.
        assertThat(month.all().days()).isEqualTo(1000 - 503 - 21);
        assertThat(month.all().observed().value() * month.all().days()).isCloseTo(21, within(1e-9));
        assertThat(month.bins().stream().mapToInt(FallCalibration.Bin::days).sum())
                .isEqualTo(month.all().days());
        assertThat(month.bins().get(0).observed().error()).isGreaterThan(0.03);
        assertThat(month.skill().value())
                .as("the forecasts rose only after the fall")
                .isNegative();
    }

    @Test
    void withoutAFallOrWithoutDaysNothingIsClaimed() {
        assertThat(score(wobble(1000)).orElseThrow().skill().value()).isNaN();
        assertThat(score(wobble(550))).isEmpty();
    }

    private static Optional<FallCalibration> score(double[] returns) {
        return FallCalibration.of(
                FallChance.MONTH, returns, SignalTracker.readings(returns, new boolean[returns.length]));
    }

    private static double[] wobble(int days) {
        return IntStream.range(0, days)
                .mapToDouble(day -> day % 2 == 0 ? 0.005 : -0.005)
                .toArray();
    }
}
