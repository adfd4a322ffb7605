package io.regimewatch.system.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.regimewatch.cli.Example;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.LoopbackServer;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.system.Product;
import io.regimewatch.system.TestKafka;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/** One {@code run} on the example in which much happens, so that every topic has events and every metric a series. */
final class EventfulRun implements AutoCloseable {

    final KafkaSettings kafka = TestKafka.fresh();

    private final LoopbackServer server = new LoopbackServer();
    private final Product running;
    private final String console;

    EventfulRun(Path folder) throws IOException {
        server.answer(request -> LoopbackServer.Answer.of(404, ""));
        running = new Product(
                folder,
                TestKafka.command(
                        kafka,
                        "run",
                        doubtfulPrices(folder),
                        "--config",
                        Example.CONFIG,
                        "--set",
                        "scenarios.paths=500",
                        "--feed",
                        server.url("/prices.csv"),
                        "--notify",
                        server.url("/news"),
                        "--port=0"));
        try {
            console = running.awaitMessage("Console:");
            running.awaitMessage("Running.");
            await().atMost(Product.PATIENCE)
                    .until(() -> !TopicReader.all(kafka, Recommendation.class).isEmpty());
            correctAndAsk(kafka);
        } catch (RuntimeException | AssertionError e) {
            close();
            throw e;
        }
    }

    URI console() {
        return URI.create(console);
    }

    @Override
    public void close() {
        running.close();
        server.close();
    }

    /** The example, with a spike, a frozen fund and a fund's holidays, so that the events carry their newer parts. */
    private static Path doubtfulPrices(Path folder) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(Example.PRICES));
        int fund = List.of(lines.get(0).split(",")).indexOf("Target 2030");
        String frozen = lines.get(lines.size() - 60).split(",", -1)[fund];
        for (int row = 1; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            cells[1] = row == 2000 ? String.valueOf(3 * Double.parseDouble(cells[1])) : cells[1];
            cells[fund] = row > lines.size() - 60 ? frozen : row % 100 == 0 ? "" : cells[fund];
            lines.set(row, String.join(",", cells));
        }
        return Files.write(folder.resolve("synthetic.csv"), lines);
    }

    /** Sends a correction, a what-if and a price of the far future, and waits for what they cause. */
    private static void correctAndAsk(KafkaSettings kafka) {
        ScenarioRequest asked = TopicReader.all(kafka, ScenarioRequest.class).get(0).toBuilder()
                .id("mine")
                .whatIf(true)
                .k(5)
                .build();
        TestKafka.publish(kafka, List.of(asked));
        await().atMost(Product.PATIENCE)
                .until(() ->
                        TopicReader.all(kafka, Recommendation.class).stream().anyMatch(Recommendation::whatIf));
        int days = TopicReader.all(kafka, MarketDay.class).size();
        int rejections = TopicReader.all(kafka, Rejection.class).size();
        Price old = TopicReader.all(kafka, Price.class).stream()
                .filter(price ->
                        price.instrument().equals("Stocks") && price.date().getYear() == 2025)
                .findFirst()
                .orElseThrow();
        TestKafka.publish(
                kafka,
                List.of(
                        new Price(old.market(), old.instrument(), old.date(), 0.95 * old.price(), true),
                        new Price(
                                old.market(),
                                old.instrument(),
                                LocalDate.now(ZoneOffset.UTC).plusYears(1),
                                old.price(),
                                false)));
        await().atMost(Product.PATIENCE).untilAsserted(() -> {
            assertThat(TopicReader.all(kafka, MarketDay.class).size())
                    .as("days")
                    .isGreaterThan(days);
            assertThat(TopicReader.all(kafka, Rejection.class).size())
                    .as("rejections")
                    .isGreaterThan(rejections);
        });
    }
}
