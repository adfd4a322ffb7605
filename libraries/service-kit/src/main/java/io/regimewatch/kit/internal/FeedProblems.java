package io.regimewatch.kit.internal;

import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.FeedStatus;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.Topic;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** The feeds and watched folders that have a problem, as their topic tells. Any thread may ask. */
public final class FeedProblems {

    private final NavigableMap<String, FeedStatus> byKey = new ConcurrentSkipListMap<>();

    /** Takes an entry of {@link Topic#FEED_STATUS}. */
    public void take(TopicReader.Entry entry) {
        byKey.compute(
                String.valueOf(entry.key()),
                (key, old) -> entry.event() instanceof FeedStatus status && status.problem() != null ? status : null);
    }

    public List<FeedStatus> of(String market) {
        String first = Keys.of(market, "");
        return byKey.tailMap(first).values().stream()
                .takeWhile(status -> status.market().equals(market))
                .toList();
    }
}
