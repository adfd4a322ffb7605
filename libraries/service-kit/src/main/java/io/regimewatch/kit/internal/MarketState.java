package io.regimewatch.kit.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.FeedStatus;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.Topic;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where one market stands, as its topics tell: its status, its feeds' problems and its advice. The console, the API,
 * {@code status} and the notifier all read a market through this, so they agree on whether its advice is current.
 * One thread at a time may use it.
 */
public final class MarketState {
    /** The topics whose entries it takes. */
    public static final List<Topic> TOPICS = List.of(
            Topic.MARKET_STATUS,
            Topic.FEED_STATUS,
            Topic.SCENARIO_REQUESTS,
            Topic.SCENARIO_RESULTS,
            Topic.RECOMMENDATIONS,
            Topic.REJECTED);

    /** Which past recommendations are kept. */
    public enum History {
        /** Every one. */
        WHOLE,
        /** Each fund's first, so that the memory does not grow with time. */
        FIRST_ONLY
    }

    private final Map<String, FeedStatus> feedProblems = new TreeMap<>();
    private final CurrentAdvice advice;
    private @Nullable MarketStatus status;

    /**
     * A market at one moment.
     *
     * @param results in the order of the market's funds
     * @param recommendations those that stand, in the same order
     * @param outOfDate why the advice must not be acted on, as sentences; empty if it is current
     * @param failed whether the monitor's latest request has failed, and has had no answer since
     * @param history the past recommendations that are kept, in order
     * @param feedProblems the feeds and watched folders that have a problem, by name
     */
    public record Snapshot(
            MarketStatus status,
            List<ScenarioResult> results,
            List<Recommendation> recommendations,
            Optional<String> outOfDate,
            boolean failed,
            List<Recommendation> history,
            List<FeedStatus> feedProblems) {}

    public MarketState(History history) {
        advice = new CurrentAdvice(history);
    }

    /** Whether an entry can change a market's state. What-ifs and other users' requests and mistakes cannot. */
    public static boolean changesWith(TopicReader.Entry entry) {
        return switch (entry.topic()) {
            case MARKET_STATUS, FEED_STATUS -> true;
            case SCENARIO_REQUESTS -> entry.monitors();
            case SCENARIO_RESULTS -> !(entry.event() instanceof ScenarioResult result && result.whatIf());
            case RECOMMENDATIONS -> entry.event() instanceof Recommendation advice && !advice.whatIf();
            case REJECTED -> entry.event() instanceof Rejection one && one.reason() == Rejection.Reason.MARKET_FAILED;
            default -> false;
        };
    }

    /** Takes an entry of this market, in any order between the topics. */
    public void take(TopicReader.Entry entry) {
        if (entry.topic() == Topic.MARKET_STATUS) {
            status = (MarketStatus) entry.event();
        } else if (entry.topic() == Topic.FEED_STATUS) {
            feedProblems.compute(
                    String.valueOf(entry.key()),
                    (key, old) -> entry.event() instanceof FeedStatus feed && feed.problem() != null ? feed : null);
        } else if (changesWith(entry)) {
            advice.take(entry);
        }
    }

    /** Empty if the market is removed, or the monitor has not seen it yet. */
    public Optional<MarketStatus> status() {
        return Optional.ofNullable(status);
    }

    /** The market as it stands now; empty without a {@link #status}. */
    public Optional<Snapshot> snapshot() {
        return status().map(now -> new Snapshot(
                now,
                advice.results(now.definition()),
                advice.recommendations(now.definition()),
                advice.outOfDate(now),
                advice.failed(now.definition()),
                advice.history(),
                List.copyOf(feedProblems.values())));
    }

    /** Recommendations as the API and {@code status} give them: each with {@code "outOfDate": true} if it is. */
    public static List<JsonNode> json(List<Recommendation> advice, boolean outOfDate) {
        return advice.stream()
                .map(Json::tree)
                .<JsonNode>map(tree -> outOfDate ? ((ObjectNode) tree).put("outOfDate", true) : tree)
                .toList();
    }
}
