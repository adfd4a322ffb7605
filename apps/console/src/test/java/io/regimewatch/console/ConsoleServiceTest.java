package io.regimewatch.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.regimewatch.advice.Advice;
import io.regimewatch.console.documents.MarketView;
import io.regimewatch.kit.Ops;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioSettings;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The console over HTTP, with no broker. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ConsoleServiceTest {
    private static final String MARKUP = "<b>Bold</b>";
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final HttpClient http = HttpClient.newHttpClient();
    private final FakeMarkets markets = new FakeMarkets();
    private final MarketView view = markets.replay("main", List.of("Safe", MARKUP), 1300);
    private final Ops ops = new Ops();
    private final ConsoleService console =
            ConsoleService.serve(new ConsoleSettings("127.0.0.1", 0, null, false), markets, () -> {}, ops);

    @AfterEach
    void mend() {
        markets.failure = null;
        markets.connected = true;
    }

    @AfterAll
    void stop() {
        console.close();
        ops.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/history", "/chain", "/fund", "/backtest", "/studies"})
    void aPageNeedsNoScenariosAndKeepsANameAsText(String page) throws Exception {
        HttpResponse<String> answer = get("markets/main" + page);

        assertThat(answer.statusCode()).isEqualTo(200);
        assertThat(answer.body()).contains("</main>").doesNotContain(MARKUP);
    }

    @ParameterizedTest
    @CsvSource({"risk, fund-risk", "episodes, found-crises", "tails, fits", "dominance, efficient"})
    void eachStudyShowsEveryFund(String study, String table) throws Exception {
        assertThat(finished("main", study))
                .contains("csv=" + table, "&lt;b&gt;Bold")
                .doesNotContain(MARKUP);
        assertThat(get("markets/main/studies?name=" + study + "&csv=" + table).body())
                .contains("Safe", MARKUP);
    }

    @Test
    void thePagesAndTheApiAgreeOnStandingAdviceAndOnWhetherItIsCurrent() throws Exception {
        Replay replay = FakeMarkets.history("advised", List.of("Safe", MARKUP), 1300);
        ScenarioRequest request = replay.requireLive();
        ScenarioSettings quick = request.settings().toBuilder()
                .levels(List.of())
                .paths(200)
                .resamples(10)
                .build();
        Advice advice = Advice.of(request.toBuilder().settings(quick).build(), replay.days());
        String warning = "This advice is out of date.";

        for (List<String> notices : List.of(List.<String>of(), List.of(warning))) {
            markets.set(replay, advice, notices);
            for (String page : List.of("", "/fund?name=Safe", "/advice")) {
                String body = get("markets/advised" + page).body();
                assertThat(body).as(page).contains("Stay", "Safe").doesNotContain(MARKUP);
                assertThat(body.contains(warning)).as(page).isEqualTo(!notices.isEmpty());
            }
            JsonNode served = new ObjectMapper()
                    .readTree(get("api/markets/advised/recommendations").body());
            assertThat(served)
                    .extracting(one -> one.get("fund").asText(), one -> one.has("outOfDate"))
                    .containsExactly(tuple("Safe", !notices.isEmpty()), tuple(MARKUP, !notices.isEmpty()));
        }
    }

    @Test
    void theWebhooksSchemaIsServedBesideTheTopics() throws Exception {
        assertThat(get("api/schemas/webhook.schema.json").body()).contains("regimewatch.news");
    }

    @Test
    void aCrisisCostsAnIndexWhatItsReturnsAddUpTo() throws Exception {
        finished("main", "episodes");
        String[] row = get("markets/main/studies?name=episodes&csv=found-crises")
                .body()
                .lines()
                .map(line -> line.split(","))
                .filter(cells -> cells[3].equals("Stocks"))
                .findFirst()
                .orElseThrow();

        double logReturn = view.days().stream()
                .filter(day -> day.date().isAfter(LocalDate.parse(row[1]))
                        && !day.date().isAfter(LocalDate.parse(row[2])))
                .mapToDouble(MarketDay::stockReturn)
                .sum();
        assertThat(Double.parseDouble(row[4])).isCloseTo(Math.expm1(logReturn), within(1e-9));
    }

    @Test
    void aStudyFollowsItsMarketAndSaysSoMeanwhile() throws Exception {
        LocalDate before = markets.replay("moving", List.of(), 600).lastDate();
        assertThat(finished("moving", "risk")).contains("up to " + before);

        LocalDate after = markets.replay("moving", List.of(), 601).lastDate();

        assertThat(get("markets/moving/studies").body())
                .containsAnyOf("has changed since these figures", "up to " + after);
        assertThat(finished("moving", "risk")).contains("up to " + after).doesNotContain("has changed since");
    }

    @ParameterizedTest
    @CsvSource({
        "markets/main/studies?name=luck, 'one of risk, episodes'",
        "markets/main/chain?csv=none, there is no table",
        "markets/main/what-if?k=0, k is 0",
        "markets/main/what-if?lagDays=99, lagDays",
        "api/markets/main/what-if?objective=other, mean-cvar",
        "api/markets/main/what-if?switchCostBasisPoints=-1, switchCostBasisPoints",
        "api/markets/main/days?from=soon, a date such as"
    })
    void aReadersMistakeIsNamed(String path, String words) throws Exception {
        HttpResponse<String> answer = get(path);

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains(words);
    }

    @Test
    void aBugIsNeitherTheReadersFaultNorKafkas() throws Exception {
        markets.failure = new IllegalArgumentException("a bug that this test has planted");
        for (String path : List.of("markets/main", "api/markets/main/days")) {
            assertThat(get(path).statusCode()).isEqualTo(500);
            assertThat(get(path).body()).contains("bug in Regimewatch").doesNotContain("planted", "Kafka");
        }
    }

    @Test
    void aLostClusterIsTold() throws Exception {
        markets.connected = false;
        assertThat(get("markets/main/chain").body()).contains("lost touch with Kafka");

        markets.failure = new UnavailableException("cannot reach Kafka");
        assertThat(get("markets/main/chain").statusCode()).isEqualTo(503);
    }

    private String finished(String market, String study) {
        return await().atMost(PATIENCE)
                .until(
                        () -> get("markets/" + market + "/studies?name=" + study)
                                .body(),
                        page -> !page.contains("data-revision=\"\"") && page.contains("data-revision"));
    }

    private HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return http.send(
                HttpRequest.newBuilder(URI.create(console.address() + path)).build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
