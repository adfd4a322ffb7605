package io.regimewatch.cli.internal.market;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.regimewatch.loader.internal.plan.JsonLists;
import io.regimewatch.model.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One mapping in the local part of a market's file. A key that it does not know is a mistake, and no message shows a value. */
public record YamlSection(JsonNode node, String place, Variables variables) {
    /** The mappings under a key. One may stand without a list around it, and a plain text stands for its {@code url}. */
    public static List<YamlSection> each(JsonNode value, String place, Variables variables, List<String> keys) {
        List<YamlSection> sections = new ArrayList<>();
        for (JsonNode item : JsonLists.items(value)) {
            String where = place + " " + (sections.size() + 1);
            JsonNode mapping =
                    item.isTextual() ? JsonNodeFactory.instance.objectNode().set("url", item) : item;
            if (!mapping.isObject()) {
                throw new InputException(where + " must be an address, or keys such as \"url: https://...\"");
            }
            mapping.fieldNames().forEachRemaining(key -> {
                if (!keys.contains(key)) {
                    throw new InputException(
                            where + " has an unknown key" + (key.matches("\\w{1,20}") ? " \"" + key + "\"" : "")
                                    + "; the keys are " + String.join(", ", keys));
                }
            });
            sections.add(new YamlSection(mapping, where, variables));
        }
        return sections;
    }

    /** A key's text, with its variables filled in. */
    public Optional<String> text(String key) {
        if (node.path(key).isContainerNode()) {
            throw wrong(key, "must be one value; put quotes around a text that begins with { or [");
        }
        return texts(key).stream().findFirst();
    }

    public String required(String key) {
        return text(key).orElseThrow(() -> wrong(key, "is missing"));
    }

    /** A key's texts, of which there may be one or a list. */
    public List<String> texts(String key) {
        return JsonLists.items(node.path(key)).stream()
                .map(item -> variables.expand(item.asText(), place + ": " + key))
                .toList();
    }

    public InputException wrong(String key, String fault) {
        return new InputException(place + ": " + key + " " + fault);
    }
}
