package io.regimewatch.cli.stream;

import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.cli.terminal.Progress;
import io.regimewatch.kit.Shutdown;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.loader.internal.InputTopics;
import io.regimewatch.loader.internal.plan.StoredMarket;
import io.regimewatch.model.InputException;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Price;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code demo} command. */
@Command(
        name = "demo",
        header = "Run everything on a synthetic market.",
        description =
                "Starts a Kafka broker, the monitor, the simulator and the console in one process. Twelve years of"
                        + " synthetic prices load at once. Then the days tick on through a whole crisis, in about three"
                        + " minutes: a false alarm, a fall, its confirmation and the advice, and the recovery.",
        footer = {"%nExample:", "  regimewatch demo --seed 2 --tick 0.5"})
public final class DemoCommand implements Runnable {
    private static final String MARKET = "synthetic-demo";
    private static final int HISTORY_DAYS = 3024;

    /** A hundred years, after which the market stands still. */
    private static final int MOST_TICKS = 25_200;

    @Option(
            names = "--seed",
            paramLabel = "N",
            defaultValue = "1",
            description = "The market's seed (default: ${DEFAULT-VALUE}).")
    private long seed;

    @Option(
            names = "--tick",
            paramLabel = "SECONDS",
            defaultValue = "1.5",
            description = "The time from one trading day to the next (default: ${DEFAULT-VALUE}).")
    private double tick;

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Keep the data in this folder, and go on from it (default: a temporary one).")
    private @Nullable Path dataDir;

    @Mixin
    private AllInOneOptions options;

    @Mixin
    private Output output;

    @Override
    public void run() {
        if (!(tick >= 0.1 && tick <= 86_400)) {
            throw new InputException("--tick is " + tick + "; it must be from 0.1 to 86400 seconds");
        }
        try (Shutdown shutdown = Shutdown.install()) {
            Path folder = dataDir == null ? shutdown.open(ScratchFolder::create).path() : dataDir;
            AllInOne all = options.start(folder, List.of(), shutdown, output);
            SyntheticMarket market = load(all);
            if (options.exitWhenDone()) {
                all.finish(MARKET);
                return;
            }
            AtomicInteger ticks = new AtomicInteger();
            all.follow(Duration.ofMillis(Math.round(1000 * tick)), () -> {
                if (ticks.get() < MOST_TICKS) {
                    ticks.incrementAndGet();
                    all.publisher().load(null, market.nextDays(1), () -> {});
                }
            });
        }
    }

    /** A market that ran before keeps its calendar, so that the same seed gives each date the same prices again. */
    private SyntheticMarket load(AllInOne all) {
        boolean known = TopicReader.latest(all.kafka(), MarketDefinition.class).stream()
                .anyMatch(definition -> definition.market().equals(MARKET));
        Optional<MarketStatus> before = known && all.awaitMonitor()
                ? TopicReader.latest(all.kafka(), MarketStatus.class).stream()
                        .filter(status -> status.market().equals(MARKET) && status.date() != null)
                        .findAny()
                : Optional.empty();
        SyntheticMarket market = before.map(status -> SyntheticMarket.behind(status, seed, HISTORY_DAYS))
                .orElseGet(
                        () -> SyntheticMarket.endingBefore(LocalDate.now(ZoneOffset.UTC), MARKET, seed, HISTORY_DAYS));
        List<Price> prices = market.nextDays(Math.max(
                HISTORY_DAYS, before.map(status -> status.tradingDays() + 1).orElse(0)));
        try (InputTopics inputs = InputTopics.open(all.kafka(), List.of(MARKET), output::message);
                Progress progress = Progress.start("Loading synthetic prices", prices.size())) {
            StoredMarket stored = inputs.read(MARKET);
            all.publisher()
                    .load(
                            stored.definition().isPresent() ? null : market.definition(),
                            prices.stream().filter(stored::lacks).toList(),
                            progress::step);
        }
        return market;
    }
}
