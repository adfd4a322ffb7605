package io.regimewatch.model.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.regimewatch.model.Synthetic;
import io.regimewatch.model.chain.ChainSettings;
import io.regimewatch.model.chain.RegimeTable;
import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StressLevelTest {
    private static final TransitionMatrix PAPER = Synthetic.PAPER;

    @ParameterizedTest
    @CsvSource({"198, 6.993, 0.092", "250, 9.917, 0.046", "500, 23.98, 0.0017"})
    void theLengthOfAJointCrisisGivesThePapersLevel(int days, double k, double rarity) {
        StressEstimate.FromDuration level = DurationScale.of(PAPER).read(days);
        assertThat(level.k()).isCloseTo(k, withinPercentage(0.02));
        assertThat(level.rarity()).isCloseTo(rarity, withinPercentage(3));
    }

    @Test
    void aCrisisOfTheUsualLengthIsNoStress() {
        assertThat(DurationScale.of(PAPER).read(91).k()).isEqualTo(1);
    }

    @Test
    void aDirectStepToCalmDoesNotMakeAnOrdinaryCrisisExtreme() {
        DurationScale scale =
                DurationScale.of(TransitionCounts.of((from, to) -> TransitionCounts.PUBLISHED.get(from, to)
                                + (from == Regime.JOINT_CRISIS && to == Regime.CALM ? 3 : 0))
                        .matrix());
        assertThat(scale.read(198).k()).isGreaterThan(30);
        assertThat(scale.readCapped(198).rarity()).isGreaterThan(0.046);
        assertThat(scale.readCapped(198).k()).isBetween(7.0, 10.0);
    }

    @Test
    void twoMatricesGiveThePosteriorThatNumPyGives() {
        StressEstimate.FromMatrices level = MatrixComparison.with(TransitionCounts.PUBLISHED, 1.5)
                .estimate(TransitionCounts.of(RegimeTable.ofCells(90, 4, 3, 0, 2, 30, 0, 3, 1, 0, 25, 2, 0, 2, 2, 80)))
                .orElseThrow();
        assertThat(new double[] {level.k(), level.low(), level.high()})
                .containsExactly(new double[] {4.16, 2.38, 6.88}, within(0.02));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 4, 7, 10, 15, 20})
    void theIntervalCoversAKnownLevelNineTimesInTen(double k) {
        Random random = new Random(7);
        TransitionMatrix stressed = PAPER.stressed(k);
        int histories = 1000;
        int covered = 0;
        for (int i = 0; i < histories; i++) {
            TransitionCounts before = TransitionCounts.along(Synthetic.regimes(PAPER, 2520, random))
                    .withPrior(126);
            TransitionCounts after = TransitionCounts.along(Synthetic.regimes(stressed, 500, random));
            StressEstimate.FromMatrices level =
                    MatrixComparison.with(before, 1.5).estimate(after).orElseThrow();
            covered += level.low() <= k && k <= level.high() ? 1 : 0;
        }
        assertThat((double) covered / histories).isBetween(0.85, 0.95);
    }

    @Test
    void theLevelStopsRisingInARecoveryAndTheBreakClosesAfterAQuarterOfCalm() {
        Days days = new Days(StressSettings.defaults());
        days.spend(Regime.CALM, 600);
        assertThat(days.gauge.openBreak()).isEmpty();
        StressEstimate peak = days.spend(Regime.JOINT_CRISIS, 250);
        assertThat(peak.source()).isEqualTo(StressEstimate.Source.DURATION);
        assertThat(peak.band()).isEqualTo(Band.HIGH);
        assertThat(days.gauge.openBreak().orElseThrow().after().worsening())
                .as("the break's own step is in neither")
                .isZero();
        assertThat(days.spend(Regime.BOND_CRISIS, 62).k()).isEqualTo(peak.k());
        assertThat(days.spend(Regime.BOND_CRISIS, 1).fromDuration()).isNull();
        assertThat(days.spend(Regime.CALM, 62).fromMatrices()).isNotNull();
        assertThat(days.spend(Regime.CALM, 1))
                .isEqualTo(new StressEstimate(1, Band.NORMAL, StressEstimate.Source.NONE, null, null));
    }

    @Test
    void asPublishedACrisisRunsOnUntilCalm() {
        Days days = new Days(StressSettings.published());
        Synthetic.regimes(PAPER, 3000, new Random(1)).forEach(regime -> days.spend(regime, 1));
        days.spend(Regime.CALM, 100);
        days.spend(Regime.JOINT_CRISIS, 100);
        assertThat(days.spend(Regime.BOND_CRISIS, 98).fromDuration().days()).isEqualTo(198);
    }

    @Test
    void aDeclaredBreakOpensOnItsDate() {
        LocalDate date = Synthetic.FIRST.plusDays(30);
        Days days = new Days(
                new StressSettings(List.of(date), 63, 1.5, 63, StressSettings.DurationEnd.TODAY, true, 2, 4, 10, 0.2));
        days.spend(Regime.CALM, 40);
        assertThat(days.gauge.openBreak().orElseThrow().since()).isEqualTo(date);
    }

    @ParameterizedTest
    @CsvSource({
        "NORMAL, 1.99, NORMAL",
        "NORMAL, 2, ELEVATED",
        "HIGH, 3.3, HIGH",
        "HIGH, 3.1, ELEVATED",
        "SEVERE, 1.7, ELEVATED",
        "ELEVATED, 10, SEVERE"
    })
    void aBandIsLeftOnlyWellBelowItsFloor(Band yesterday, double k, Band today) {
        assertThat(StressSettings.defaults().band(yesterday, k)).isEqualTo(today);
    }

    private static final class Days {
        final StressGauge gauge;
        int count;

        Days(StressSettings settings) {
            gauge = StressGauge.start(ChainSettings.defaults(), settings);
        }

        StressEstimate spend(Regime regime, int days) {
            IntStream.range(0, days).forEach(day -> gauge.advance(Synthetic.FIRST.plusDays(count++), regime));
            return gauge.estimate();
        }
    }
}
