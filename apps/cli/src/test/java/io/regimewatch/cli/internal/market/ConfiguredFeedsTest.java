package io.regimewatch.cli.internal.market;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.cli.input.ReaderOptions;
import io.regimewatch.loader.internal.source.FeedAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ConfiguredFeedsTest {
    @Test
    void aVariableIsFilledInAndThenKeptSecret() {
        FeedAddress address = ConfiguredFeeds.of(
                        "https://h.example/p.csv",
                        List.of("X-Key: key ${KEY}"),
                        Duration.ofHours(1),
                        new ReaderOptions(),
                        new Variables(Map.of("KEY", "tok-5f1c9a77e2")::get),
                        "--feed")
                .address();
        assertThat(address.headers()).containsEntry("X-Key", "key tok-5f1c9a77e2");
        assertThat(address.redact("tok-5f1c9a77e2 has expired"))
                .doesNotContain("5f1c")
                .endsWith("has expired");
    }
}
