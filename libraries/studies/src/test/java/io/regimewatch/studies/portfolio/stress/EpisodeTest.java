package io.regimewatch.studies.portfolio.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.studies.portfolio.Histories;
import io.regimewatch.studies.portfolio.Holding;
import io.regimewatch.studies.portfolio.RegimeHistory;
import io.regimewatch.studies.portfolio.ReturnTable;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EpisodeTest {
    @Test
    void holdingsAreBoughtAtTheStartAndHeld() {
        ReturnTable table = Histories.table(
                Histories.prices("A", Math.log(1.2), Math.log(0.5), Math.log(1.5)),
                Histories.prices("B", 0, 0, Math.log(1.1)));

        Episode episode = Episode.of(Histories.portfolio(0.5, 0.5), table, table, List.of());

        assertThat(episode.result().value()).isCloseTo(0, within(1e-12));
        assertThat(episode.lowest()).isCloseTo(-0.2, within(1e-12));
        assertThat(episode.lowestOn()).isEqualTo(Histories.START.plusDays(2));
        assertThat(episode.maximumDrawdown()).isCloseTo(1 - 0.8 / 1.1, within(1e-12));
    }

    @Test
    void aCrisisRunsFromTheCloseBeforeItsFirstDay() {
        List<LocalDate> closes =
                Histories.START.datesUntil(Histories.START.plusDays(7)).toList();
        RegimeHistory regimes =
                new RegimeHistory(Stream.of(1, 1, 2, 4, 1, 3, 3).map(Regime::of).toList());

        assertThat(Period.crises(closes, regimes, Regime::name))
                .containsExactly(
                        new Period("JOINT_CRISIS", closes.get(1), closes.get(3)),
                        new Period("BOND_CRISIS", closes.get(4), closes.get(6)));
    }

    @Test
    void brinsonsEffectsAreTheirFormulas() {
        Attribution.Effects stocks = Attribution.of(
                        List.of(position(0, 0.7, -0.3), position(1, 0.3, 0.04)),
                        List.of(position(0, 0.6, -0.2), position(1, 0.4, 0.05)))
                .classes()
                .get(0);

        assertThat(stocks.allocation()).isCloseTo(0.1 * (-0.2 + 0.1), within(1e-15));
        assertThat(stocks.selection()).isCloseTo(0.6 * -0.1, within(1e-15));
        assertThat(stocks.interaction()).isCloseTo(0.1 * -0.1, within(1e-15));
    }

    @Property(tries = 300, seed = "1")
    void brinsonsEffectsAddUpWhateverClassesEitherSideLacksOrHedges(@ForAll long seed) {
        Random random = new Random(seed);
        List<Episode.Position> portfolio = positions(random);
        List<Episode.Position> benchmark = positions(random);

        assertThat(Attribution.of(portfolio, benchmark).sum(Attribution.Effects::total))
                .isCloseTo(total(portfolio) - total(benchmark), within(1e-12));
    }

    private static List<Episode.Position> positions(Random random) {
        return DoubleStream.of(0.5, 0.3, -0.3, 0.5)
                .mapToObj(weight -> position(random.nextInt(4), weight, random.nextGaussian() / 5))
                .toList();
    }

    private static double total(List<Episode.Position> positions) {
        return positions.stream().mapToDouble(Episode.Position::contribution).sum();
    }

    private static Episode.Position position(int assetClass, double weight, double result) {
        return new Episode.Position(new Holding("any", "class " + assetClass, weight), new Estimate(result, 0), 0);
    }
}
