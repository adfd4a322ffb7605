package io.regimewatch.system.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.regimewatch.cli.Example;
import io.regimewatch.cli.Invocation;
import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.console.ConsoleService;
import io.regimewatch.console.ConsoleSettings;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ops;
import io.regimewatch.kit.StreamsSettings;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.monitor.MonitorService;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.simulator.SimulatorService;
import io.regimewatch.system.Product;
import io.regimewatch.system.TestKafka;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The console, both services and a broker, read over HTTP and in Chromium. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ConsoleIT {
    private static final String MARKUP = "<script>alert(1)</script>";
    private static final String FORMULA = "=1+1";
    private static final String ODD = "100% \\ <b>é?#;";

    private final HttpClient http = HttpClient.newHttpClient();
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final SyntheticMarket synthetic =
            SyntheticMarket.endingBefore(LocalDate.now(ZoneOffset.UTC), "live", 1, 1500);
    private KafkaSettings kafka;
    private Path folder;
    private String home;
    private List<Price> history;

    @BeforeAll
    void start(@TempDir Path temporary) throws Exception {
        folder = temporary;
        kafka = TestKafka.fresh(2);
        Ops ops = keep(new Ops());
        keep(MonitorService.start(StreamsSettings.of(kafka, folder), ops));
        keep(SimulatorService.start(StreamsSettings.of(kafka, folder), ops));
        home = keep(ConsoleService.start(new ConsoleSettings("127.0.0.1", 0, null, false), kafka, ops))
                .address();
        await().atMost(Product.PATIENCE).until(() -> get("").body().contains("No market yet"));

        history = synthetic.nextDays(1500);
        MarketDefinition live = synthetic.definition();
        Map<String, String> renamed = Map.of("Income", FORMULA, "Target 2060", MARKUP);
        TestKafka.publish(
                kafka,
                List.of(
                        live,
                        new MarketDefinition(
                                ODD,
                                live.stock(),
                                live.bond(),
                                List.of(FORMULA, MARKUP),
                                List.of(),
                                true,
                                live.settings()),
                        MarketDefinition.of("young", live.stock(), live.bond(), List.of()),
                        MarketDefinition.of("empty", "s", "b", List.of())));
        TestKafka.publish(
                kafka,
                Stream.of(
                                history.stream(),
                                history.stream()
                                        .map(price -> new Price(
                                                ODD,
                                                renamed.getOrDefault(price.instrument(), price.instrument()),
                                                price.date(),
                                                price.price())),
                                history.stream()
                                        .limit(1010)
                                        .map(price ->
                                                new Price("young", price.instrument(), price.date(), price.price())))
                        .flatMap(prices -> prices)
                        .toList());
        String last = history.get(history.size() - 1).date().toString();
        for (String market : List.of("live", ODD)) {
            await().atMost(Product.PATIENCE)
                    .until(() -> json("api/" + page(market) + "/recommendations")
                            .path(0)
                            .path("date")
                            .asText()
                            .equals(last));
        }
    }

    @AfterAll
    void stop() throws Exception {
        for (AutoCloseable one : opened) {
            one.close();
        }
    }

    @Test
    void theListCanBeSearchedAndTheManualIsServed() throws Exception {
        assertThat(get("?q=warming").body()).contains("/markets/young").doesNotContain("/markets/live");
        assertThat(get("?q=nothing+like+it").body()).contains("No market matches");
        assertThat(get("manual/runbook.md").body()).contains("id=\"regimewatchpricesstale\"");
        assertThat(get("manual/absent.md").statusCode()).isEqualTo(404);
        assertThat(get("markets/live").body()).contains("/manual/glossary.md#", "This advice is ");
    }

    @Test
    void marketsWithoutARegimeHaveHelpfulPages() throws Exception {
        assertThat(get("").body()).contains("Markets", "young", "Warming up", "No prices yet");
        assertThat(get("markets/young/history").body()).contains("needs 404 more", "Prices are stale");
        assertThat(get("markets/empty/what-if").body()).contains("no price has arrived");
        assertThat(get("markets/lve")).satisfies(answer -> {
            assertThat(answer.statusCode()).isEqualTo(404);
            assertThat(answer.body()).contains("Unknown market", "live");
        });
        assertThat(get("api/markets/young/what-if").statusCode()).isEqualTo(409);
    }

    @Test
    void everyPathOfTheOpenApiFileAnswersAsItSays() throws Exception {
        String description = get("api/openapi.yaml").body();
        SchemaRegistry schemas = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
        JsonNode paths = new YAMLMapper()
                .readTree(description.replace("\"schemas/", "\"classpath:io/regimewatch/schemas/"))
                .get("paths");
        assertThat(paths).hasSize(12);
        for (Map.Entry<String, JsonNode> path : paths.properties()) {
            JsonNode answer = json(path.getKey().substring(1).replace("markets/{market}", page(ODD)));
            assertThat(schemas.getSchema(path.getValue().at("/get/responses/200/content/application~1json/schema"))
                            .validate(answer))
                    .as(path.getKey())
                    .isEmpty();
        }
        assertThat(json("api/schemas/market-days.schema.json").has("properties"))
                .isTrue();
        assertThat(json("api/markets/live/timeline?from=" + history.get(100).date() + "&to="
                        + history.get(120).date()))
                .hasSize(3);
    }

    @Test
    void aWhatIfIsBoundedPublishesNothingAndUnchangedGivesTheRecommendation() throws Exception {
        String api = "api/" + page(ODD);
        int requests = TopicReader.all(kafka, ScenarioRequest.class).size();
        assertThat(json(api + "/what-if").at("/recommendations/1/statistics"))
                .isEqualTo(json(api + "/recommendations").at("/1/statistics"));
        assertThat(json(api + "/what-if?k=9&days=250&objective=cvar")
                        .at("/recommendations/1/summary")
                        .asText())
                .contains("250 trading days at k = 9");
        assertThat(json(api + "/what-if?days=999999").get("error").asText()).contains("from 1 to 2520");
        assertThat(json(api + "/what-if?k=NaN").get("error").asText()).contains("k is NaN");
        assertThat(json(api + "/what-if?objective=x").get("error").asText()).contains("mean-cvar");
        List<CompletableFuture<HttpResponse<Void>>> crowd = IntStream.range(0, 16)
                .mapToObj(i -> http.sendAsync(
                        request(home + api + "/what-if?lagDays=5&days=" + (2500 + i))
                                .build(),
                        HttpResponse.BodyHandlers.discarding()))
                .toList();
        assertThat(crowd.stream().map(answer -> answer.join().statusCode()).distinct())
                .containsExactlyInAnyOrder(200, 429);
        assertThat(TopicReader.all(kafka, ScenarioRequest.class)).hasSize(requests);
        assertThat(send(request(home + api).DELETE()).statusCode()).isEqualTo(405);
    }

    @Test
    void aDownloadKeepsAFormulaAsText() throws Exception {
        assertThat(get(page(ODD) + "/backtest?csv=backtest").body())
                .startsWith("fund,strategy")
                .contains("\n'=1+1,A,");
    }

    @Test
    void offLoopbackATokenIsNeededAndThenGuardsAllButHealth() throws Exception {
        assertThat(Invocation.of("console", "--host=0.0.0.0").err()).contains("REGIMEWATCH_TOKEN", "--auth-by-proxy");
        try (Ops ops = new Ops();
                ConsoleService guarded =
                        ConsoleService.start(new ConsoleSettings("127.0.0.1", 0, "a-long-token", false), kafka, ops)) {
            for (String path : List.of("", "api/markets", "metrics", "nowhere")) {
                assertThat(send(request(guarded.address() + path)).statusCode())
                        .as(path)
                        .isEqualTo(401);
                assertThat(send(request(guarded.address() + path).header("Authorization", "Bearer wrong"))
                                .statusCode())
                        .isEqualTo(401);
            }
            assertThat(send(request(guarded.address() + "health/live")).statusCode())
                    .isEqualTo(200);
            for (String header : List.of(
                    "Bearer a-long-token",
                    "Basic " + Base64.getEncoder().encodeToString("any:a-long-token".getBytes(UTF_8)))) {
                assertThat(send(request(guarded.address() + "metrics").header("Authorization", header))
                                .statusCode())
                        .isEqualTo(200);
            }
        }
    }

    @Test
    void withoutATokenAnotherHostNameIsRefused() throws IOException {
        try (Socket socket = new Socket("127.0.0.1", URI.create(home).getPort())) {
            socket.getOutputStream().write("GET /api/markets HTTP/1.0\r\nHost: elsewhere.test\r\n\r\n".getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .contains(" 403 ")
                    .doesNotContain("young");
        }
    }

    @Test
    void inABrowserEveryPageDrawsAndACrisisAppearsWithoutAReload() throws IOException {
        Path report = folder.resolve("report.html");
        Example.run("report", "--out", report, "--paths=300").result();
        try (Browser browser = new Browser()) {
            for (String end :
                    List.of("", "/history", "/chain", "/fund", "/studies", "/studies?name=dominance", "/what-if")) {
                browser.open(home + page(ODD) + end);
                await().atMost(Product.PATIENCE).until(() -> !browser.text().contains("being worked out"));
                assertThat(browser.chartsDrawn()).as(end).isNotEmpty().containsOnly(true);
                assertThat(browser.overflowsAPhone()).as(end).isFalse();
            }
            assertThat(browser.text()).contains(MARKUP);
            browser.type("k", "12");
            await().atMost(Product.PATIENCE).until(() -> browser.text().contains("Paths at k = 12"));
            browser.open(report.toUri().toString());
            assertThat(browser.chartsDrawn()).hasSizeGreaterThan(30).containsOnly(true);

            browser.open(home + page("live"));
            browser.mark();
            assertThat(browser.text()).contains("Stocks and bonds are both calm", "Synthetic data");
            TestKafka.publish(kafka, synthetic.nextDays(45));
            await().atMost(Product.PATIENCE)
                    .until(() -> browser.text().contains("their crisis is confirmed")
                            || browser.text().contains("in crisis; bonds")
                            || browser.text().contains("both in crisis"));
            assertThat(browser.marked()).isTrue();
            assertThat(browser.errors()).isEmpty();
        }
    }

    private <T extends AutoCloseable> T keep(T resource) {
        opened.push(resource);
        return resource;
    }

    private static String page(String market) {
        return "markets/" + URLEncoder.encode(market, UTF_8).replace("+", "%20");
    }

    private static HttpRequest.Builder request(String address) {
        return HttpRequest.newBuilder(URI.create(address));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return send(request(home + path));
    }

    private JsonNode json(String path) throws IOException, InterruptedException {
        return new ObjectMapper().readTree(get(path).body());
    }
}
