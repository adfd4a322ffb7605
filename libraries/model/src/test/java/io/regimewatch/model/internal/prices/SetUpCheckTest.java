package io.regimewatch.model.internal.prices;

import static io.regimewatch.model.internal.prices.SyntheticLadder.BOLD;
import static io.regimewatch.model.internal.prices.SyntheticLadder.BONDS;
import static io.regimewatch.model.internal.prices.SyntheticLadder.DAYS;
import static io.regimewatch.model.internal.prices.SyntheticLadder.SAFE;
import static io.regimewatch.model.internal.prices.SyntheticLadder.STOCKS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetUpCheckTest {
    private static final List<String> LADDER = List.of("Safe", "Bold");

    @Test
    void aLadderOutOfOrderIsNamedWithItsRightOrder() {
        assertThat(new SyntheticLadder(1).upTo(DAYS - 1).mistakes(List.of("Safe", "Stocks", "Bonds")))
                .singleElement()
                .satisfies(doubt -> {
                    assertThat(doubt.kind()).isEqualTo(Doubt.Kind.LADDER_ORDER);
                    assertThat(doubt.remedy()).contains("--funds \"Safe,Bonds,Stocks\"");
                });
    }

    @Test
    void swappedIndicesAreNamedWithTheRightFlags() {
        SyntheticLadder market = new SyntheticLadder(1);
        market.names = List.of("Bonds", "Stocks", "Safe", "Bold");
        market.rows.replaceAll((date, row) -> new double[] {row[BONDS], row[STOCKS] / 10, row[SAFE], row[BOLD]});
        assertThat(market.upTo(DAYS - 1).mistakes(LADDER)).singleElement().satisfies(doubt -> {
            assertThat(doubt.kind()).isEqualTo(Doubt.Kind.INDICES_SWAPPED);
            assertThat(doubt.remedy()).contains("--stock \"Stocks\" --bond \"Bonds\"");
        });
    }

    @ParameterizedTest
    @CsvSource({"10Y Yield,7", "Bund,2", "Gov,6", "DGS10,0.03"})
    void aYieldIsNoBondIndex(String name, double level) {
        SyntheticLadder market = new SyntheticLadder(1);
        market.names = List.of("Stocks", name, "Safe", "Bold");
        // A bond of five years' duration, with yields in percent or as a fraction.
        double unit = level < 1 ? 1 : 100;
        market.rows.values().forEach(row -> row[BONDS] = level - unit * Math.log(row[BONDS] / 100) / 5);
        assertThat(market.upTo(DAYS - 1).mistakes(LADDER))
                .extracting(Doubt::kind)
                .containsExactly(Doubt.Kind.YIELD);
    }

    @Test
    void aHighYieldFundWithALowPriceIsNoYield() {
        SyntheticLadder market = new SyntheticLadder(1).times(0.06, 0, DAYS, BONDS);
        market.names = List.of("Stocks", "High Yield", "Safe", "Bold");
        assertThat(market.upTo(DAYS - 1).mistakes(LADDER)).isEmpty();
    }

    @Test
    void anIndexThatStopsIsNamedWithHowFarTheOtherHasCome() {
        SyntheticLadder market = new SyntheticLadder(1).without(380, DAYS, BONDS);
        assertThat(market.upTo(382).mistakes(LADDER)).isEmpty();
        assertThat(market.upTo(DAYS - 1).mistakes(LADDER))
                .extracting(Doubt::kind, Doubt::instrument, Doubt::date, Doubt::lastDate)
                .containsExactly(tuple(Doubt.Kind.HELD_UP, "Bonds", market.dates.get(379), market.dates.get(DAYS - 1)));
    }
}
