package io.regimewatch.monitor.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.monitor.Prices;
import io.regimewatch.schemas.Price;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rule that tells a live day, which is computed at once, from a backfill. */
class UrgencyTest {
    private static final LocalDate FRIDAY = LocalDate.of(2021, 1, 8);

    private final MarketStore store = new InMemoryStore();
    private final MarketMonitor monitor = new MarketMonitor("m", store);

    @BeforeEach
    void knowFriday() {
        monitor.define(Prices.MARKET, 0);
        day(FRIDAY.minusDays(1), 0);
        assertThat(day(FRIDAY, 1000)).as("the first days").isEqualTo(Urgency.AFTER_BURST);
        monitor.settle(() -> false);
    }

    @Test
    void theNextWeekdayOnItsOwnIsLiveAndTheOneBehindItIsNot() {
        assertThat(day(FRIDAY.plusDays(3), 5000)).isEqualTo(Urgency.NOW);
        assertThat(day(FRIDAY.plusDays(4), 9000)).isEqualTo(Urgency.AFTER_BURST);
        assertThat(PendingWork.load("m", store).input().backfill()).isTrue();
    }

    @Test
    void aDayOnTheHeelsOfTheLastIsABackfill() {
        assertThat(day(FRIDAY.plusDays(3), 1050)).isEqualTo(Urgency.AFTER_BURST);
    }

    @Test
    void aDayThatSkipsAWeekdayWaitsForIt() {
        assertThat(day(FRIDAY.plusDays(4), 5000)).isEqualTo(Urgency.AFTER_BURST);
    }

    @Test
    void aDayWaitsForTheCorrectionsAroundIt() {
        monitor.accept(new Price("m", "stock", FRIDAY, 101), 4000);
        assertThat(day(FRIDAY.plusDays(3), 5000)).isEqualTo(Urgency.AFTER_BURST);
    }

    @Test
    void repeatsOlderRecordsAndUnknownNamesAskForNothing() {
        assertThat(monitor.accept(new Price("m", "stock", FRIDAY, 100), 5000)).isEqualTo(Urgency.NONE);
        assertThat(monitor.accept(new Price("m", "stock", FRIDAY, 90), 4000)).isEqualTo(Urgency.NONE);
        assertThat(monitor.accept(new Price("m", "gold", FRIDAY, 100), 5000)).isEqualTo(Urgency.UNUSED);
        assertThat(monitor.pending()).isFalse();
    }

    private Urgency day(LocalDate date, long arrival) {
        monitor.accept(new Price("m", "stock", date, 100), arrival);
        return monitor.accept(new Price("m", "bond", date, 100), arrival);
    }
}
