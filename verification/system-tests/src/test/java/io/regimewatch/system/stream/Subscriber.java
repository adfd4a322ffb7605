package io.regimewatch.system.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.advice.Advice;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.SignalChange;
import io.regimewatch.schemas.StressChange;
import io.regimewatch.schemas.Topic;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;

/** A plain consumer of every output topic, which checks what it has heard. */
public final class Subscriber implements AutoCloseable {
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final KafkaSettings kafka;
    private final Map<String, Topic> topics = new HashMap<>();
    private final Map<String, Event> latest = new TreeMap<>();
    private final List<Event> heard = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    private final Map<String, Recommendation.Action> actions = new HashMap<>();
    private final Map<String, Integer> removals = new HashMap<>();
    private final Map<Topic, Instant> newest = new ConcurrentHashMap<>();
    private int checked;

    Subscriber(KafkaSettings kafka) {
        this(kafka, Duration.ofMillis(20));
    }

    public Subscriber(KafkaSettings kafka, Duration fetchWait) {
        this.kafka = kafka;
        Properties properties = kafka.consumerProperties();
        properties.put("fetch.max.wait.ms", Long.toString(fetchWait.toMillis()));
        consumer = new KafkaConsumer<>(properties);
        EnumSet.complementOf(EnumSet.of(Topic.PRICES, Topic.MARKETS))
                .forEach(topic -> topics.put(kafka.topic(topic), topic));
        consumer.assign(topics.keySet().stream()
                .flatMap(topic -> IntStream.range(0, kafka.partitions())
                        .mapToObj(partition -> new TopicPartition(topic, partition)))
                .toList());
    }

    /** Reads what has arrived. */
    public void poll() {
        consumer.poll(Duration.ofMillis(500)).forEach(this::take);
    }

    /** Whether an event on this topic was written after an instant. Any thread may ask. */
    public boolean heardSince(Topic topic, Instant since) {
        return newest.getOrDefault(topic, Instant.MIN).isAfter(since);
    }

    /** Reads to the end, past the transactions that are still open. */
    public void catchUp() {
        checked = heard.size();
        try (Admin admin = Admin.create(kafka.adminProperties())) {
            admin.listOffsets(consumer.assignment().stream()
                            .collect(Collectors.toMap(one -> one, one -> OffsetSpec.latest())))
                    .all()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join()
                    .forEach((partition, end) -> {
                        while (consumer.position(partition) < end.offset()) {
                            consumer.poll(Duration.ofMillis(20)).forEach(this::take);
                        }
                    });
        }
    }

    /** Checks what stands, and what has come since the catch-up before the last. */
    void checkStep(OperatedMarket market) {
        check(market);
        checkNews(market);
        if (market.removed()) {
            return;
        }
        LocalDate asked = lastRequest(market.name()).date();
        assertThat(only(heard.subList(checked, heard.size()), Recommendation.class, market.name()))
                .as("a step publishes no advice for a day that it has left behind")
                .noneMatch(one -> !one.whatIf()
                        && one.date().isBefore(asked)
                        && !one.requestReasons().contains(ScenarioRequest.Reason.LATE_FUND_PRICES)
                        && !one.requestReasons().contains(ScenarioRequest.Reason.CORRECTION));
    }

    /** Checks that the market stands as a replay leaves it, and that no event on the way was lost or doubled. */
    public void check(KnownMarket market) {
        String name = market.name();
        Replay replay = market.replay().orElse(null);
        assertThat(standing(MarketStatus.class, name)).isEqualTo(replay == null ? List.of() : List.of(replay.status()));
        List<JsonNode> days = replay == null ? List.of() : without(replay.days(), "revision");
        assertThat(without(standing(MarketDay.class, name), "revision").equals(days))
                .as("the days of %s", name)
                .isTrue();
        checkOnce(market);
        if (replay == null) {
            assertThat(standing(ScenarioResult.class, name)).isEmpty();
        } else {
            checkChanges(replay.status());
            checkAdvice(replay);
        }
    }

    @Override
    public void close() {
        consumer.close();
    }

    private void checkOnce(KnownMarket market) {
        String name = market.name();
        assertThat(all(MarketDay.class, name).stream().map(day -> day.date() + "/" + day.revision()))
                .doesNotHaveDuplicates();
        List<Recommendation> advice = all(Recommendation.class, name);
        assertThat(advice.stream().map(one -> one.requestId() + one.fund())).doesNotHaveDuplicates();
        List<Rejection> rejections = all(Rejection.class, name);
        assertThat(rejections)
                .filteredOn(one -> one.reason() == Rejection.Reason.MISSING_FIELD)
                .hasSize(market.junk());
        assertThat(rejections.stream().map(Rejection::origin).filter(Objects::nonNull))
                .doesNotHaveDuplicates();
        assertThat(rejections).extracting(Rejection::reason).doesNotContain(Rejection.Reason.MARKET_FAILED);
        for (String id : market.whatIfs()) {
            List<Recommendation> answers =
                    advice.stream().filter(one -> one.requestId().equals(id)).toList();
            long refusals = rejections.stream()
                    .filter(one -> one.original().contains('"' + id + '"'))
                    .count();
            assertThat(refusals + (answers.isEmpty() ? 0 : 1))
                    .as("replies to the what-if %s", id)
                    .isOne();
            assertThat(answers).allMatch(Recommendation::whatIf);
        }
    }

    private void checkNews(OperatedMarket market) {
        List<Event> news = heard.subList(checked, heard.size());
        market.takeExpectedHistory().ifPresent(history -> {
            assertThat(only(news, RegimeChange.class, market.name()))
                    .allMatch(change -> change.history().equals(history));
            assertThat(only(news, StressChange.class, market.name()))
                    .allMatch(change -> change.history().equals(history));
        });
        if (!Objects.equals(removals.put(market.name(), market.removals()), market.removals())) {
            actions.keySet().removeIf(key -> Keys.market(key).equals(market.name()));
            return;
        }
        for (Recommendation advice : only(news, Recommendation.class, market.name())) {
            if (actions.put(advice.key(), advice.action()) == Recommendation.Action.MOVE && !advice.whatIf()) {
                assertThat(advice.action())
                        .as("what follows a move of %s", advice.key())
                        .isNotEqualTo(Recommendation.Action.STAY);
            }
        }
    }

    private void checkChanges(MarketStatus status) {
        List<RegimeChange> regimes = all(RegimeChange.class, status.market());
        for (int i = 0; i < regimes.size(); i++) {
            assertThat(regimes.get(i).sequence()).isEqualTo(i + 1);
            assertThat(regimes.get(i).to())
                    .isEqualTo(i + 1 < regimes.size() ? regimes.get(i + 1).from() : status.regime());
        }
        List<SignalChange> signals = all(SignalChange.class, status.market());
        assertThat(signals)
                .extracting(SignalChange::sequence)
                .isEqualTo(LongStream.rangeClosed(1, signals.size()).boxed().toList());
        List<StressChange> bands = all(StressChange.class, status.market());
        for (int i = 0; i < bands.size(); i++) {
            assertThat(bands.get(i).sequence()).isEqualTo(i + 1);
            assertThat(bands.get(i).to())
                    .isEqualTo(
                            i + 1 < bands.size()
                                    ? bands.get(i + 1).from()
                                    : status.stress().band());
        }
    }

    /** The advice may be some days old, but only for as long as nothing has happened that calls for new. */
    private void checkAdvice(Replay replay) {
        MarketStatus status = replay.status();
        ScenarioRequest request = lastRequest(status.market());
        List<MarketDay> since = replay.days().stream()
                .filter(day -> !day.date().isBefore(request.date()))
                .toList();
        assertThat(since)
                .hasSizeBetween(1, status.definition().settings().requestEveryDays())
                .allMatch(day -> day.regime() == request.regime());
        assertThat(request.k()).isEqualTo(since.get(0).k());
        assertThat(request.settings()).isEqualTo(status.definition().settings().scenarios());
        assertThat(request.daysDigest())
                .isEqualTo(ScenarioRequest.digest(replay.days().stream()
                        .filter(day -> !day.date().isAfter(request.date()))
                        .mapToLong(MarketDay::fingerprint)
                        .sum()));

        Advice expected = Advice.of(request, replay.days());
        assertThat(standing(ScenarioResult.class, status.market()).stream().filter(result -> !result.whatIf()))
                .containsExactlyInAnyOrderElementsOf(expected.results());
        for (Recommendation fresh : expected.recommendations()) {
            Recommendation standing = (Recommendation) latest.get(Topic.RECOMMENDATIONS + fresh.key());
            assertThat(standing)
                    .extracting(
                            Recommendation::requestId,
                            Recommendation::strategy,
                            Recommendation::holdFund,
                            Recommendation::statistics)
                    .containsExactly(fresh.requestId(), fresh.strategy(), fresh.holdFund(), fresh.statistics());
        }
    }

    private ScenarioRequest lastRequest(String market) {
        List<ScenarioRequest> requests = all(ScenarioRequest.class, market);
        return requests.get(requests.size() - 1);
    }

    private void take(ConsumerRecord<byte[], byte[]> record) {
        Topic topic = topics.get(record.topic());
        String key = topic + (record.key() == null ? "" : new String(record.key(), UTF_8));
        Header id = record.headers().lastHeader("ce_id");
        if (record.value() == null) {
            latest.remove(key);
        } else if (id != null) {
            Event event = topic.read(record.value());
            assertThat(ids.add(new String(id.value(), UTF_8)))
                    .as("the id of %s is new", event)
                    .isTrue();
            latest.put(key, event);
            heard.add(event);
            newest.put(topic, Instant.ofEpochMilli(record.timestamp()));
        }
    }

    private <T extends Event> List<T> standing(Class<T> type, String market) {
        return only(latest.values(), type, market);
    }

    /** Every event of one kind that was heard of a market, in order. */
    public <T extends Event> List<T> all(Class<T> type, String market) {
        return only(heard, type, market);
    }

    private static <T extends Event> List<T> only(Collection<Event> events, Class<T> type, String market) {
        return events.stream()
                .filter(event -> type.isInstance(event) && market.equals(event.market()))
                .map(type::cast)
                .toList();
    }

    private static List<JsonNode> without(List<? extends Event> events, String field) {
        return events.stream()
                .<JsonNode>map(event -> ((ObjectNode) Json.tree(event)).without(field))
                .toList();
    }
}
