package io.regimewatch.notifier.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regimewatch.advice.Advice;
import io.regimewatch.kit.Publication;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.monitor.core.MarketMonitor;
import io.regimewatch.monitor.core.MarketStore;
import io.regimewatch.monitor.core.Slot;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioSettings;
import io.regimewatch.schemas.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes a message and when, with the real monitor and advice on synthetic prices, and a clock that the test moves. */
class NewsCollectorTest {
    private static final List<Receiver> DESK =
            Receiver.all(List.of(ReceiverSettings.of("test", "http://127.0.0.1:1/", null)));

    private final Random random = new Random(3);
    private final MarketMonitor monitor = new MarketMonitor("m", store());
    private final List<TopicReader.Entry> topics = new ArrayList<>();
    private final Map<LocalDate, MarketDay> days = new TreeMap<>();
    private ScenarioRequest request;
    private LocalDate date = LocalDate.of(2015, 1, 2);
    private Instant now = Instant.parse("2015-01-01T00:00:00Z");
    private double stocks = 100;
    private double bonds = 100;
    private Outbox outbox;
    private NewsCollector collector;

    @TempDir
    Path folder;

    @BeforeEach
    void loadAHistoryWithCrises() {
        restart();
        MarketDefinition market = MarketDefinition.of("m", "Stocks", "Bonds", List.of("Bonds", "Stocks"));
        monitor.define(
                market.with(market.settings()
                        .with(market.settings().scenarios().toBuilder()
                                .levels(List.of(1.0))
                                .paths(200)
                                .days(500)
                                .resamples(10)
                                .objective(ScenarioSettings.Objective.CVAR)
                                .build())),
                0);
        for (int day = 0; day < 1000; day++) {
            price(
                    day % 400 > 100 && day % 400 < 200 && day < 800
                            ? -0.01 + 0.02 * random.nextGaussian()
                            : 0.0015 + 0.005 * random.nextGaussian());
        }
        settle();
        answer();
        assertThat(after(NewsCollector.QUIET)).as("history never notifies").isEmpty();
    }

    @AfterEach
    void close() {
        outbox.close();
    }

    @Test
    void aDaysNewsWaitsForItsAdviceAndIsOneMessageAcrossRestarts() {
        crash();
        assertThat(after(Duration.ofSeconds(30))).isEmpty();
        restart();
        answer();
        List<Message> messages = after(NewsCollector.QUIET);
        assertThat(messages).singleElement().satisfies(message -> {
            assertThat(message.date()).isEqualTo(date);
            assertThat(message.news())
                    .extracting(Message.Item::kind)
                    .contains(Message.Kind.REGIME_CHANGE, Message.Kind.CRISIS_CONFIRMED, Message.Kind.ADVICE_CHANGED);
            assertThat(message.paragraphs())
                    .anyMatch(line -> line.startsWith("Stocks: Move to Bonds") && line.contains("worst fall"));
            assertThat(message.link()).isEqualTo("http://127.0.0.1:8080/markets/m");
        });
        restart();
        assertThat(after(NewsCollector.QUIET)).isEqualTo(messages);
    }

    @Test
    void newsGoesOutWithoutOldAdviceWhenTheSimulatorIsDown() {
        crash();
        assertThat(after(NewsCollector.LONGEST_WAIT)).singleElement().satisfies(message -> {
            assertThat(message.advice()).isEmpty();
            assertThat(message.adviceNote()).contains("not ready");
        });
        answer();
        assertThat(after(NewsCollector.QUIET).get(1).news())
                .extracting(Message.Item::kind)
                .containsExactly(Message.Kind.ADVICE_CHANGED);
    }

    @Test
    void aWhatIfAndThePastOfANewNotifierAreNoNews() throws IOException {
        Recommendation last = (Recommendation) topics.get(topics.size() - 1).event();
        publish(last.toBuilder()
                .whatIf(true)
                .holdFund("Bonds")
                .action(Recommendation.Action.MOVE)
                .build());
        assertThat(after(NewsCollector.QUIET)).isEmpty();
        crash();
        answer();
        Files.delete(folder.resolve("outbox.json"));
        restart();
        assertThat(after(NewsCollector.QUIET)).isEmpty();
    }

    @Test
    void latePricesAreToldOnceForEachSpell() {
        for (int spell = 1; spell <= 2; spell++) {
            now = monitor.status().orElseThrow().pricesDue().orElseThrow();
            assertThat(after(Duration.ZERO)).hasSize(spell - 1);
            assertThat(after(NewsCollector.LATE_FOR))
                    .hasSize(spell)
                    .last()
                    .extracting(Message::title)
                    .asString()
                    .endsWith("prices are late");
            restart();
            after(NewsCollector.QUIET);
            assertThat(after(Duration.ofHours(5))).hasSize(spell);
            price(0.001);
            price(0.001);
            price(0.001);
            settle();
            answer();
            after(NewsCollector.QUIET);
        }
    }

    @Test
    void aDoubtfulPriceIsToldAndANewerOutboxIsRefused() throws IOException {
        price(2);
        settle();
        answer();
        assertThat(after(NewsCollector.QUIET))
                .singleElement()
                .extracting(Message::title)
                .asString()
                .contains("doubtful prices");
        Path newer = Files.createDirectory(folder.resolve("newer"));
        Files.writeString(newer.resolve("outbox.json"), "{\"format\":2}");
        assertThatThrownBy(() -> Outbox.open(newer)).hasMessageContaining("has format 2");
    }

    private void crash() {
        price(-0.25);
        settle();
    }

    private void price(double move) {
        date = date.plusDays(date.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1);
        now = Collections.max(List.of(now, date.atTime(22, 0).toInstant(ZoneOffset.UTC)));
        stocks *= Math.exp(move);
        bonds *= Math.exp(0.002 * random.nextGaussian());
        monitor.accept(new Price("m", "Stocks", date, stocks), now.toEpochMilli());
        monitor.accept(new Price("m", "Bonds", date, bonds), now.toEpochMilli());
    }

    private void settle() {
        for (Publication publication : monitor.settle(() -> false)) {
            if (publication.event() instanceof MarketDay day) {
                days.put(day.date(), day);
            } else if (publication.event() != null) {
                publish(publication.event());
            }
            if (publication.event() instanceof ScenarioRequest asked) {
                request = asked;
            }
        }
    }

    private void answer() {
        Advice advice = Advice.of(request, List.copyOf(days.values()));
        advice.results().forEach(this::publish);
        advice.recommendations().forEach(this::publish);
    }

    private void publish(Event event) {
        topics.add(new TopicReader.Entry(
                Topic.carrying(event.getClass()), event.key(), event, now, event instanceof ScenarioRequest));
        collector.take(topics.get(topics.size() - 1), now);
    }

    private void restart() {
        if (outbox != null) {
            outbox.close();
        }
        outbox = Outbox.open(folder);
        collector = new NewsCollector(outbox, DESK, "http://127.0.0.1:8080/");
        topics.forEach(entry -> collector.take(entry, now));
        if (outbox.isNew()) {
            collector.skipThePast(now);
        }
    }

    private List<Message> after(Duration time) {
        now = now.plus(time);
        collector.collect(now);
        return outbox.waiting(DESK.get(0).name());
    }

    private static MarketStore store() {
        Map<Slot, byte[]> values = new HashMap<>();
        return new MarketStore() {
            @Override
            public byte[] get(Slot slot) {
                return values.get(slot);
            }

            @Override
            public void put(Slot slot, byte[] value) {
                values.put(slot, value);
            }
        };
    }
}
