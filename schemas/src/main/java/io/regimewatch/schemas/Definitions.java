package io.regimewatch.schemas;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Completes a market's definition: settings that it leaves out come from its {@code preset}. A few defaults are
 * for new markets only, and must not change one that exists already. The manual's page on configuration has their table.
 */
public final class Definitions {
    /** The scenario settings whose default differs from what a release did before they existed. */
    private static final List<String> FOR_NEW_MARKETS_ONLY = List.of("fundModel", "trigger");

    private Definitions() {}

    /**
     * Completes a new market's definition that a person wrote, where an unknown key is a mistake.
     *
     * @throws InvalidEventException naming the key that is wrong
     */
    public static MarketDefinition strict(ObjectNode written) {
        return complete(written, ScenarioSettings.defaults(), true);
    }

    /**
     * Completes a definition that a person wrote for a market that is stored already. Unless it or its preset says
     * otherwise, the market keeps its fund model and its trigger, so that an old command changes nothing.
     *
     * @throws InvalidEventException naming the key that is wrong
     */
    public static MarketDefinition strict(ObjectNode written, MarketDefinition stored) {
        return complete(written, stored.settings().scenarios(), true);
    }

    /** A record on a topic may be older than those settings, and is read again at any time. */
    static MarketDefinition lenient(ObjectNode written) {
        return complete(written, ScenarioSettings.published(), false);
    }

    private static MarketDefinition complete(ObjectNode written, ScenarioSettings kept, boolean strict) {
        ObjectNode tree = written.deepCopy();
        tree.remove("schemaVersion");
        Preset preset = Json.bind(tree.objectNode().set("preset", tree.remove("preset")), Choice.class, true)
                .preset();
        JsonNode base = Json.tree((preset == null ? Preset.DEFAULT : preset).settings());
        if (preset != Preset.PUBLISHED) {
            JsonNode values = Json.tree(kept);
            FOR_NEW_MARKETS_ONLY.forEach(
                    key -> base.withObjectProperty("scenarios").set(key, values.get(key)));
        }
        Aliases.listed(tree.path("aliases"));
        JsonNode settings = Json.overlay(base, tree.path("settings"));
        MarketDefinition definition = Json.bind(tree.set("settings", settings), MarketDefinition.class, strict);
        KnownValues.require(tree, definition);
        DeclaredMove.requireAmong(definition);
        if (strict) {
            // Not in the record itself, which must go on reading the names that are stored already.
            Require.plainName("market", definition.market());
            definition.instruments().stream()
                    .flatMap(instrument -> definition.namesOf(instrument).stream())
                    .forEach(name -> Require.plainName("the name of an instrument", name));
        }
        return definition;
    }

    record Choice(@Nullable Preset preset) {}
}
