package io.regimewatch.kit.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.InvalidEventException;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.Topic;
import io.regimewatch.schemas.internal.OvertakenAdvice;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of a {@link MarketState} that knows which advice stands, and whether it is out of date. */
final class CurrentAdvice {
    /** So many of the latest requests are known by their ids. Advice for an older one is told by its time. */
    static final int REMEMBERED_REQUESTS = 64;

    private final MarketState.History kept;
    private final Map<String, ScenarioResult> results = new HashMap<>();
    private final Map<String, Written<Recommendation>> recommendations = new HashMap<>();
    private final List<Recommendation> history = new ArrayList<>();
    private final Set<String> asked = new LinkedHashSet<>();
    private final Set<String> failed = new LinkedHashSet<>();
    private @Nullable Written<ScenarioRequest> latest;

    private record Written<T>(T event, Instant time) {}

    CurrentAdvice(MarketState.History kept) {
        this.kept = kept;
    }

    /** Takes a request, a result, a recommendation or a rejection, in any order between their topics. */
    void take(TopicReader.Entry entry) {
        String key = String.valueOf(entry.key());
        Event event = entry.event();
        if (event == null && entry.topic() == Topic.SCENARIO_RESULTS) {
            results.remove(key);
        } else if (event instanceof ScenarioResult result) {
            results.put(key, result);
        } else if (event instanceof Recommendation advice) {
            boolean first = recommendations.put(key, new Written<>(advice, entry.time())) == null;
            if (first || kept == MarketState.History.WHOLE) {
                history.add(advice);
            }
        } else if (event instanceof ScenarioRequest request && remember(asked, request.id())) {
            latest = new Written<>(request, entry.time());
        } else if (event instanceof Rejection rejection) {
            failedRequest(rejection).ifPresent(id -> remember(failed, id));
        }
    }

    List<ScenarioResult> results(MarketDefinition market) {
        return market.allFunds().stream()
                .map(fund -> results.get(Keys.of(market.market(), fund)))
                .filter(Objects::nonNull)
                .toList();
    }

    List<Recommendation> recommendations(MarketDefinition market) {
        return standing(market).map(Written::event).toList();
    }

    List<Recommendation> history() {
        return List.copyOf(history);
    }

    Optional<String> outOfDate(MarketStatus status) {
        return unanswered(status.definition())
                .or(() -> OvertakenAdvice.among(recommendations(status.definition()), status));
    }

    boolean failed(MarketDefinition market) {
        String id = latest == null ? null : latest.event().id();
        return id != null
                && failed.contains(id)
                && results(market).stream()
                        .noneMatch(result -> result.requestId().equals(id));
    }

    /** Why the advice is not the answer to the monitor's latest request. */
    private Optional<String> unanswered(MarketDefinition market) {
        Written<ScenarioRequest> request = latest;
        if (request == null) {
            return Optional.empty();
        }
        String scenarios = "the scenarios of " + request.event().date()
                + (failed(market) ? " failed, and are being tried again." : " have been asked for, and not run yet.");
        if (standing(market).anyMatch(advice -> precedes(advice, request))) {
            return Optional.of("This advice is out of date: " + scenarios + " Wait for the new advice before you act.");
        }
        return failed(market) ? Optional.of("There is no advice: " + scenarios) : Optional.empty();
    }

    /** A reader can meet an answer before its request, so an unknown id alone does not make advice old. */
    private boolean precedes(Written<Recommendation> advice, Written<ScenarioRequest> request) {
        String answered = advice.event().requestId();
        return !answered.equals(request.event().id())
                && (asked.contains(answered) || advice.time().isBefore(request.time()));
    }

    /** A recommendation is kept for ever, and lapses when its fund has no scenarios any more. */
    private Stream<Written<Recommendation>> standing(MarketDefinition market) {
        return results(market).stream()
                .filter(result -> result.leftOut() == null)
                .map(result -> recommendations.get(result.key()))
                .filter(Objects::nonNull);
    }

    /** Adds an id to the latest few, and says whether it is new among them. */
    private static boolean remember(Set<String> ids, String id) {
        boolean added = ids.add(id);
        if (ids.size() > REMEMBERED_REQUESTS) {
            ids.remove(ids.iterator().next());
        }
        return added;
    }

    private static Optional<String> failedRequest(Rejection rejection) {
        try {
            return Optional.ofNullable(
                    Json.object(rejection.original().getBytes(UTF_8)).path("id").textValue());
        } catch (InvalidEventException ofTheMonitor) {
            return Optional.empty();
        }
    }
}
