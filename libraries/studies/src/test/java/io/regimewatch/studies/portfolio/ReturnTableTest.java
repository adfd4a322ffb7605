package io.regimewatch.studies.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.model.risk.Sample;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReturnTableTest {
    private static final double[] INDEX = Histories.normal(400, 0.01, 1);

    @Test
    void aHolidayOfOneInstrumentMakesNoZeroAndLosesNoReturn() {
        ReturnTable table =
                Histories.table(Histories.prices("A", INDEX), without(Histories.prices("B", INDEX), 10, 13));

        assertThat(table.size()).isEqualTo(397);
        assertThat(table.logReturns("A")).isEqualTo(table.logReturns("B"));
        assertThat(table.cumulative("B")[397]).isCloseTo(Arrays.stream(INDEX).sum(), within(1e-12));
    }

    @Test
    void aLongGapIsMissingHistoryOfThatInstrumentAlone() {
        ReturnTable table =
                Histories.table(Histories.prices("A", INDEX), without(Histories.prices("B", INDEX), 100, 130));

        assertThat(table.missingDays("A")).isZero();
        assertThat(table.missingDays("B")).isEqualTo(31);
        assertThat(table.completeFor(List.of("A", "B")).start()).isEqualTo(Histories.START.plusDays(130));
    }

    @Test
    void pricesStillToComeEndTheCalendar() {
        ReturnTable table =
                Histories.table(Histories.prices("A", INDEX), without(Histories.prices("B", INDEX), 398, 401));

        assertThat(table.end()).isEqualTo(Histories.START.plusDays(397));
    }

    @Test
    void weeklyPricesAreRefusedByName() {
        NavigableMap<LocalDate, Double> weekly = new TreeMap<>();
        IntStream.range(0, 50).forEach(week -> weekly.put(Histories.START.plusWeeks(week), 1.0 + week));

        assertThatThrownBy(() -> Histories.table(new PriceHistory("Slow", weekly)))
                .hasMessageContainingAll("\"Slow\"", "daily");
    }

    @Test
    void aYoungFundIsFilledWithItsBetaTimesTheClosestProxy() {
        PriceHistory young = Histories.pricesFrom(200, "Young", Histories.mix(1.5, INDEX, 0, INDEX));
        PriceHistory index = Histories.prices("Index", INDEX);
        PriceHistory other = Histories.prices("Other", Histories.normal(400, 0.01, 2));
        ReturnTable table = Histories.table(young, index);

        Filling filling = Filling.of(table, "Young", List.of("Index"), Histories.random());

        assertThat(Filling.closestProxy(young, List.of(other, index))).contains(index);
        assertThat(filling.expectedInto(table).logReturns("Young"))
                .containsExactly(Histories.mix(1.5, INDEX, 0, INDEX), within(1e-12));
    }

    @Test
    void theErrorOfAFilledSumCoversTheTruthAsAStandardErrorShould() {
        double[] misses = IntStream.range(0, 200)
                .mapToDouble(seed -> {
                    double[] truth = Histories.mix(0.8, INDEX, 1, Histories.normal(400, 0.004, 100 + seed));
                    ReturnTable table = Histories.table(
                            Histories.pricesFrom(200, "Young", truth), Histories.prices("Index", INDEX));
                    Filling filling = Filling.of(table, "Young", List.of("Index"), Histories.random());
                    double guess = filling.expectedInto(table).cumulative("Young")[200];
                    return (guess - Arrays.stream(truth, 0, 200).sum()) / filling.errorOver(200);
                })
                .toArray();

        assertThat(Sample.of(misses).sd()).isBetween(0.85, 1.15);
    }

    @Test
    void aSingularCovarianceNamesTheInstrumentsThatRepeatEachOther() {
        double[] bonds = Histories.normal(400, 0.003, 2);
        ReturnTable table = Histories.table(
                Histories.prices("Stocks", INDEX),
                Histories.prices("Gold", Histories.normal(400, 0.01, 3)),
                Histories.prices("Bonds", bonds),
                Histories.prices("Mix", Histories.mix(0.6, INDEX, 0.4, bonds)),
                Histories.prices("Flat", new double[400]));
        ReturnMoments moments = ReturnMoments.of(
                List.of("Stocks", "Gold", "Bonds", "Mix", "Flat"), table::logReturns, DayWeights.equal(400));

        assertThatThrownBy(() -> moments.precision(List.of("Stocks", "Gold", "Bonds", "Mix")))
                .hasMessageContaining("\"Mix\" follow from those of \"Stocks\" and \"Bonds\"");
        assertThatThrownBy(() -> moments.precision(List.of("Stocks", "Flat")))
                .hasMessageContaining("\"Flat\" never varies");
    }

    private static PriceHistory without(PriceHistory history, int from, int to) {
        NavigableMap<LocalDate, Double> prices = new TreeMap<>(history.prices());
        prices.subMap(Histories.START.plusDays(from), Histories.START.plusDays(to))
                .clear();
        return new PriceHistory(history.instrument(), prices);
    }
}
