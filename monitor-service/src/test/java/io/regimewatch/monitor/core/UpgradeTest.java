package io.regimewatch.monitor.core;

import static io.regimewatch.monitor.core.DailyMonitor.events;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.regimewatch.kit.Publication;
import io.regimewatch.monitor.Prices;
import io.regimewatch.schemas.Cause;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.SignalChange;
import io.regimewatch.schemas.Topic;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/**
 * Opens the stores that release 0.1.0 made of the synthetic market: 590 days as they are, and 564 with repeated weekends.
 * Each file is a count, and then every slot's kind, instrument, block and value.
 */
class UpgradeTest {
    private static final List<Price> PRICES = Prices.days(591);
    private static final List<Price> STORED = PRICES.subList(0, 4 * 590);

    @Test
    void aMarketThatWasRightGainsItsSignalsAndNothingElse() throws IOException {
        DailyMonitor monitor = opened("clean");
        MarketDefinition definition = monitor.status().definition();
        List<Publication> published = monitor.load(List.of());
        Replay fresh = Replay.of(definition, STORED);
        assertThat(published)
                .extracting(Publication::topic)
                .containsOnly(Topic.MARKET_DAYS, Topic.MARKET_STATUS, Topic.SIGNAL_CHANGES);
        assertThat(events(published, MarketDay.class)).as("with revision 0").isEqualTo(fresh.days());
        assertThat(events(published, SignalChange.class)).isEqualTo(fresh.signalChanges());
        assertThat(monitor.status()).isEqualTo(fresh.status());

        assertThat(monitor.load(List.of())).isEmpty();
        assertThat(events(monitor.load(PRICES.subList(4 * 590, 4 * 591)), MarketDay.class))
                .containsExactly(Replay.of(definition, PRICES).days().get(589));
    }

    @Test
    void aMarketThatWasWrongIsRevisedLikeAnyCorrectionHoweverOftenItPauses() throws IOException {
        DailyMonitor monitor = opened("weekends");
        MarketStatus wrong = monitor.status();
        List<Publication> published = new ArrayList<>();
        while (new MarketMonitor("m", monitor.store).pending()) {
            published.addAll(new MarketMonitor("m", monitor.store).settle(() -> true));
        }
        Replay fresh = Replay.of(wrong.definition(), SpoiltPrices.withWeekends(Prices.days(564)));
        assertThat(monitor.status()).isEqualTo(fresh.status());
        assertThat(published)
                .filteredOn(one -> one.topic() == Topic.MARKET_DAYS && one.event() == null)
                .hasSize(wrong.tradingDays() - 563);
        assertThat(events(published, MarketDay.class))
                .allMatch(day -> day.revision() == 1)
                .map(Prices::content)
                .isEqualTo(fresh.days().stream().map(Prices::content).toList());
        assertThat(events(published, RegimeChange.class))
                .extracting(RegimeChange::from, RegimeChange::to, RegimeChange::cause, RegimeChange::history)
                .containsExactly(tuple(wrong.regime(), fresh.status().regime(), Cause.CORRECTION, true));
        assertThat(events(published, ScenarioRequest.class)).singleElement().satisfies(request -> {
            assertThat(request.reasons()).contains(ScenarioRequest.Reason.CORRECTION);
            assertThat(request.daysDigest()).isEqualTo(fresh.request().daysDigest());
        });
    }

    private static DailyMonitor opened(String name) throws IOException {
        DailyMonitor monitor = new DailyMonitor();
        try (DataInputStream in = new DataInputStream(
                new GZIPInputStream(UpgradeTest.class.getResourceAsStream("format-1-" + name + ".store.gz")))) {
            for (int left = in.readInt(); left > 0; left--) {
                Slot slot = new Slot(Slot.Kind.valueOf(in.readUTF()), "m", in.readUTF(), in.readInt());
                monitor.store.put(slot, in.readNBytes(in.readInt()));
            }
        }
        return monitor;
    }
}
