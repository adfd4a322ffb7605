package io.regimewatch.loader.internal.plan;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.schemas.InvalidEventException;
import io.regimewatch.schemas.MarketDefinition;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The definition that a load is to leave the market with.
 *
 * @param repeated whether a restarted command has the definition that it had before, and so changes nothing
 */
record TargetDefinition(MarketDefinition definition, boolean repeated) {

    static TargetDefinition of(
            StoredMarket stored, @Nullable SourceCheckpoints checkpoints, @Nullable DefinitionPatch patch) {
        MarketDefinition before = stored.definition().orElse(null);
        if (patch == null) {
            return new TargetDefinition(Objects.requireNonNull(before), false);
        }
        ObjectNode last = checkpoints == null ? null : checkpoints.written().orElse(null);
        boolean repeated = last != null
                ? last.equals(patch.tree())
                : checkpoints != null
                        && stored.everDefined().stream()
                                .anyMatch(old -> patch.over(old).equals(old));
        return new TargetDefinition(repeated && before != null ? before : changed(patch, last, before), repeated);
    }

    private static MarketDefinition changed(
            DefinitionPatch patch, @Nullable ObjectNode last, @Nullable MarketDefinition before) {
        try {
            return last == null || before == null ? patch.over(before) : patch.since(new DefinitionPatch(last), before);
        } catch (InvalidEventException clash) {
            // The change does not fit what other commands have made of the market, so the whole definition counts.
            return patch.over(before);
        }
    }
}
