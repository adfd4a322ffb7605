package io.regimewatch.system.stream;

import static io.regimewatch.system.stream.QuickMarket.csv;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.regimewatch.cli.Invocation;
import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.LoopbackServer;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.FeedStatus;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import io.regimewatch.system.Product;
import io.regimewatch.system.TestKafka;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a feed, a URL and a renamed column do to a market. */
class FeedIT {
    private final KafkaSettings kafka = TestKafka.fresh(3);
    private final SyntheticMarket source = new SyntheticMarket("synthetic", 1, LocalDate.of(2000, 1, 3), 600);
    private final MarketDefinition market = QuickMarket.quick(source.definition());
    private final List<Price> history = source.nextDays(600);

    @AutoClose
    private final LoopbackServer server = new LoopbackServer();

    @TempDir
    Path folder;

    private static List<Price> changed(List<Price> prices, String instrument, String name, double factor) {
        return prices.stream()
                .map(price -> price.instrument().equals(instrument)
                        ? new Price(price.market(), name, price.date(), factor * price.price(), true)
                        : price)
                .toList();
    }

    private Invocation command(Object... words) {
        return Invocation.of(TestKafka.command(kafka, words));
    }

    private void awaitProblem(FeedStatus.Problem problem, String words) {
        await().atMost(Product.PATIENCE)
                .untilAsserted(() -> assertThat(TopicReader.latest(kafka, FeedStatus.class))
                        .singleElement()
                        .satisfies(status -> {
                            assertThat(status.problem()).isEqualTo(problem);
                            assertThat(status.text()).contains(words);
                        }));
    }

    @Test
    void aBadFileChangesNothingAndAGoodOneUndoesNoCorrection() {
        Path config = QuickMarket.write(folder.resolve("m.yaml"), market);
        server.serve(csv(history));
        try (Product feeder = new Product(
                folder,
                TestKafka.command(
                        kafka,
                        "load",
                        "--config",
                        config,
                        "--feed",
                        server.url("/p.csv?key=hunter2hunter2"),
                        "--feed-every=100ms"))) {
            feeder.awaitMessage("Loaded " + String.format(Locale.ROOT, "%,d", history.size()));
            Price last = history.get(history.size() - 1);
            command(
                            "load",
                            QuickMarket.write(
                                    folder.resolve("fix.csv"),
                                    changed(List.of(last), last.instrument(), last.instrument(), 1.001)),
                            "--market=synthetic")
                    .result();
            server.serve("<html>Service unavailable</html>");
            awaitProblem(FeedStatus.Problem.UNREADABLE, "no price file");
            server.serve(csv(history.subList(0, history.size() / 2)));
            awaitProblem(FeedStatus.Problem.UNREADABLE, "cut off or old");
            server.serve(csv(changed(history, market.stock(), market.stock(), 1.02)));
            awaitProblem(FeedStatus.Problem.REWRITES_HISTORY, market.stock());
            assertThat(TopicReader.all(kafka, Price.class)).hasSize(history.size() + 1);

            List<Price> day = source.nextDays(1);
            server.serve(csv(Stream.concat(history.stream().skip(history.size() - 50), day.stream())
                    .toList()));
            awaitProblem(null, "");
            assertThat(TopicReader.all(kafka, Price.class)).hasSize(history.size() + 1 + day.size());

            server.serve(csv(changed(source.nextDays(1), market.stock(), "Synthetic-stocks", 1)));
            awaitProblem(FeedStatus.Problem.MISSING_INSTRUMENT, "--alias");
            command("load", "--market=synthetic", "--alias", market.stock() + "=Synthetic-stocks")
                    .result();
            awaitProblem(null, "");
            assertThat(TopicReader.all(kafka, Price.class)).hasSize(history.size() + 1 + 2 * day.size());
            assertThat(feeder.err()
                            + TopicReader.all(kafka, FeedStatus.class)
                            + TopicReader.all(kafka, MarketDefinition.class))
                    .doesNotContain("hunter2");
        }
    }

    @Test
    void aRenamedFundIsPointedOutAndKeepsItsHistory() {
        String fund = market.funds().get(1);
        server.serve(csv(history));
        assertThat(command("load", server.url("/"), "--config", QuickMarket.write(folder.resolve("m.yaml"), market))
                        .err())
                .contains("Loaded", "synthetic on ");
        Path renamed =
                QuickMarket.write(folder.resolve("day.csv"), changed(source.nextDays(1), fund, fund + " (acc)", 1));
        Invocation load = command("load", renamed, "--market=synthetic");
        assertThat(load.exit()).isEqualTo(2);
        assertThat(load.err()).contains("no prices of " + fund, "--alias");
        command(
                        "load",
                        renamed,
                        "--market=synthetic",
                        "--alias",
                        fund + "=" + fund + " (acc)",
                        "--funds",
                        String.join(",", market.funds()).replace(fund, fund + " (acc)"))
                .result();
        try (Services services = new Services(kafka, folder).start()) {
            services.awaitIdle();
        }
        assertThat(TopicReader.latest(kafka, MarketDay.class))
                .hasSize(600)
                .allMatch(day ->
                        day.fundReturns().stream().anyMatch(one -> one.fund().equals(fund + " (acc)")));
        command("load", "--market=synthetic", "--withdraw", history.get(0).date(), "--instrument", fund + " (acc)")
                .result();
        assertThat(TopicReader.latest(kafka, MarketDefinition.class).get(0).aliases())
                .containsEntry(fund + " (acc)", List.of(fund));
        assertThat(command("advice", "--market=synthetic", "--format=csv")
                        .result()
                        .lines())
                .hasSize(1 + market.allFunds().size());
    }

    @Test
    void aBadFileInAWatchedFolderIsAProblemUntilItLeaves() throws IOException {
        Path drop = Files.createDirectory(folder.resolve("drop"));
        Path junk = Files.writeString(drop.resolve("junk.csv"), "no prices");
        try (Product watcher = new Product(
                folder,
                TestKafka.command(
                        kafka,
                        "load",
                        "--config",
                        QuickMarket.write(folder.resolve("m.yaml"), market),
                        "--watch",
                        drop))) {
            awaitProblem(FeedStatus.Problem.UNREADABLE, "junk.csv");
            Files.delete(junk);
            awaitProblem(null, "");
            assertThat(watcher.alive()).isTrue();
        }
    }
}
