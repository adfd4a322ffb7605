package io.regimewatch.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.Band;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Price;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyntheticMarketTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 1, 5);
    private static final int HISTORY = 3024;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, -77, Long.MAX_VALUE})
    void theMonitorFindsTheWholeCourseFromThePrices(long seed) {
        SyntheticMarket market = SyntheticMarket.endingBefore(TODAY, "demo", seed, HISTORY);
        List<Price> prices = market.nextDays(HISTORY + 130);

        Replay replay = Replay.of(market.definition(), prices);

        assertThat(prices).allMatch(Price::synthetic);
        assertThat(replay.rejections()).isEmpty();
        assertThat(story(replay.days()))
                .startsWith("calm", "turbulent", "calm", "turbulent", "turbulent confirmed")
                .contains("turbulent confirmed stressed")
                .endsWith("calm");
    }

    @Test
    void aStoredMarketGoesOnWithThePricesThatItBeganWith() {
        for (Supplier<SyntheticMarket> kind : List.<Supplier<SyntheticMarket>>of(
                () -> SyntheticMarket.endingBefore(TODAY, "demo", 7, 600),
                () -> new SyntheticMarket("demo", 7, TODAY, 600))) {
            SyntheticMarket market = kind.get();
            MarketStatus status =
                    Replay.of(market.definition(), market.nextDays(610)).status();

            assertThat(SyntheticMarket.behind(status, 7, 600).nextDays(620))
                    .isEqualTo(kind.get().nextDays(620));
        }
    }

    /** The last price is the one that release 0.1.0 generates. */
    @Test
    void aMarketOnTheChainKeepsItsPrices() {
        List<Price> prices = new SyntheticMarket("demo", 1, TODAY, HISTORY).nextDays(HISTORY + 100);

        assertThat(prices.get(prices.size() - 2).price()).isEqualTo(165.8508);
    }

    private static List<String> story(List<MarketDay> days) {
        List<String> story = new ArrayList<>();
        for (int day = days.size() - 131; day < days.size(); day++) {
            String state = (days.get(day).regime() % 2 == 0 ? "turbulent" : "calm")
                    + (Objects.requireNonNull(days.get(day).stockSignal()).confirmed() ? " confirmed" : "")
                    + (days.get(day).stress().band() == Band.NORMAL ? "" : " stressed");
            if (story.isEmpty() || !story.get(story.size() - 1).equals(state)) {
                story.add(state);
            }
        }
        return story;
    }
}
