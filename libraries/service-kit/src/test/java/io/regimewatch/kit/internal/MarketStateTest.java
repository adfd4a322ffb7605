package io.regimewatch.kit.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.FeedStatus;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.Topic;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Which advice stands and whether it is current, on the contract's synthetic examples. */
class MarketStateTest {

    private static final MarketStatus STATUS = example(MarketStatus.class, tree -> {});

    private final MarketState state = new MarketState(MarketState.History.WHOLE);
    private Instant now = Instant.parse("2020-03-02T22:00:00Z");

    @BeforeEach
    void answerOneRequest() {
        take(STATUS);
        take(request("first"));
        answer("first");
    }

    @Test
    void adviceIsOutOfDateFromANewRequestUntilItsAnswer() {
        assertThat(snapshot().outOfDate()).isEmpty();
        take(request("second"));
        assertThat(snapshot().outOfDate()).get().asString().contains("have been asked for, and not run yet");
        answer("second");
        assertThat(snapshot().outOfDate()).isEmpty();
        assertThat(snapshot().recommendations())
                .extracting(Recommendation::requestId)
                .containsExactly("second");
    }

    @Test
    void anAnswerThatIsReadBeforeItsRequestIsCurrent() {
        Instant asked = now;
        answer("second");
        assertThat(snapshot().outOfDate()).isEmpty();
        state.take(new TopicReader.Entry(Topic.SCENARIO_REQUESTS, "synthetic", request("second"), asked, true));
        assertThat(snapshot().outOfDate()).isEmpty();
    }

    @Test
    void aNewRegimeOrSignalMakesAdviceOldBeforeAnyRequestDoes() {
        take(example(MarketStatus.class, tree -> tree.put("regime", 2).put("regimeName", "stock-crisis")));
        assertThat(snapshot().outOfDate())
                .contains(
                        "This advice was made for another regime, joint crisis, on 2020-03-02. Wait for the new one before you act.");
        take(example(
                MarketStatus.class,
                tree -> tree.withObjectProperty("stockSignal")
                        .put("confirmed", false)
                        .remove("confirmedSince")));
        assertThat(snapshot().outOfDate()).get().asString().contains("before the all-clear");
        assertThat(MarketState.json(snapshot().recommendations(), true))
                .singleElement()
                .matches(json -> json.get("outOfDate").asBoolean());
    }

    @Test
    void aFailedRequestIsToldUntilItIsAnswered() {
        take(request("second"));
        take(Rejection.of(
                "synthetic", Rejection.Reason.MARKET_FAILED, "no memory", null, Json.write(request("second"))));
        assertThat(snapshot().failed()).isTrue();
        assertThat(snapshot().outOfDate()).get().asString().contains("failed, and are being tried again");
        answer("second");
        assertThat(snapshot().failed()).isFalse();
        assertThat(snapshot().outOfDate()).isEmpty();
    }

    @Test
    void aUsersRequestAndItsAnswerChangeNothing() {
        MarketState.Snapshot before = snapshot();
        state.take(new TopicReader.Entry(Topic.SCENARIO_REQUESTS, "synthetic", request("mine"), now, false));
        take(advice("mine").toBuilder().whatIf(true).build());
        assertThat(snapshot()).isEqualTo(before);
    }

    @Test
    void adviceLapsesWithItsFundsScenariosAndAllWithTheMarket() {
        state.take(new TopicReader.Entry(Topic.SCENARIO_RESULTS, result("first").key(), null, now));
        assertThat(snapshot().recommendations()).isEmpty();
        state.take(new TopicReader.Entry(Topic.MARKET_STATUS, "synthetic", null, now));
        assertThat(state.snapshot()).isEmpty();
    }

    @Test
    void aFeedHasAProblemUntilItIsWell() {
        FeedStatus failing = example(FeedStatus.class, tree -> {});
        take(failing);
        assertThat(snapshot().feedProblems()).containsExactly(failing);
        take(new FeedStatus(failing.market(), failing.feed(), null, null, now));
        assertThat(snapshot().feedProblems()).isEmpty();
    }

    @Test
    void withoutItsHistoryAMarketKeepsOnlyEachFundsFirstAdvice() {
        MarketState brief = new MarketState(MarketState.History.FIRST_ONLY);
        brief.take(entry(STATUS));
        for (int day = 0; day < 3 * CurrentAdvice.REMEMBERED_REQUESTS; day++) {
            for (Event event : List.of(request("r" + day), result("r" + day), advice("r" + day))) {
                brief.take(entry(event));
                take(event);
            }
        }
        assertThat(brief.snapshot().orElseThrow().history()).containsExactly(advice("r0"));
        assertThat(brief.snapshot().orElseThrow().recommendations())
                .isEqualTo(snapshot().recommendations());
        assertThat(snapshot().history()).hasSize(1 + 3 * CurrentAdvice.REMEMBERED_REQUESTS);
    }

    private MarketState.Snapshot snapshot() {
        return state.snapshot().orElseThrow();
    }

    private void answer(String id) {
        take(result(id));
        take(advice(id));
    }

    private void take(Event event) {
        state.take(entry(event));
    }

    private TopicReader.Entry entry(Event event) {
        now = now.plusSeconds(1);
        return new TopicReader.Entry(
                Topic.carrying(event.getClass()), event.key(), event, now, event instanceof ScenarioRequest);
    }

    private static ScenarioRequest request(String id) {
        return example(ScenarioRequest.class, tree -> tree.put("id", id));
    }

    private static ScenarioResult result(String id) {
        return example(ScenarioResult.class, tree -> tree.put("requestId", id).put("fund", "Bold"));
    }

    private static Recommendation advice(String id) {
        return example(Recommendation.class, tree -> tree.put("requestId", id));
    }

    private static <T extends Event> T example(Class<T> type, Consumer<ObjectNode> change) {
        try (InputStream in = Topic.class.getResourceAsStream(
                "examples/" + Topic.carrying(type).baseName() + ".json")) {
            ObjectNode tree = Json.object(in.readAllBytes());
            change.accept(tree);
            return Json.read(Json.write(tree), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
