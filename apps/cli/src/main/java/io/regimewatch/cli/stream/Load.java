package io.regimewatch.cli.stream;

import io.regimewatch.cli.internal.feed.FeedSettings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a command is to publish.
 *
 * @param definition absent if the market must exist already
 * @param files the files that were named, read together, and then each URL
 */
record Load(
        String market,
        @Nullable WrittenMarket definition,
        List<PriceFile> files,
        @Nullable WatchedFolder watch,
        List<FeedSettings> feeds) {
    /** Whether the command does no more than name a market. */
    boolean isEmpty() {
        return definition == null && files.isEmpty() && watch == null && feeds.isEmpty();
    }
}
