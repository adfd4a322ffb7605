package io.regimewatch.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.CommandReference;
import io.regimewatch.cli.internal.market.ConfiguredFeeds;
import io.regimewatch.cli.internal.market.LocalMarket;
import io.regimewatch.schemas.MarketDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.SortedSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each release's {@link Surface} is part of today's. With {@code -DrecordRelease}, today's is recorded under the pom's version. */
class SurfaceIT {

    private static SortedSet<String> today;

    @BeforeAll
    static void lookAtARunningProduct(@TempDir Path folder) throws IOException {
        List<String> routes = Release.all().stream()
                .flatMap(release -> release.surface().stream())
                .filter(line -> line.startsWith("route "))
                .map(line -> line.substring("route ".length()))
                .toList();
        try (EventfulRun run = new EventfulRun(folder)) {
            today = new Surface()
                    .commands("regimewatch", CommandReference.everyCommand())
                    .keys("", MarketDefinition.class)
                    .keys("", LocalMarket.KEYS)
                    .keys("feeds.", ConfiguredFeeds.KEYS)
                    .keys("notify.", LocalMarket.RECEIVER_KEYS)
                    .topics()
                    .routes(run.console(), routes)
                    .metrics(run.console())
                    .lines();
        }
        if (System.getProperty("recordRelease") != null) {
            Path file = Release.file(Checkout.version(), Surface.FILE);
            Files.createDirectories(file.getParent());
            Files.write(file, today, StandardOpenOption.CREATE_NEW);
        }
    }

    @ParameterizedTest
    @MethodSource("io.regimewatch.system.compatibility.Release#all")
    void nothingThatWasReleasedHasGone(Release release) {
        assertThat(release.surface().stream().map(line -> line.split(" ")[0]).distinct())
                .containsExactly("command", "flag", "key", "metric", "route", "topic");
        assertThat(release.surface().stream().filter(line -> !today.contains(line)))
                .isEmpty();
    }
}
