package io.regimewatch.system.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.regimewatch.advice.Advice;
import io.regimewatch.cli.Invocation;
import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.console.ConsoleService;
import io.regimewatch.console.ConsoleSettings;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ops;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.EventSerde;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketSettings;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioSettings;
import io.regimewatch.schemas.Topic;
import io.regimewatch.system.Product;
import io.regimewatch.system.TestKafka;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.LocalDate;
import java.util.List;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;

/** The API, the pages and {@code status} show the market as it now is, whatever else the topics hold. */
class CurrentViewIT {
    private final KafkaSettings kafka = TestKafka.fresh(3);
    private final SyntheticMarket source = new SyntheticMarket("synthetic", 1, LocalDate.of(2000, 1, 3), 1500);
    private final List<Price> prices = source.nextDays(1500);
    private final MarketDefinition right = source.definition()
            .with(MarketSettings.defaults()
                    .with(ScenarioSettings.defaults().toBuilder()
                            .levels(List.of(1.0))
                            .paths(200)
                            .days(60)
                            .resamples(10)
                            .build()));
    private final Replay replay = Replay.of(right, prices);
    private String address;

    @Test
    void changesDaysAndAdviceAreTheCurrentOnes() throws Exception {
        MarketDefinition wrong = MarketDefinition.of("synthetic", right.bond(), right.stock(), List.of());
        ScenarioRequest request = replay.request();
        Advice advice = Advice.of(request, replay.days());
        Advice whatIf =
                Advice.of(request.toBuilder().id("mine").k(9).whatIf(true).build(), replay.days());
        for (List<? extends Event> events : List.<List<? extends Event>>of(
                Replay.of(wrong, prices).regimeChanges(),
                replay.days(),
                List.of(replay.status()),
                advice.results(),
                advice.recommendations(),
                whatIf.results(),
                whatIf.recommendations())) {
            TestKafka.publish(kafka, events);
        }
        try (Ops ops = new Ops();
                ConsoleService console =
                        ConsoleService.start(new ConsoleSettings("127.0.0.1", 0, null, false), kafka, ops)) {
            address = console.address();
            await().atMost(Product.PATIENCE).until(ops::ready);
            assertThat(replay.regimeChanges()).isNotEmpty();
            assertThat(api("regime-changes")).isEqualTo(Json.text(replay.regimeChanges()));
            assertThat(replay.signalChanges()).isNotEmpty();
            assertThat(api("signal-changes")).isEqualTo(Json.text(replay.signalChanges()));
            assertThat(api("stress-changes")).isEqualTo(Json.text(replay.stressChanges()));
            assertThat(api("recommendations")).isEqualTo(Json.text(advice.recommendations()));
            assertThat(status("json")).doesNotContain("mine", "outOfDate");

            // A corrected fund price may change a day and nothing else.
            MarketDay day = Json.amend(
                    replay.days().get(1000),
                    JsonNodeFactory.instance.objectNode().put("revision", 77),
                    MarketDay.class,
                    false);
            TestKafka.publish(kafka, List.of(day));
            await().atMost(Product.PATIENCE).until(() -> api("days").contains("\"revision\":77"));

            ScenarioRequest newer = request.toBuilder().id("0".repeat(32)).build();
            try (KafkaProducer<String, ScenarioRequest> monitor = new KafkaProducer<>(
                    kafka.producerProperties(),
                    new StringSerializer(),
                    EventSerde.of(ScenarioRequest.class).serializer())) {
                monitor.send(new ProducerRecord<>(kafka.topic(Topic.SCENARIO_REQUESTS), "synthetic", newer))
                        .get();
            }
            await().atMost(Product.PATIENCE).until(() -> api("recommendations").contains("\"outOfDate\":true"));
            TestKafka.publish(
                    kafka,
                    List.of(Rejection.of(
                            "synthetic", Rejection.Reason.MARKET_FAILED, "as if", null, Json.write(newer))));
            await().atMost(Product.PATIENCE)
                    .until(() -> get("markets/synthetic").contains("failed, and are being tried again"));
            assertThat(status("json")).contains("\"outOfDate\":true");
            assertThat(status("table")).contains("This advice is out of date");
        }
    }

    private String status(String format) {
        return Invocation.of(TestKafka.command(kafka, "status", "--format", format))
                .result();
    }

    private String api(String path) throws IOException, InterruptedException {
        return get("api/markets/synthetic/" + path);
    }

    private String get(String path) throws IOException, InterruptedException {
        HttpRequest request =
                HttpRequest.newBuilder(URI.create(address).resolve("/" + path)).build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
