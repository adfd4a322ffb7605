package io.regimewatch.system.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Invocation;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.schemas.Topic;
import io.regimewatch.system.TestKafka;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Compose file's broker, services, Prometheus and Alertmanager, through a backfill and then a crash. */
class ComposeIT {
    private static final String MARKET = "synthetic pillar";
    private static final List<String> SERVICES = List.of("monitor", "simulator", "console");

    @TempDir
    Path folder;

    private final CrashingMarket prices = new CrashingMarket(MARKET, 20);
    private LocalStack stack;
    private Webhook webhook;

    @BeforeEach
    void start() throws IOException, InterruptedException {
        Program prometheus = Program.named("prometheus");
        Program alertmanager = Program.alertmanager();
        webhook = new Webhook();
        stack = new LocalStack(folder);
        // Only waits are shortened. With none before a market alert, only the rules' dates can hold back a backfill.
        stack.configure("prometheus", "prometheus.yml", text -> text.replace("15s", "1s"));
        stack.configure("prometheus", "rules.yml", text -> text.replace("for: 30s", "for: 0s"));
        stack.configure(
                "alertmanager",
                "alertmanager.yml",
                text -> webhook.wire(text)
                        .replace("group_wait: 30s", "group_wait: 3s")
                        .replace("group_interval: 5m", "group_interval: 1s"));
        stack.startKafka();
        for (String service : SERVICES) {
            stack.startService(service);
        }
        SERVICES.forEach(stack::awaitHealthy);
        stack.start("alertmanager", alertmanager);
        stack.start("prometheus", prometheus);
        stack.awaitHealthy("alertmanager");
        stack.awaitHealthy("prometheus");
    }

    @AfterEach
    void stop() {
        Optional.ofNullable(stack).ifPresent(LocalStack::close);
        Optional.ofNullable(webhook).ifPresent(Webhook::close);
    }

    /** One test, because each step needs the state that the one before has left. */
    @Test
    void theStackFollowsAMarketFromItsHistoryIntoACrash() throws IOException {
        twentyYearsOfHistoryPageNobody();
        aCrashReachesTheMarketsReceiverAsOneCrisis();
        everyQueryOfEveryDashboardReturnsData();
        aBadRecordReachesTheSystemsReceiverAndShowsOnTheMarketDashboard();
        theServicesLogLittleAndOnlyJson();
    }

    private void twentyYearsOfHistoryPageNobody() throws IOException {
        int midCrisis = CrashingMarket.OLD_CRISIS_TO - 10;
        load(0, midCrisis);
        eventually("count_over_time((regimewatch_regime == 4)[1m:1s]) >= 4");
        load(midCrisis, prices.days() - CrashingMarket.CRASH_DAYS);
        eventually("market:regimewatch_regime:current == 1");
        eventually("count_over_time(market_fund:regimewatch_recommended_strategy:current[1m]) >= 2");

        assertThat(query("count_over_time(ALERTS{category='market'}[1h])")).isEmpty();
        await().atMost(LocalStack.PATIENCE).until(() -> !webhook.to("heartbeat").isEmpty());
        assertThat(webhook.to("market")).isEmpty();
    }

    private void aCrashReachesTheMarketsReceiverAsOneCrisis() throws IOException {
        load(prices.days() - CrashingMarket.CRASH_DAYS, prices.days());
        await().atMost(LocalStack.PATIENCE)
                .untilAsserted(
                        () -> assertThat(webhook.to("market"))
                                .filteredOn(delivery -> delivery.alert().equals("RegimewatchJointCrisis"))
                                .first()
                                .extracting(Webhook.Delivery::summary)
                                .asString()
                                .matches(
                                        "synthetic pillar \\(synthetic prices\\): stocks and bonds .* probability [\\d.]+% or more\\."));

        assertThat(query("ALERTS{alertname=~'Regimewatch(Stock|Bond)Crisis', alertstate='firing'}"))
                .hasSize(2);
        assertThat(webhook.to("market"))
                .extracting(Webhook.Delivery::alert)
                .doesNotContain("RegimewatchStockCrisis", "RegimewatchBondCrisis");
        assertThat(webhook.to("system")).isEmpty();
    }

    private void everyQueryOfEveryDashboardReturnsData() {
        DashboardQueries queries = new DashboardQueries(stack, MARKET);
        assertThat(Trees.filesIn("grafana/dashboards")).hasSize(4).allSatisfy(file -> {
            JsonNode dashboard = Trees.file(file.toAbsolutePath().toString());
            assertThat(queries.markets(dashboard)).containsExactly(MARKET);
            settled(() -> assertThat(queries.empty(dashboard)).isEmpty());
        });
        JsonNode market = Trees.file("grafana/dashboards/market.json");
        settled(() -> assertThat(queries.shown(market, "Regime")).containsExactly("4"));
        settled(() -> assertThat(queries.shown(market, "Regimewatch itself")).containsExactly("0"));
    }

    private void aBadRecordReachesTheSystemsReceiverAndShowsOnTheMarketDashboard() {
        TestKafka.send(KafkaSettings.embedded(stack.address("kafka")), Topic.PRICES, null, "no price");
        await().atMost(LocalStack.PATIENCE)
                .untilAsserted(() -> assertThat(webhook.to("system"))
                        .extracting(Webhook.Delivery::summary)
                        .containsOnly("The monitor rejected about 1 record(s) in 15 minutes: not-json."));
        settled(() -> assertThat(new DashboardQueries(stack, MARKET)
                        .shown(Trees.file("grafana/dashboards/market.json"), "Regimewatch itself"))
                .containsExactly("1"));
    }

    private void theServicesLogLittleAndOnlyJson() {
        assertThat(SERVICES)
                .allSatisfy(service -> assertThat(stack.log(service).lines())
                        .hasSizeBetween(1, 20)
                        .allSatisfy(line -> assertThat(Trees.JSON.readTree(line).has("message"))
                                .as(line)
                                .isTrue()));
    }

    private void load(int from, int to) throws IOException {
        Invocation.with(
                        Map.of("REGIMEWATCH_BOOTSTRAP_SERVERS", stack.address("kafka")),
                        prices.command(folder, from, to, "load"))
                .result();
        eventually("regimewatch_last_trading_day_timestamp_seconds == " + prices.timestamp(to - 1));
    }

    /** On a busy machine, a scrape may miss its one second. */
    private static void settled(ThrowingRunnable assertion) {
        await().atMost(Duration.ofMinutes(1)).untilAsserted(assertion);
    }

    private void eventually(String expression) {
        await(expression)
                .atMost(LocalStack.PATIENCE)
                .pollInterval(Duration.ofMillis(250))
                .until(() -> !query(expression).isEmpty());
    }

    private JsonNode query(String expression) {
        return Trees.answer(Trees.request(
                        "http://" + stack.address("prometheus") + "/api/v1/query?query=" + Trees.encoded(expression)))
                .at("/data/result");
    }
}
