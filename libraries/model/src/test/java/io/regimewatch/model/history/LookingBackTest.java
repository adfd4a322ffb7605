package io.regimewatch.model.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.model.Synthetic;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.scenario.Ladder;
import io.regimewatch.model.scenario.Trading;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

class LookingBackTest {
    @Test
    void plantedChangesOfVarianceAndOfMeanAreFoundAndNoOthers() {
        Random random = new Random(1);
        double[] returns = IntStream.range(0, 2000)
                .mapToDouble(day ->
                        (day >= 1400 ? 0.01 : 0) + (day >= 500 && day < 800 ? 0.025 : 0.008) * random.nextGaussian())
                .toArray();
        List<ChangePoints.Change> changes = ChangePoints.of(returns).likely();
        assertThat(changes.stream().mapToDouble(ChangePoints.Change::day).toArray())
                .containsExactly(new double[] {500, 800, 1400}, within(6.0));
        assertThat(changes).allMatch(change -> change.probability() > 0.8);
    }

    @Test
    void noiseAndFlatPricesHaveNoChange() {
        Random random = new Random(2);
        assertThat(ChangePoints.of(DoubleStream.generate(random::nextGaussian)
                                .limit(1500)
                                .toArray())
                        .likely())
                .isEmpty();
        assertThat(ChangePoints.of(new double[600]).likely()).isEmpty();
    }

    @Test
    void theMarkovTestHoldsItsSizeOnStickyChains() {
        Random random = new Random(1);
        UniformRandomProvider draws = RandomSource.SPLIT_MIX_64.create(1L);
        long rejected = Stream.generate(
                        () -> MarkovTest.of(Synthetic.regimes(Synthetic.PAPER, 3000, random), 99, draws))
                .limit(400)
                .filter(test -> test.pValue() <= 0.05)
                .count();
        assertThat(rejected / 400.0).isBetween(0.02, 0.08);
    }

    @Test
    void theMarkovTestRejectsASecondOrderChain() {
        Random random = new Random(1);
        List<Regime> days = new ArrayList<>(List.of(Regime.CALM, Regime.CALM));
        while (days.size() < 4000) {
            Regime yesterday = days.get(days.size() - 2);
            Regime today = days.get(days.size() - 1);
            days.add(
                    today != yesterday && random.nextDouble() < 0.3
                            ? yesterday
                            : Synthetic.next(Synthetic.PAPER, today, random));
        }
        assertThat(MarkovTest.of(days, 199, RandomSource.SPLIT_MIX_64.create(1L))
                        .pValue())
                .isLessThan(0.02);
    }

    @Test
    void theBacktestDealsLatePaysForEachSwitchAndUsesOnlyOwnPrices() {
        List<Regime> labels = IntStream.range(0, 130)
                .mapToObj(day -> Regime.of(day >= 50 && day < 60, false))
                .toList();
        double[] bold = IntStream.range(0, 130)
                .mapToDouble(day -> day < 30 ? Double.NaN : day * 1e-4 * (day % 2 == 0 ? 1 : -3))
                .toArray();
        Backtest test = Backtest.of(
                        "bold",
                        new Ladder(List.of("safe", "bold"), List.of()),
                        labels,
                        20,
                        fund -> fund.equals("bold") ? bold : new double[130],
                        new Trading(2, 100))
                .orElseThrow();
        double held = Arrays.stream(bold, 30, 130).sum();
        Backtest.Run fled = test.runs().c();
        assertThat(test.days()).hasSize(100).startsWith(30);
        assertThat(test.runs().a().performance().annualReturn().value()).isCloseTo(2.52 * held, within(1e-12));
        assertThat(fled.switches()).isEqualTo(2);
        assertThat(fled.performance().annualReturn().value())
                .isCloseTo(2.52 * (held - Arrays.stream(bold, 52, 62).sum() + 2 * Math.log(0.99)), within(1e-12));
        assertThat(fled.fundShare()).isStrictlyBetween(0.0, 1.0);
        assertThat(fled.fixedMix().volatility()).isCloseTo(fled.performance().volatility(), within(1e-8));
    }

    @Test
    void theScoreTellsLateMissedAndFalseAlarmsApart() {
        DetectorScore score = DetectorScore.of(labels("....###....#......###"), labels("..####........##...##"), 1);
        assertThat(score.alarms()).isEqualTo(3);
        assertThat(score.falseAlarms()).isEqualTo(1);
        assertThat(score.crises())
                .extracting(DetectorScore.Crisis::delay)
                .containsExactly(OptionalInt.of(2), OptionalInt.empty(), OptionalInt.of(0));
        assertThat(score.switchesPerYear()).isCloseTo(5 * 252.0 / 20, within(1e-9));
    }

    private static boolean[] labels(String days) {
        boolean[] labels = new boolean[days.length()];
        IntStream.range(0, labels.length).forEach(day -> labels[day] = days.charAt(day) == '#');
        return labels;
    }
}
