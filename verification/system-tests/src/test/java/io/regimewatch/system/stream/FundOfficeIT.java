package io.regimewatch.system.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.cli.input.MarketPrices;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.files.PriceReader;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.PriceSource;
import io.regimewatch.files.ReadOptions;
import io.regimewatch.kit.LoopbackServer;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.IndexSignal;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.SignalChange;
import io.regimewatch.system.Product;
import io.regimewatch.system.Programs;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One file and one command, through a crisis that a feed serves a day at a time, with kills, a restore and a receiver that is down. */
class FundOfficeIT {
    @AutoClose
    private final LoopbackServer feed = new LoopbackServer();

    @AutoClose
    private final LoopbackServer steady = new LoopbackServer();

    @AutoClose
    private final LoopbackServer flaky = new LoopbackServer();

    @TempDir
    Path folder;

    private Path data;
    private Product product;
    private String console;

    @AfterEach
    void stop() {
        if (product != null) {
            product.close();
        }
    }

    @Test
    void eachPieceOfTheTspsNewsOfSpring2020ArrivesOnceByItsId() throws Exception {
        Path tsp = Checkout.realData("tsp-share-prices.csv");
        MarketDefinition market =
                QuickMarket.quick(MarketDefinition.of("tsp", "C Fund", "F Fund", List.of("L Income", "L 2040")));
        PriceSet file = PriceReader.read(List.of(PriceSource.of(tsp)), ReadOptions.DEFAULT);
        follow(
                market,
                MarketPrices.of(market, file, new Output()).stream()
                        .filter(price -> price.date().isBefore(LocalDate.of(2020, 4, 1)))
                        .toList(),
                LocalDate.of(2020, 2, 1));
    }

    @Test
    void eachPieceOfASyntheticCrashsNewsArrivesOnceByItsId() throws Exception {
        SyntheticMarket source = new SyntheticMarket("synthetic", 1, LocalDate.of(2000, 1, 3), 1500);
        List<Price> prices = source.nextDays(1500);
        MarketDefinition market = QuickMarket.quick(source.definition());
        LocalDate turn = Replay.of(market, prices).signalChanges().stream()
                .filter(change ->
                        change.kind() == SignalChange.Kind.CONFIRMED && change.index() == SignalChange.Index.STOCK)
                .findFirst()
                .orElseThrow()
                .date();
        follow(
                market,
                prices.stream()
                        .filter(price -> price.date().isBefore(turn.plusDays(3)))
                        .toList(),
                turn.minusDays(4));
    }

    private void follow(MarketDefinition market, List<Price> prices, LocalDate first) throws Exception {
        Path markets = Files.createDirectory(folder.resolve("markets"));
        QuickMarket.write(
                markets.resolve("history.csv"),
                prices.stream().filter(price -> price.date().isBefore(first)).toList());
        ObjectNode file = ((ObjectNode) Json.tree(market)).put("files", "history.csv");
        file.putObject("feeds").put("url", feed.url("/prices?to={today}")).put("every", "50ms");
        file.putArray("notify").add(flaky.url("/")).add(steady.url("/"));
        QuickMarket.write(markets.resolve("market.yaml"), file.toPrettyString());
        data = folder.resolve("data");
        serve(prices, first.minusDays(1));
        start();
        List<String> expected = expected(Replay.of(market, prices), first);
        flaky.answer(request -> LoopbackServer.Answer.of(503, ""));
        for (LocalDate day : prices.stream()
                .map(Price::date)
                .filter(date -> !date.isBefore(first))
                .distinct()
                .toList()) {
            serve(prices, day);
            await().pollInterval(Duration.ofMillis(30))
                    .atMost(Product.PATIENCE)
                    .until(() -> get("api/markets").contains("\"date\":\"" + day + "\",\"tradingDays\""));
            if (expected.contains(day + " crisis-confirmed")) {
                product.close();
                start();
            }
            if (expected.stream().anyMatch(piece -> piece.startsWith(day.toString()))) {
                await().atMost(Product.PATIENCE)
                        .until(() -> news(steady).stream().anyMatch(piece -> piece.startsWith(day.toString())));
            }
        }
        assertThat(news(flaky)).isEmpty();
        product.stop();
        restoreFromABackup();
        flaky.serve("");
        start();
        await().atMost(Product.PATIENCE)
                .untilAsserted(() -> assertThat(messages(flaky)).isEqualTo(messages(steady)));
        assertThat(news(steady).stream()
                        .filter(piece -> !piece.endsWith("advice-changed") && !piece.endsWith("doubtful-prices")))
                .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(messages(steady).values().stream().map(message -> message.get("date")))
                .doesNotHaveDuplicates();
        JsonNode log = new ObjectMapper().readTree(get("api/markets/" + market.market() + "/advice-log?from=" + first));
        assertThat(log.valueStream()
                        .map(row -> row.get("date").asText() + " advice-changed")
                        .distinct())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(news(steady).stream()
                        .filter(piece -> piece.endsWith("advice-changed"))
                        .toList());
        assertThat(get("markets/" + market.market() + "/advice?csv=advice-log"))
                .contains("leadOverMix", "fundReturn", "confirmed");
    }

    /** As the manual says: the stopped folder without its state, unpacked elsewhere. */
    private void restoreFromABackup() throws IOException {
        Path elsewhere = Files.createDirectory(folder.resolve("restored"));
        List<String> tar = List.of(Programs.find("tar").toString());
        new Product(folder, tar, "-czSf", "backup.tar.gz", "--exclude=./state", "-C", data, ".")
                .awaitExit()
                .result();
        new Product(folder, tar, "-xzf", "backup.tar.gz", "-C", elsewhere)
                .awaitExit()
                .result();
        data = elsewhere;
    }

    private static List<String> expected(Replay replay, LocalDate first) {
        return Stream.concat(
                        replay.regimeChanges().stream().map(change -> change.date() + " regime-change"),
                        replay.signalChanges().stream()
                                .filter(change -> change.kind() != SignalChange.Kind.INTENSITY
                                        || change.to() == IndexSignal.Intensity.EXTREME)
                                .map(change -> change.date()
                                        + (change.kind() == SignalChange.Kind.INTENSITY
                                                ? " extreme-intensity"
                                                : " crisis-" + Json.name(change.kind()))))
                .filter(piece -> piece.compareTo(first.toString()) > 0)
                .sorted()
                .toList();
    }

    private void serve(List<Price> prices, LocalDate day) {
        feed.serve(QuickMarket.csv(prices.stream()
                .filter(price ->
                        price.date().isAfter(day.minusDays(10)) && !price.date().isAfter(day))
                .toList()));
    }

    private void start() {
        product = new Product(
                folder,
                "run",
                "--config",
                "markets",
                "--data-dir",
                data,
                "--port=0",
                "--kafka-port=0",
                "--partitions=3");
        console = product.awaitMessage("Console: ");
        product.awaitMessage("Running.");
    }

    private String get(String path) throws IOException {
        try (InputStream in = URI.create(console + path).toURL().openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** The messages that a receiver has taken, by their ids. One that came again must be the same. */
    private static Map<String, JsonNode> messages(LoopbackServer receiver) {
        Map<String, JsonNode> byId = new LinkedHashMap<>();
        receiver.requests().stream()
                .filter(request -> request.status().get() == 200)
                .forEach(request -> {
                    JsonNode message =
                            Json.object(request.body().getBytes(UTF_8)).get("data");
                    assertThat(byId.computeIfAbsent(request.header("webhook-id"), id -> message))
                            .isEqualTo(message);
                });
        return byId;
    }

    private static List<String> news(LoopbackServer receiver) {
        return messages(receiver).values().stream()
                .flatMap(message -> message.get("news")
                        .valueStream()
                        .map(item -> message.get("date").asText() + " "
                                + item.get("kind").asText()))
                .toList();
    }
}
