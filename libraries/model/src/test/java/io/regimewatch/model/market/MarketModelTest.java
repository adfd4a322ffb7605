package io.regimewatch.model.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regimewatch.model.Synthetic;
import io.regimewatch.model.regime.Regime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarketModelTest {
    private static final ModelSettings DEFAULTS = ModelSettings.defaults();

    @Property(tries = 30, seed = "1")
    void laterPricesNeverChangeAnEarlierDay(
            @ForAll long seed, @ForAll @IntRange(min = 504, max = 1100) int cut, @ForAll boolean published) {
        ModelSettings settings = published ? ModelSettings.published() : DEFAULTS;
        Random random = new Random(seed);
        List<Regime> regimes = Synthetic.regimes(Synthetic.PAPER.stressed(2), 1200, random);
        double[] stock = Synthetic.stocks(regimes, random);
        double[] bond = Synthetic.bonds(regimes, random);
        List<DayEstimate> known = Synthetic.run(settings, stock, bond).subList(0, cut);

        assertThat(Synthetic.run(settings, Arrays.copyOf(stock, cut), Arrays.copyOf(bond, cut)))
                .isEqualTo(known);
        for (int day = cut; day < stock.length; day++) {
            stock[day] = 0.1 * random.nextGaussian();
            bond[day] = 0;
        }
        assertThat(Synthetic.run(settings, stock, bond).subList(0, cut)).isEqualTo(known);
    }

    @Property(tries = 20, seed = "1")
    void aResumedModelGoesOnBitForBit(@ForAll long seed, @ForAll @IntRange(min = 504, max = 800) int cut) {
        Random random = new Random(seed);
        List<Regime> regimes = Synthetic.regimes(Synthetic.PAPER.stressed(3), 900, random);
        double[] stock = Synthetic.stocks(regimes, random);
        double[] bond = Synthetic.bonds(regimes, random);
        MarketModel model = MarketModel.start(DEFAULTS);
        List<DayEstimate> days = new ArrayList<>();
        for (int day = 0; day < stock.length; day++) {
            if (day == cut) {
                model = MarketModel.resume(DEFAULTS, model.snapshot(), (pastStock, pastBond) -> {
                    System.arraycopy(stock, cut - pastStock.length, pastStock, 0, pastStock.length);
                    System.arraycopy(bond, cut - pastBond.length, pastBond, 0, pastBond.length);
                });
            }
            days.addAll(model.advance(Synthetic.FIRST.plusDays(day), stock[day], bond[day]));
        }
        assertThat(days).isEqualTo(Synthetic.run(DEFAULTS, stock, bond));
    }

    @Test
    void theLabelsFindPlantedCrises() {
        Random random = new Random(3);
        List<Regime> regimes = Synthetic.regimes(Synthetic.PAPER, 4000, random);
        List<DayEstimate> days =
                Synthetic.run(DEFAULTS, Synthetic.stocks(regimes, random), Synthetic.bonds(regimes, random));
        assertThat(days.stream().filter(DayEstimate::warmUp)).hasSize(504);
        assertThat(IntStream.range(504, 4000)
                        .filter(day -> days.get(day).regime().stockCrisis()
                                == regimes.get(day).stockCrisis())
                        .count())
                .isGreaterThan(3496 * 85 / 100);
    }

    @ParameterizedTest
    @CsvSource({"0, false", "1e-6, false", "0, true", "1e-6, true"})
    void pricesThatHardlyMoveGiveNoCrisisAndNoNaN(double size, boolean published) {
        Random random = new Random(1);
        Supplier<double[]> returns = () -> DoubleStream.generate(() -> size * random.nextGaussian())
                .limit(700)
                .toArray();
        assertThat(Synthetic.run(published ? ModelSettings.published() : DEFAULTS, returns.get(), returns.get()))
                .hasSize(700)
                .allSatisfy(day -> {
                    assertThat(day.regime()).isEqualTo(Regime.CALM);
                    assertThat(day.stockCrisisProbability()).isBetween(0.0, 0.1);
                    assertThat(day.stress().k()).isEqualTo(1);
                });
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 600})
    void aMarketThatNeverHadACrisisIsSeldomSaidToBeInOne(int staleDays) {
        List<Regime> calm = Collections.nCopies(1500, Regime.CALM);
        double share = IntStream.range(0, 40)
                .mapToObj(Random::new)
                .flatMap(random -> {
                    double[] stock = Synthetic.stocks(calm, random);
                    Arrays.fill(stock, 0, staleDays, 0);
                    return Synthetic.run(DEFAULTS, stock, Synthetic.bonds(calm, random)).stream()
                            .skip(504);
                })
                .mapToInt(day -> day.regime() == Regime.CALM ? 0 : 1)
                .average()
                .orElseThrow();
        assertThat(share).isLessThan(0.1);
    }

    @Test
    void aSnapshotOfAnUnknownFormatIsRefused() {
        assertThatThrownBy(() -> MarketModel.resume(DEFAULTS, new byte[] {2}, (stock, bond) -> {}))
                .hasMessageContaining("format 2");
    }
}
