package io.regimewatch.kit.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.InvalidEventException;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.Topic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The advice that stands for each market, as its topics tell. What-ifs have no part in it. */
public final class CurrentAdvice {
    /** The topics whose entries it takes. */
    public static final List<Topic> TOPICS =
            List.of(Topic.SCENARIO_REQUESTS, Topic.SCENARIO_RESULTS, Topic.RECOMMENDATIONS, Topic.REJECTED);

    private final Map<String, ScenarioResult> results = new HashMap<>();
    private final Map<String, TopicReader.Entry> recommendations = new HashMap<>();
    private final Map<String, TopicReader.Entry> requests = new HashMap<>();
    private final Map<String, List<Recommendation>> published = new HashMap<>();
    private final Set<String> asked = new HashSet<>();
    private final Set<String> failed = new HashSet<>();

    /** Takes an entry of one of the {@link #TOPICS}, in any order between them. */
    public void take(TopicReader.Entry entry) {
        String key = String.valueOf(entry.key());
        Event event = entry.event();
        if (event == null && entry.topic() == Topic.SCENARIO_RESULTS) {
            results.remove(key);
        } else if (event instanceof ScenarioResult result && !result.whatIf()) {
            results.put(key, result);
        } else if (event instanceof Recommendation advice && !advice.whatIf()) {
            recommendations.put(key, entry);
            published
                    .computeIfAbsent(advice.market(), market -> new ArrayList<>())
                    .add(advice);
        } else if (entry.monitors() && event instanceof ScenarioRequest request && asked.add(request.id())) {
            requests.put(request.market(), entry);
        } else if (event instanceof Rejection rejection) {
            failedRequest(rejection).ifPresent(failed::add);
        }
    }

    /** A market's results, in the order of its funds. */
    public List<ScenarioResult> results(MarketDefinition market) {
        return market.allFunds().stream()
                .map(fund -> results.get(Keys.of(market.market(), fund)))
                .filter(Objects::nonNull)
                .toList();
    }

    /** A recommendation is kept for ever, and lapses when its fund has no scenarios any more. */
    public List<Recommendation> recommendations(MarketDefinition market) {
        return entries(market)
                .map(entry -> (Recommendation) Objects.requireNonNull(entry.event()))
                .toList();
    }

    /** Every recommendation that a market has had, in order. */
    public List<Recommendation> history(String market) {
        return List.copyOf(published.getOrDefault(market, List.of()));
    }

    /** Why a market's advice must not be acted on, as sentences, if the monitor has asked for newer. */
    public Optional<String> outOfDate(MarketDefinition market) {
        TopicReader.Entry latest = requests.get(market.market());
        if (latest == null || !(latest.event() instanceof ScenarioRequest request)) {
            return Optional.empty();
        }
        boolean stale = entries(market)
                .anyMatch(entry -> entry.event() instanceof Recommendation advice
                        && !advice.requestId().equals(request.id())
                        && (asked.contains(advice.requestId()) || entry.time().isBefore(latest.time())));
        if (!stale) {
            return failed(market)
                    ? Optional.of("There is no advice: the scenarios of " + request.date()
                            + " failed, and are being tried again.")
                    : Optional.empty();
        }
        return Optional.of("This advice is out of date: the scenarios of " + request.date()
                + (failed(market) ? " failed, and are being tried again." : " have been asked for, and not run yet.")
                + " Wait for the new advice before you act.");
    }

    /** Whether the monitor's latest request has failed, and has had no answer since. */
    public boolean failed(MarketDefinition market) {
        TopicReader.Entry latest = requests.get(market.market());
        return latest != null
                && latest.event() instanceof ScenarioRequest request
                && failed.contains(request.id())
                && results(market).stream()
                        .noneMatch(result -> result.requestId().equals(request.id()));
    }

    /** Recommendations as the API and {@code status} give them: each with {@code "outOfDate": true} if it is. */
    public static List<JsonNode> json(List<Recommendation> advice, boolean outOfDate) {
        return advice.stream()
                .map(Json::tree)
                .<JsonNode>map(tree -> outOfDate ? ((ObjectNode) tree).put("outOfDate", true) : tree)
                .toList();
    }

    private Stream<TopicReader.Entry> entries(MarketDefinition market) {
        return results(market).stream()
                .filter(result -> result.leftOut() == null)
                .map(result -> recommendations.get(result.key()))
                .filter(Objects::nonNull);
    }

    private static Optional<String> failedRequest(Rejection rejection) {
        if (rejection.reason() != Rejection.Reason.MARKET_FAILED) {
            return Optional.empty();
        }
        try {
            return Optional.ofNullable(
                    Json.object(rejection.original().getBytes(UTF_8)).path("id").textValue());
        } catch (InvalidEventException ofTheMonitor) {
            return Optional.empty();
        }
    }
}
