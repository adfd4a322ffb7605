package io.regimewatch.loader.internal;

import io.regimewatch.loader.internal.plan.DefinitionPatch;
import io.regimewatch.loader.internal.plan.PriceFile;
import io.regimewatch.loader.internal.source.FeedSettings;
import io.regimewatch.loader.internal.source.WatchedFolder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a command is to publish.
 *
 * @param definition absent if the market must exist already
 * @param files the files that were named, read together, and then each URL
 */
public record Load(
        String market,
        @Nullable DefinitionPatch definition,
        List<PriceFile> files,
        @Nullable WatchedFolder watch,
        List<FeedSettings> feeds) {
    /** Whether the command does no more than name a market. */
    public boolean isEmpty() {
        return definition == null && files.isEmpty() && !goesOn();
    }

    /** Whether more prices may come, from a watched folder or a feed. */
    public boolean goesOn() {
        return watch != null || !feeds.isEmpty();
    }
}
