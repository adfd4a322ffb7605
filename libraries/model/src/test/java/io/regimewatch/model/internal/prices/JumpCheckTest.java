package io.regimewatch.model.internal.prices;

import static io.regimewatch.model.internal.prices.SyntheticLadder.BOLD;
import static io.regimewatch.model.internal.prices.SyntheticLadder.BONDS;
import static io.regimewatch.model.internal.prices.SyntheticLadder.DAYS;
import static io.regimewatch.model.internal.prices.SyntheticLadder.SAFE;
import static io.regimewatch.model.internal.prices.SyntheticLadder.STOCKS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JumpCheckTest {
    private static final int DAY = 300;

    @Property(tries = 40, seed = "1")
    void aCleanMarketLosesNoPriceAndRaisesNoDoubt(@ForAll long seed) {
        SyntheticLadder market = new SyntheticLadder(seed);
        assertThat(market.clean().doubts()).isEmpty();
        assertThat(market.clean().series()).allMatch(series -> series.dates().equals(market.dates));
        assertThat(market.upTo(DAYS - 1).mistakes(List.of("Safe", "Bold"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0,1.35,1", "0,0.92,1", "0,1.2,2", "1,1.03,1", "2,0.96,1", "3,0.8,2", "3,100,1", "1,0.1,2"})
    void aPriceThatComesStraightBackIsInDoubtAndThenLeftOut(int instrument, double factor, int days) {
        SyntheticLadder market = new SyntheticLadder(1).times(factor, DAY, DAY + days, instrument);
        String name = SyntheticLadder.NAMES.get(instrument);
        assertThat(market.upTo(DAY).doubts())
                .extracting(Doubt::kind, Doubt::instrument, Doubt::serious)
                .containsExactly(tuple(Doubt.Kind.DOUBTFUL_PRICE, name, true));
        assertThat(market.clean().doubts())
                .extracting(Doubt::kind, Doubt::instrument, Doubt::date, Doubt::serious)
                .containsExactly(tuple(Doubt.Kind.SPIKE, name, market.dates.get(DAY), false));
        assertThat(market.clean().series().get(instrument).prices())
                .isEqualTo(new SyntheticLadder(1)
                        .without(DAY, DAY + days, instrument)
                        .series(instrument)
                        .prices());
    }

    @Test
    void aWholeRowInAnotherCurrencyIsLeftOut() {
        SyntheticLadder market = new SyntheticLadder(1).times(1.3, DAY, DAY + 1, STOCKS, BONDS, SAFE, BOLD);
        assertThat(market.clean().series()).allMatch(series -> series.dates().size() == DAYS - 1);
        assertThat(market.clean().doubts()).extracting(Doubt::kind).containsOnly(Doubt.Kind.SPIKE);
    }

    @Test
    void aCrashAndItsReboundThatTheFundsShareBothCount() {
        SyntheticLadder market = new SyntheticLadder(1).times(0.85, DAY, DAY + 1, STOCKS, BOLD);
        assertThat(market.upTo(DAY).doubts()).isEmpty();
        assertThat(market.clean().series().get(STOCKS).prices())
                .isEqualTo(market.series(STOCKS).prices());
        assertThat(market.clean().series().get(BOLD).prices())
                .isEqualTo(market.series(BOLD).prices());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.6, 0.5, 0.35})
    void aFallPastTheLimitThatOnlyTheBoldShareCountsOnItsOwnDay(double factor) {
        SyntheticLadder market = new SyntheticLadder(1).times(factor, DAY, DAYS, STOCKS, BOLD);
        assertThat(market.upTo(DAY).doubts())
                .extracting(Doubt::kind)
                .containsExactly(Doubt.Kind.CRASH, Doubt.Kind.CRASH);
        assertThat(market.returnOn(DAY, STOCKS)).isCloseTo(Math.log(factor), within(0.04));
        assertThat(market.returnOn(DAY, BOLD)).isCloseTo(Math.log(factor), within(0.04));
    }

    @Test
    void aFundThatReopensPastTheLimitAfterACrashKeepsItsLoss() {
        SyntheticLadder market = new SyntheticLadder(1).without(DAY, DAY + 30, BOLD);
        for (int day = DAY; day < DAY + 30; day++) {
            market.times(0.975, day, DAYS, STOCKS, BOLD);
        }
        assertThat(market.returnOn(DAY + 30, BOLD)).isLessThan(-0.6);
    }

    @ParameterizedTest
    @CsvSource({
        "1.4229,2 3",
        "0.7,2 3",
        "0.85,0 1 2 3",
        "0.5,0 1 2 3",
        "0.75,0",
        "1.15,1",
        "1.25,3",
        "0.01,0 3",
        "3.45,2"
    })
    void aChangeOfUnitThatTheOthersShowIsNoReturn(double factor, String columns) {
        int[] instruments =
                Arrays.stream(columns.split(" ")).mapToInt(Integer::parseInt).toArray();
        SyntheticLadder market = new SyntheticLadder(1).times(factor, DAY, DAYS, instruments);
        assertThat(market.clean().doubts())
                .hasSize(instruments.length)
                .allMatch(doubt ->
                        doubt.kind() == Doubt.Kind.UNIT_CHANGE && doubt.date().equals(market.dates.get(DAY)));
        for (int instrument : instruments) {
            assertThat(market.returnOn(DAY, instrument)).isCloseTo(0, within(1e-12));
            assertThat(market.returnOn(DAY + 1, instrument))
                    .isCloseTo(new SyntheticLadder(1).returnOn(DAY + 1, instrument), within(1e-12));
        }
    }

    @Test
    void aFundsOwnLossIsKeptAndNamedUntilTheUserSaysWhatItIs() {
        SyntheticLadder market = new SyntheticLadder(1).times(0.8, DAY, DAYS, BOLD);
        assertThat(market.returnOn(DAY, BOLD)).isLessThan(-0.18);
        assertThat(market.clean().doubts()).singleElement().satisfies(doubt -> {
            assertThat(doubt.kind()).isEqualTo(Doubt.Kind.STEP);
            assertThat(doubt.serious()).isTrue();
            assertThat(doubt.remedy()).contains("--unit-change \"Bold=" + market.dates.get(DAY));
        });

        market.realMoves = List.of(new PriceRules.Declared("Bold", market.dates.get(DAY)));
        assertThat(market.clean().doubts()).isEmpty();

        market.realMoves = List.of();
        market.unitChanges = List.of(new PriceRules.Declared(null, market.dates.get(DAY)));
        assertThat(market.returnOn(DAY, BOLD)).isCloseTo(0, within(1e-12));
        assertThat(market.clean().doubts()).extracting(Doubt::instrument).containsExactly("Bold");
    }

    @Property(tries = 60, seed = "2")
    void aCheckResumedEveryDayDecidesAsOneThatRanThrough(@ForAll long seed) {
        Random random = new Random(seed);
        SyntheticLadder market = new SyntheticLadder(seed);
        for (int fault = 0; fault < 25; fault++) {
            int from = random.nextInt(DAYS - 20);
            int to = random.nextBoolean() ? DAYS : from + 1 + random.nextInt(15);
            double factor = to < DAYS && random.nextBoolean() ? Double.NaN : Math.exp(0.4 * random.nextGaussian());
            market.times(
                    factor,
                    from,
                    to,
                    random.ints(1 + random.nextInt(3), 0, 4).distinct().toArray());
        }
        market.filled(0);
        Map<String, PriceUse> through = new HashMap<>();
        Map<String, PriceUse> resumed = new HashMap<>();
        PriceCheck whole = new PriceCheck(market.rules(), (column, date, use) -> through.put(column + "/" + date, use));
        PriceCheck.Listener listener = (column, date, use) -> resumed.put(column + "/" + date, use);
        PriceCheck daily = new PriceCheck(market.rules(), listener);
        for (Map.Entry<LocalDate, double[]> row : market.rows.entrySet()) {
            whole.advance(row.getKey(), row.getValue());
            daily = PriceCheck.resume(market.rules(), daily.snapshot(), listener);
            daily.advance(row.getKey(), row.getValue());
        }
        assertThat(resumed).isEqualTo(through);
        assertThat(daily.doubts()).isEqualTo(whole.doubts());
        assertThat(through).as("every price gets a use").hasSize((int) market.rows.values().stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .count());
    }
}
