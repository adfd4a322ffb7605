package io.regimewatch.kit;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.kit.internal.PlannedTopic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpsTest {
    @Test
    void aProcessIsReadyOnlyWhileAllItsServicesAre() {
        AtomicBoolean ready = new AtomicBoolean();
        try (Ops ops = new Ops()) {
            assertThat(ops.ready()).isFalse();
            ops.watch("one", () -> true, () -> true);
            ops.watch("other", () -> true, ready::get);
            assertThat(ops.answer("/health/live").status()).isEqualTo(200);
            assertThat(ops.answer("/health/ready").body()).contains("\"other\":\"down\"");
            ready.set(true);
            assertThat(ops.answer("/health/ready").status()).isEqualTo(200);
        }
    }

    @Test
    void aMarketsSeriesAreExactlyThoseOfItsLatestReadings() {
        MarketGauges.Metric metric = new MarketGauges.Metric("test.level", "A level");
        try (Ops ops = new Ops()) {
            MarketGauges gauges = new MarketGauges(ops.registry());
            gauges.show("m", List.of(metric.at(1, "fund", "a"), metric.at(2, "fund", "b")));
            gauges.show("m", List.of(metric.at(3, "fund", "b")));
            assertThat(ops.scrape())
                    .contains("test_level{fund=\"b\",market=\"m\"} 3")
                    .doesNotContain("fund=\"a\"");
            gauges.remove("m");
            assertThat(ops.scrape()).doesNotContain("test_level");
        }
    }

    @Test
    void aTopicThatWouldLoseHistoryIsNamedWithItsSetting() {
        Function<Map<String, String>, List<String>> faults =
                settings -> new PlannedTopic("t", 1, PlannedTopic.Kept.FOREVER, null)
                        .faults(new Config(settings.entrySet().stream()
                                .map(setting -> new ConfigEntry(setting.getKey(), setting.getValue()))
                                .toList()));
        assertThat(faults.apply(Map.of("retention.ms", "-1"))).isEmpty();
        assertThat(faults.apply(Map.of("retention.ms", "1000")))
                .singleElement()
                .asString()
                .contains("has retention.ms=1000");
        assertThat(faults.apply(Map.of("cleanup.policy", "compact")))
                .singleElement()
                .asString()
                .contains("has cleanup.policy=compact");
    }

    @Test
    void aFolderIsHeldByOneAtATime(@TempDir Path folder) throws IOException {
        FolderLock first = FolderLock.tryAcquire(folder.resolve("lock")).orElseThrow();
        assertThat(FolderLock.tryAcquire(folder.resolve("lock"))).isEmpty();
        first.close();
        FolderLock.tryAcquire(folder.resolve("lock")).orElseThrow().close();
    }
}
