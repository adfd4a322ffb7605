package io.regimewatch.monitor.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.regimewatch.monitor.Prices;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.Rejection;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SuspectPriceTest {
    private static final int CALM_DAYS = 540;

    @Test
    void onePriceAHundredTimesTooLargeIsReportedAndRaisesNoCrisis() {
        Replay replay = ending(492.00, 48754.21, 504.00);
        assertThat(replay.rejections()).singleElement().satisfies(rejection -> {
            assertThat(rejection.reason()).isEqualTo(Rejection.Reason.SUSPECT_PRICE);
            assertThat(rejection.message()).contains("48754.21", "492.0");
        });
        assertThat(newReturns(replay)).containsExactly(new double[] {Math.log(504.0 / 492)}, within(1e-12));
        assertThat(replay.regimeChanges()).isEmpty();
    }

    @Test
    void aLastingChangeOfUnitIsRebasedAndLosesOneReturn() {
        Replay replay = ending(612.20, 609.60, 5.854, 5.872, 5.861);
        assertThat(newReturns(replay))
                .containsExactly(
                        new double[] {Math.log(609.6 / 612.2), Math.log(5.872 / 5.854), Math.log(5.861 / 5.872)},
                        within(1e-12));
        assertThat(replay.regimeChanges()).isEmpty();
        assertThat(replay.status().lastPrices()).noneMatch(MarketStatus.LastPrice::suspect);
    }

    @Test
    void aRealFallOfAFifthIsAcceptedAndRaisesACrisis() {
        Replay replay = ending(500, 400);
        assertThat(replay.rejections()).isEmpty();
        assertThat(replay.regimeChanges())
                .extracting(RegimeChange::date, RegimeChange::to)
                .containsExactly(tuple(Prices.date(CALM_DAYS), 2));
    }

    @Test
    void theSamePriceOnTwoDaysIsKept() {
        assertThat(newReturns(ending(500, 500, 500))).containsExactly(0, 0);
    }

    @Test
    void sixHundredIdenticalPricesGiveACalmStatusThatIsValidJson() {
        List<Price> flat = IntStream.range(0, 600)
                .boxed()
                .flatMap(day -> Stream.of(Prices.price("stock", day, 10), Prices.price("bond", day, 10)))
                .toList();
        Replay replay = Replay.of(Prices.MARKET, flat);
        assertThat(replay.status().regime()).isEqualTo(1);
        assertThat(Json.text(replay)).doesNotContain("NaN", "Infinity");
        assertThat(replay.regimeChanges()).isEmpty();
    }

    /** A calm market whose stock index reaches the first of these prices, and goes on with the others. */
    private static Replay ending(double... last) {
        List<Price> clean = Prices.days(CALM_DAYS + last.length - 1);
        double scale = last[0] / Prices.value(clean, "stock", CALM_DAYS - 1);
        return Replay.of(
                Prices.MARKET,
                clean.stream()
                        .map(price -> {
                            int day = (int) ChronoUnit.DAYS.between(Prices.date(0), price.date());
                            return price.instrument().equals("stock")
                                    ? Prices.price(
                                            "stock",
                                            day,
                                            day < CALM_DAYS - 1 ? scale * price.price() : last[day - CALM_DAYS + 1])
                                    : price;
                        })
                        .toList());
    }

    private static double[] newReturns(Replay replay) {
        return replay.days().stream()
                .filter(day -> !day.date().isBefore(Prices.date(CALM_DAYS)))
                .mapToDouble(MarketDay::stockReturn)
                .toArray();
    }
}
