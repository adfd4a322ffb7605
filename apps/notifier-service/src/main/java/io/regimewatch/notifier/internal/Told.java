package io.regimewatch.notifier.internal;

import io.regimewatch.advice.internal.AdviceLog;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What has been told of one market, or was there before anybody listened. News is whatever the topics hold beyond it.
 *
 * @param regimes the sequence number of the last regime change
 * @param signals that of the last signal change
 * @param advice each fund's position
 * @param doubts the keys of the doubts that stand; null until the market has had a regime
 * @param feeds the keys of the feed problems that stand
 * @param late whether the present spell of late prices has been told
 * @param messages how many messages there have been, which keeps the ids of a recurring piece of news apart
 */
record Told(
        long regimes,
        long signals,
        Map<String, AdviceLog.Position> advice,
        @Nullable List<String> doubts,
        List<String> feeds,
        boolean late,
        long messages) {
    static final Told NOTHING = new Told(0, 0, Map.of(), null, List.of(), false, 0);
}
