package io.regimewatch.cli.internal.cluster;

import io.regimewatch.kit.internal.PlannedTopic;
import io.regimewatch.schemas.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;

/** The topics and the ACLs as an administrator's tools take them. */
final class TopicScripts {
    private TopicScripts() {}

    static String shell(
            List<PlannedTopic> topics,
            int replication,
            Function<PlannedTopic, Map<String, String>> config,
            Map<ResourcePattern, Set<AclOperation>> rights,
            String principal) {
        List<String> lines = new ArrayList<>(List.of(
                "#!/bin/sh",
                "# Creates Regimewatch's topics and ACLs. Its arguments go to Kafka's tools:",
                "#   sh THIS-FILE --bootstrap-server HOST:PORT --command-config admin.properties",
                "set -eu"));
        for (PlannedTopic topic : topics) {
            lines.add("kafka-topics.sh \"$@\" --create --if-not-exists --topic " + topic.name() + " --partitions "
                    + topic.partitions() + " --replication-factor " + replication
                    + config.apply(topic).entrySet().stream()
                            .map(setting -> " --config " + setting)
                            .collect(Collectors.joining()));
        }
        rights.forEach((resource, operations) -> lines.add("kafka-acls.sh \"$@\" --add --allow-principal '"
                + principal.replace("'", "'\\''") + "' --" + Json.name(resource.resourceType()) + " " + resource.name()
                + " --resource-pattern-type " + Json.name(resource.patternType())
                + operations.stream()
                        .map(operation -> " --operation " + Role.spelt(operation))
                        .collect(Collectors.joining())));
        return String.join("\n", lines) + "\n";
    }

    static String strimzi(
            List<PlannedTopic> topics,
            int replication,
            Function<PlannedTopic, Map<String, String>> config,
            Map<ResourcePattern, Set<AclOperation>> rights,
            String principal,
            String cluster) {
        List<String> lines = new ArrayList<>();
        for (PlannedTopic topic : topics) {
            lines.addAll(header("KafkaTopic", topic.name(), cluster));
            lines.addAll(List.of(
                    "  topicName: " + Json.text(topic.name()),
                    "  partitions: " + topic.partitions(),
                    "  replicas: " + replication,
                    "  config:"));
            config.apply(topic).forEach((key, value) -> lines.add("    " + key + ": " + Json.text(value)));
        }
        lines.addAll(header("KafkaUser", principal.substring(principal.indexOf(':') + 1), cluster));
        lines.addAll(List.of(
                "  authentication: {type: scram-sha-512}", "  authorization:", "    type: simple", "    acls:"));
        rights.forEach((resource, operations) -> {
            lines.add("      - resource: {type: "
                    + Json.name(resource.resourceType()).replace("-id", "Id") + ", name: " + Json.text(resource.name())
                    + ", patternType: " + (resource.patternType() == PatternType.PREFIXED ? "prefix" : "literal")
                    + "}");
            lines.add("        operations: "
                    + operations.stream().map(Role::spelt).toList());
        });
        return String.join("\n", lines) + "\n";
    }

    /** Kubernetes allows fewer characters in a name than Kafka does. */
    private static List<String> header(String kind, String name, String cluster) {
        String allowed = name.toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9.]+", "-")
                .replaceAll("[.-]{2,}", "-")
                .replaceAll("^[.-]|[.-]$", "");
        return List.of(
                "---",
                "apiVersion: kafka.strimzi.io/v1",
                "kind: " + kind,
                "metadata:",
                "  name: " + Json.text(allowed),
                "  labels: {strimzi.io/cluster: " + Json.text(cluster) + "}",
                "spec:");
    }
}
