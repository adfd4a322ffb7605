package io.regimewatch.loader.internal.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** Lists as people write them, where one item may stand without brackets. */
public final class JsonLists {

    private JsonLists() {}

    /** The items of a list, or a lone value, or none. */
    public static List<JsonNode> items(JsonNode value) {
        return value.isArray()
                ? value.valueStream().toList()
                : value.isMissingNode() || value.isNull() ? List.of() : List.of(value);
    }
}
