package io.regimewatch.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.Price;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyntheticMarketTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void aCrisisIsFoundWithinFortyTicks(long seed) {
        LocalDate today = LocalDate.of(2026, 1, 5);
        SyntheticMarket market = SyntheticMarket.endingBefore(today, "demo", seed, 3024);
        List<Price> prices = market.nextDays(3024 + 40);
        assertThat(prices).allMatch(Price::synthetic);
        assertThat(market.definition().funds()).hasSize(8);
        assertThat(Replay.of(market.definition(), prices).regimeChanges())
                .anyMatch(change -> !change.date().isBefore(today) && change.to() % 2 == 0);
    }
}
