package io.regimewatch.model.internal.prices;

import static io.regimewatch.model.internal.prices.SyntheticLadder.BOLD;
import static io.regimewatch.model.internal.prices.SyntheticLadder.BONDS;
import static io.regimewatch.model.internal.prices.SyntheticLadder.DAYS;
import static io.regimewatch.model.internal.prices.SyntheticLadder.SAFE;
import static io.regimewatch.model.internal.prices.SyntheticLadder.STOCKS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestDaysTest {
    @Property(tries = 60, seed = "1")
    void repeatsOnAnyWeekendAreLeftOutFromTheFirstWeek(
            @ForAll long seed, @ForAll DayOfWeek first, @ForAll @IntRange(min = 1, max = 2) int length) {
        Set<DayOfWeek> weekend = length == 1 ? Set.of(first) : Set.of(first, first.plus(1));
        SyntheticLadder market = new SyntheticLadder(seed, weekend).filled(0);
        // Until an index has moved, a repeat cannot be told from a launch.
        LocalDate moved = market.dates.get(1);
        assertThat(market.clean().series().get(STOCKS).dates())
                .filteredOn(date -> !date.isBefore(moved))
                .isEqualTo(market.dates.subList(1, DAYS));
        assertThat(market.clean().restDays()).containsExactlyInAnyOrderElementsOf(weekend);
    }

    @Test
    void aWeekendOnWhichOnlyInterestAccruesIsLeftOut() {
        SyntheticLadder market = new SyntheticLadder(1).filled(2e-4);
        assertThat(market.clean().series().get(BONDS).dates()).isEqualTo(market.dates);
    }

    @Test
    void aMarketThatMovesOnAllSevenDaysKeepsThem() {
        SyntheticLadder market = new SyntheticLadder(1, Set.of());
        assertThat(market.clean().series().get(STOCKS).dates()).isEqualTo(market.dates);
        assertThat(new HistoryReview(market.clean(), List.of("Stocks", "Bonds"), 60).calendar())
                .contains("about 365 a year");
    }

    @Test
    void aChanceRepeatStaysAndALongClosureStaysForThreeDays() {
        SyntheticLadder market = new SyntheticLadder(1);
        market.rows.put(market.dates.get(100), market.rows.get(market.dates.get(99)));
        market.dates.subList(200, 205).forEach(date -> market.rows.put(date, market.rows.get(market.dates.get(199))));
        assertThat(market.clean().series().get(STOCKS).dates())
                .hasSize(DAYS - 2)
                .doesNotContain(market.dates.get(203), market.dates.get(204));
        assertThat(market.clean().doubts()).isEmpty();
    }

    @Test
    void pricesForEachMonthAreOneFindingAndNotOneAMonth() {
        SyntheticLadder market = new SyntheticLadder(1);
        market.rows.keySet().removeIf(date -> date.getYear() == 2020 && market.dates.indexOf(date) % 20 != 0);
        assertThat(market.clean().doubts())
                .extracting(Doubt::kind, Doubt::date, Doubt::lastDate)
                .containsExactly(tuple(Doubt.Kind.GAP, market.dates.get(0), market.dates.get(260)));
    }

    @ParameterizedTest
    @ValueSource(ints = {STOCKS, BONDS, BOLD})
    void aPriceThatStopsMovingIsFrozenFromItsLastMove(int instrument) {
        SyntheticLadder market = new SyntheticLadder(1);
        double last = market.rows.get(market.dates.get(380))[instrument];
        market.dates.subList(380, DAYS).forEach(date -> market.rows.get(date)[instrument] = last);
        assertThat(market.upTo(384).doubts()).isEmpty();
        assertThat(market.filled(0).upTo(DAYS - 1).doubts())
                .extracting(Doubt::kind, Doubt::instrument, Doubt::date, Doubt::serious)
                .containsExactly(
                        tuple(Doubt.Kind.FROZEN, SyntheticLadder.NAMES.get(instrument), market.dates.get(380), true));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.002, 0.01, 0.05})
    void aMoneyMarketFundWithTwoDecimalsIsNeverFrozen(double rate) {
        SyntheticLadder market = new SyntheticLadder(1);
        for (int day = 0; day < DAYS; day++) {
            market.rows.get(market.dates.get(day))[SAFE] = Math.round(1000 * Math.exp(rate * day / 261)) / 100.0;
        }
        assertThat(market.clean().doubts()).isEmpty();
    }
}
