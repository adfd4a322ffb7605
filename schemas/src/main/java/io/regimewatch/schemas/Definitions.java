package io.regimewatch.schemas;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;

/** Completes a market's definition: settings that it leaves out come from its {@code preset}. */
public final class Definitions {
    private Definitions() {}

    /**
     * Completes a definition that a person wrote, where an unknown key is a mistake.
     *
     * @throws InvalidEventException naming the key that is wrong
     */
    public static MarketDefinition strict(ObjectNode written) {
        return complete(written, true);
    }

    static MarketDefinition lenient(ObjectNode written) {
        return complete(written, false);
    }

    private static MarketDefinition complete(ObjectNode written, boolean strict) {
        ObjectNode tree = written.deepCopy();
        tree.remove("schemaVersion");
        Preset preset = Json.bind(tree.objectNode().set("preset", tree.remove("preset")), Choice.class, true)
                .preset();
        JsonNode defaults = Json.tree((preset == null ? Preset.DEFAULT : preset).settings());
        tree.set("settings", Json.overlay(defaults, tree.path("settings")));
        return Json.bind(tree, MarketDefinition.class, strict);
    }

    record Choice(@Nullable Preset preset) {}
}
