package io.regimewatch.loader.internal.plan;

import io.regimewatch.schemas.FeedStatus;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one load sends and says. Named files, a watched folder and feeds all get theirs from {@link #of}.
 *
 * @param remarks what to tell before sending
 * @param definition the definition to send, if any
 * @param prices the prices to send, oldest first
 * @param checkpoints the records to write after the prices, so that a kill in between loses none of those
 * @param report what to tell once the broker holds it all
 * @param faults what is wrong with single files
 * @param knownUpTo the last date on which the market had both indices before this load, if any
 */
public record LoadPlan(
        List<String> remarks,
        @Nullable MarketDefinition definition,
        List<Price> prices,
        Map<String, Optional<byte[]>> checkpoints,
        List<String> report,
        List<Fault> faults,
        @Nullable LocalDate knownUpTo) {

    /** What is wrong with a file. With a missing instrument the rest of the file is loaded, and otherwise none of it. */
    public record Fault(PriceFile file, FeedStatus.Problem problem, String why) {}

    /**
     * Plans a load.
     *
     * @param checkpoints what the sources have said before; null for a command that runs once, whose files count in full
     * @param patch the keys of the definition that the user has written; it must be whole unless the market exists
     * @param files those named first; a feed's file comes alone
     */
    public static LoadPlan of(
            StoredMarket stored,
            @Nullable SourceCheckpoints checkpoints,
            @Nullable DefinitionPatch patch,
            List<PriceFile> files,
            Instant now) {
        return new LoadPlanner(stored, checkpoints, patch, now).plan(files);
    }
}
