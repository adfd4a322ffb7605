package io.regimewatch.loader.internal.source;

import io.regimewatch.files.PriceSet;
import io.regimewatch.loader.internal.plan.PriceFile;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A price file that is fetched again and again.
 *
 * @param name what messages, metrics and the checkpoints know it by
 * @param instrument what to call the file's only instrument; null to go by the file
 * @param timeout for one attempt, to the body's last byte
 * @param mostChangedDays the most stored prices of an instrument that one file may change; null for the usual rule
 */
public record FeedSettings(
        String name,
        FeedAddress address,
        @Nullable String instrument,
        FeedSchedule schedule,
        Duration timeout,
        @Nullable Integer mostChangedDays,
        PriceFileReader reader) {
    /** One market's feeds, with those that share a name numbered in order. */
    public static List<FeedSettings> namedApart(List<FeedSettings> feeds) {
        Map<String, Integer> seen = new HashMap<>();
        return feeds.stream()
                .map(feed -> {
                    int count = seen.merge(feed.name, 1, Integer::sum);
                    return count == 1
                            ? feed
                            : new FeedSettings(
                                    feed.name + " (" + count + ")",
                                    feed.address,
                                    feed.instrument,
                                    feed.schedule,
                                    feed.timeout,
                                    feed.mostChangedDays,
                                    feed.reader);
                })
                .toList();
    }

    /** A file of this feed, as the checkpoints know it. */
    public PriceFile file(PriceSet prices, Instant now, PriceFile.Origin origin) {
        return new PriceFile(List.of("feed:" + name), now, prices, origin);
    }
}
