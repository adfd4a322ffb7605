package io.regimewatch.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.RegimeChange;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The console derives a market's changes anew from its days, and must find those that the monitor announces. */
class DayChangesTest {

    private static final Replay REPLAY = FakeMarkets.history("m", List.of(), 2600);

    @Test
    void theDaysShowTheChangesOfAReplay() {
        assertThat(DayChanges.regimes(REPLAY.days(), REPLAY.regimeChanges()))
                .hasSizeGreaterThan(4)
                .isEqualTo(REPLAY.regimeChanges());
        assertThat(DayChanges.bands(REPLAY.days(), REPLAY.stressChanges()))
                .isNotEmpty()
                .isEqualTo(REPLAY.stressChanges());
        assertThat(DayChanges.signals(REPLAY.days(), REPLAY.signalChanges()))
                .hasSizeGreaterThan(4)
                .isEqualTo(REPLAY.signalChanges());
    }

    @Test
    void aChangeIsNewsOnlyIfItWasAnnouncedAsNews() {
        RegimeChange news = REPLAY.regimeChanges().get(1).withHistory(false);
        assertThat(DayChanges.regimes(REPLAY.days(), List.of(news)))
                .hasSameSizeAs(REPLAY.regimeChanges())
                .filteredOn(change -> !change.history())
                .containsExactly(news);
    }
}
