package io.regimewatch.loader.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.monitor.core.MarketMonitor;
import io.regimewatch.monitor.core.MarketStore;
import io.regimewatch.monitor.core.Slot;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Withdrawal;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The loader and the monitor agree on which prices count. */
class StoredMarketTest {

    private static final LocalDate FIRST = LocalDate.of(2020, 3, 2);
    private static final List<String> NAMES = List.of("S", "B", "F");

    /** Prices, withdrawals and purges, some for days that have not come, some in one millisecond, and some read out of order. */
    @Property(tries = 500, seed = "1")
    void thePricesThatStandAreThoseThatTheMonitorKeeps(@ForAll long seed, @ForAll boolean synthetic) {
        Random random = new Random(seed);
        MarketDefinition definition = FakeTopics.patch(
                        "{'market':'m','stock':'S','bond':'B','funds':['F'],'synthetic':" + synthetic + "}")
                .over(null);
        Store store = new Store();
        MarketMonitor monitor = new MarketMonitor("m", store);
        MarketLog log = new MarketLog("m");
        Instant now = FIRST.atStartOfDay().toInstant(ZoneOffset.UTC);
        monitor.define(definition, now.toEpochMilli());
        log.define(definition, now);

        for (int record = 0; record < 40; record++) {
            now = now.plus(Duration.ofHours(4L * random.nextInt(2)));
            Instant time = random.nextInt(5) == 0 ? now.minus(Duration.ofHours(4L * random.nextInt(3))) : now;
            LocalDate date = FIRST.plusDays(random.nextInt(4));
            String name = NAMES.get(random.nextInt(3));
            int kind = random.nextInt(20);
            if (kind < 15) {
                Price price = new Price("m", name, date, 100 + random.nextInt(3), random.nextBoolean());
                log.add(price, time);
                // The topology rejects such a price before it reaches a market's monitor.
                if (!price.liesAfter(time)) {
                    monitor.accept(price, time.toEpochMilli());
                }
            } else {
                Withdrawal withdrawal =
                        kind == 19 ? Withdrawal.purging("m") : Withdrawal.of("m", kind == 18 ? null : name, date);
                log.withdraw(withdrawal, time);
                monitor.withdraw(withdrawal, time.toEpochMilli());
            }
            monitor.refuseFuturePrices(now);
        }

        assertThat(log.snapshot().prices())
                .map(price -> price.instrument() + " " + price.date() + " " + price.price())
                .containsExactlyInAnyOrderElementsOf(store.prices());
    }

    private static final class Store implements MarketStore {

        private final Map<Slot, byte[]> values = new HashMap<>();

        @Override
        public byte[] get(Slot slot) {
            return values.get(slot);
        }

        @Override
        public void put(Slot slot, byte[] value) {
            values.compute(slot, (same, old) -> value);
        }

        @Override
        public List<Slot> slots(Slot.Kind kind, String market) {
            return values.keySet().stream().filter(slot -> slot.kind() == kind).toList();
        }

        List<String> prices() {
            Map<ByteBuffer, byte[]> entries = new HashMap<>();
            values.forEach((slot, value) -> entries.put(ByteBuffer.wrap(slot.toBytes()), value));
            return MarketMonitor.describe("m", entries, true)
                    .path("prices")
                    .valueStream()
                    .map(one -> one.get("instrument").asText() + " "
                            + one.get("date").asText() + " " + one.get("price").asDouble())
                    .toList();
        }
    }
}
