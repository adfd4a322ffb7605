package io.regimewatch.system.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.regimewatch.cli.broker.EmbeddedBroker;
import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.LoopbackServer;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.loader.internal.Publisher;
import io.regimewatch.schemas.Price;
import io.regimewatch.system.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A loader that goes on running while its broker is restored from a backup. */
class RestoredBrokerIT {
    private final SyntheticMarket source = new SyntheticMarket("synthetic", 1, LocalDate.of(2000, 1, 3), 600);
    private final List<Price> served = new ArrayList<>();

    @AutoClose
    private final LoopbackServer server = new LoopbackServer();

    @TempDir
    Path folder;

    /** With enough of another market's prices, the restored topic is longer than the loader last saw it. */
    @ParameterizedTest
    @ValueSource(ints = {0, 50})
    void itsFeedSendsTheLostDaysAgain(int daysOfAnotherMarket) throws IOException {
        Path data = folder.resolve("data");
        Path backup = folder.resolve("backup");
        EmbeddedBroker broker = EmbeddedBroker.start(data, 0);
        int port = broker.port();
        serveMore(30);
        try (Product feeder = new Product(
                folder,
                "load",
                "--bootstrap-servers",
                broker.bootstrapServers(),
                "--config",
                QuickMarket.write(folder.resolve("m.yaml"), source.definition()),
                "--feed",
                server.url("/p.csv"),
                "--feed-every=100ms")) {
            feeder.awaitMessage("Loaded ");
            await().atMost(Product.PATIENCE).until(() -> server.requests().size() > 1);
            broker.close();
            copy(data, backup);

            broker = EmbeddedBroker.start(data, port);
            serveMore(5);
            awaitAll(broker.settings());
            serveMore(5);
            awaitAll(broker.settings());
            int asked = server.requests().size();
            await().atMost(Product.PATIENCE).until(() -> server.requests().size() > asked);
            broker.close();

            broker = EmbeddedBroker.start(backup, port);
            try (Publisher other = new Publisher(broker.settings())) {
                other.load(
                        null,
                        new SyntheticMarket("other", 2, LocalDate.of(2000, 1, 3), 600).nextDays(daysOfAnotherMarket),
                        () -> {});
            }
            serveMore(1);
            awaitAll(broker.settings());
            assertThat(feeder.err()).containsOnlyOnce("has lost records");
        } finally {
            broker.close();
        }
    }

    private void serveMore(int days) {
        served.addAll(source.nextDays(days));
        server.serve(QuickMarket.csv(served));
    }

    /** Waits for the last price that is served, and then finds every one on the topic, once. */
    private void awaitAll(KafkaSettings kafka) {
        await().atMost(Product.PATIENCE)
                .until(() -> stored(kafka).containsAll(keys(served.subList(served.size() - 10, served.size()))));
        assertThat(stored(kafka)).containsExactlyInAnyOrderElementsOf(keys(served));
    }

    private static List<String> stored(KafkaSettings kafka) {
        return keys(TopicReader.all(kafka, Price.class));
    }

    private static List<String> keys(List<Price> prices) {
        return prices.stream()
                .filter(price -> price.market().equals("synthetic"))
                .map(price -> price.date() + " " + price.instrument())
                .toList();
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
    }
}
