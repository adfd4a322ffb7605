package io.regimewatch.system.ops;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Checkout;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What {@code deploy/compose.yaml} gives each service, with its variables at their defaults. */
final class ComposeFile {
    static final String PATH = "deploy/compose.yaml";
    static final JsonNode ROOT = Trees.documents(
                    Trees.text(Checkout.file(PATH)).replaceAll("\\$\\{\\w+:?-([^}]*)}", "$1"))
            .get(0);

    private ComposeFile() {}

    static List<String> services() {
        return ROOT.get("services").propertyStream().map(Map.Entry::getKey).toList();
    }

    static JsonNode service(String name) {
        return ROOT.get("services").required(name);
    }

    static List<String> list(String service, String key) {
        return Trees.texts(service(service).path(key));
    }

    static Map<String, String> environment(String service) {
        return service(service)
                .path("environment")
                .propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().asText()));
    }
}
