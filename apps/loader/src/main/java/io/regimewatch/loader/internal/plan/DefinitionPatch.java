package io.regimewatch.loader.internal.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.schemas.Definitions;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDefinition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A definition with only the keys that the user wrote. Without both indices, it amends a stored one. */
public record DefinitionPatch(ObjectNode tree) {
    private static final String SETTINGS = "settings";
    private static final String UNIT_CHANGES = "unitChanges";

    public DefinitionPatch {
        // As it will read once it has been stored, or an unchanged number could look changed.
        tree = Json.object(Json.write(tree));
    }

    public String market() {
        return tree.path("market").asText();
    }

    public boolean isWhole() {
        return tree.hasNonNull("stock") && tree.hasNonNull("bond");
    }

    /**
     * The definition that these keys make. Stored changes of unit stay, since they may come from earlier files; an
     * empty list clears them.
     *
     * @param stored null only if the keys are {@linkplain #isWhole whole}
     */
    public MarketDefinition over(@Nullable MarketDefinition stored) {
        if (stored == null) {
            return checked(Definitions.strict(tree));
        }
        ObjectNode old = (ObjectNode) Json.tree(stored);
        ObjectNode merged = tree.deepCopy();
        if (!isWhole()) {
            merged = overlay(tree.has("preset") ? old.deepCopy().without(SETTINGS) : old.deepCopy(), tree);
        }
        for (String list : isWhole() ? List.of(UNIT_CHANGES) : List.of(UNIT_CHANGES, "realMoves")) {
            JsonNode given = tree.path(SETTINGS).path(list);
            if (given.isMissingNode() || !given.isEmpty()) {
                keepMoves(old.path(SETTINGS).path(list), given, list, merged);
            }
        }
        keepAliases(stored, merged);
        return checked(Definitions.strict(merged, stored));
    }

    /** A stored definition with those changes alone that the user has made to these keys since they were others. */
    MarketDefinition since(DefinitionPatch before, MarketDefinition stored) {
        ObjectNode kept = (ObjectNode) Json.tree(stored);
        if (kept.path(SETTINGS).get(UNIT_CHANGES) instanceof ArrayNode moves) {
            before.tree.path(SETTINGS).path(UNIT_CHANGES).forEach(own -> moves.removeIf(own::equals));
        }
        JsonNode wanted = Json.tree(over(Definitions.strict(kept, stored)));
        ObjectNode result = (ObjectNode) Json.tree(stored);
        carry(result, Json.tree(before.over(stored)), wanted, before.tree, tree);
        return checked(Definitions.strict(result, stored));
    }

    /** Each key in which two definitions differ, as {@code scenarios.paths is 200, not 5000}. */
    static List<String> differences(MarketDefinition one, MarketDefinition other) {
        List<String> found = new ArrayList<>();
        compare("", Json.tree(one), Json.tree(other), found);
        return found;
    }

    private static void compare(String path, JsonNode one, JsonNode other, List<String> found) {
        if (one.isObject() && other.isObject()) {
            keys(one, other)
                    .forEach(key -> compare(
                            path.isEmpty() || path.equals(SETTINGS) ? key : path + "." + key,
                            one.path(key),
                            other.path(key),
                            found));
        } else if (!one.equals(other)) {
            found.add(path + " is " + (one.isMissingNode() ? "absent" : one) + ", not "
                    + (other.isMissingNode() ? "absent" : other));
        }
    }

    private static void carry(ObjectNode target, JsonNode was, JsonNode now, JsonNode wasWritten, JsonNode written) {
        for (String key : keys(was, now)) {
            if (target.get(key) instanceof ObjectNode group && now.path(key).isObject()) {
                carry(group, was.path(key), now.path(key), wasWritten.path(key), written.path(key));
            } else if (!was.path(key).equals(now.path(key))
                    || !wasWritten.path(key).equals(written.path(key))) {
                if (now.has(key)) {
                    target.set(key, now.get(key));
                } else {
                    target.remove(key);
                }
            }
        }
    }

    /** A move of an instrument that has left the market goes with it. */
    private static void keepMoves(JsonNode stored, JsonNode given, String list, ObjectNode merged) {
        Set<JsonNode> names = new HashSet<>(List.of(merged.path("stock"), merged.path("bond")));
        merged.path("funds").forEach(names::add);
        merged.path("otherFunds").forEach(names::add);
        if (!stored.isEmpty() && (given.isMissingNode() || given.isArray())) {
            ArrayNode moves = merged.withObjectProperty(SETTINGS).putArray(list);
            given.forEach(moves::add);
            stored.forEach(move -> {
                if (!move.has("instrument") || names.contains(move.get("instrument"))) {
                    moves.add(move);
                }
            });
        }
    }

    /** An alias stays as long as one of its names is in the market, unless {@code aliases} is given as empty. */
    private void keepAliases(MarketDefinition stored, ObjectNode merged) {
        JsonNode given = tree.path("aliases");
        if (stored.aliases().isEmpty() || !(given.isMissingNode() || given.isObject())) {
            return;
        }
        ObjectNode aliases = merged.putObject("aliases");
        if (given.isObject() && given.isEmpty()) {
            return;
        }
        given.properties()
                .forEach(field -> aliases.withArrayProperty(field.getKey()).addAll(JsonLists.items(field.getValue())));
        Set<String> listed = Stream.of("stock", "bond", "funds", "otherFunds")
                .flatMap(key -> JsonLists.items(merged.path(key)).stream())
                .map(JsonNode::asText)
                .collect(Collectors.toSet());
        Set<String> linked = aliases.propertyStream()
                .flatMap(field -> Stream.concat(
                        Stream.of(field.getKey()),
                        field.getValue().valueStream().map(JsonNode::asText)))
                .collect(Collectors.toSet());
        stored.aliases().forEach((name, others) -> {
            long inMarket =
                    stored.namesOf(name).stream().filter(listed::contains).count();
            if (inMarket == 1 || (inMarket == 0 && !Collections.disjoint(linked, stored.namesOf(name)))) {
                ArrayNode list = aliases.withArrayProperty(name);
                others.stream()
                        .filter(other ->
                                list.valueStream().noneMatch(one -> one.asText().equals(other)))
                        .forEach(list::add);
            }
        });
    }

    private static ObjectNode overlay(ObjectNode base, JsonNode changes) {
        changes.properties()
                .forEach(field -> base.set(
                        field.getKey(),
                        base.get(field.getKey()) instanceof ObjectNode group
                                        && field.getValue().isObject()
                                ? overlay(group, field.getValue())
                                : field.getValue().deepCopy()));
        return base;
    }

    private static Set<String> keys(JsonNode one, JsonNode other) {
        Set<String> keys = new LinkedHashSet<>();
        one.fieldNames().forEachRemaining(keys::add);
        other.fieldNames().forEachRemaining(keys::add);
        return keys;
    }

    private static MarketDefinition checked(MarketDefinition definition) {
        FilePrices.requireDistinct(definition);
        return definition;
    }
}
