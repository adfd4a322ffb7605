package io.regimewatch.cli.internal.cluster;

import io.regimewatch.cli.terminal.Output;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.internal.PlannedTopic;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Table;
import io.regimewatch.schemas.Json;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.resource.ResourcePattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code topics} command. */
@Command(
        name = "topics",
        header = "Print every topic, its settings and the least ACLs.",
        description = "For a cluster on which Regimewatch may not create topics. It connects to nothing.",
        footer = {"%nExample:", "  regimewatch topics --as script --principal User:regimewatch"})
public final class TopicsCommand implements Runnable {
    @Option(
            names = "--as",
            paramLabel = "FORM",
            defaultValue = "table",
            description = "table, script for Kafka's own tools, or strimzi for Kubernetes resources (default:"
                    + " ${DEFAULT-VALUE}).")
    private Form form;

    @Option(
            names = "--role",
            paramLabel = "ROLE",
            split = ",",
            description = "Whose ACLs: monitor, simulator, reader or loader (default: all, as run needs).")
    private @Nullable List<Role> roles;

    @Option(
            names = "--principal",
            paramLabel = "USER",
            defaultValue = "User:regimewatch",
            description = "Who gets them (default: ${DEFAULT-VALUE}).")
    private String principal;

    @Option(
            names = "--strimzi-cluster",
            paramLabel = "NAME",
            defaultValue = "my-cluster",
            description = "The name of Strimzi's Kafka resource (default: ${DEFAULT-VALUE}).")
    private String strimziCluster;

    @Option(
            names = "--required-only",
            description = "Leave out the settings that are only good to have, which MSK Serverless refuses.")
    private boolean requiredOnly;

    @Mixin
    private ClusterOptions cluster;

    @Mixin
    private Output output;

    enum Form {
        TABLE,
        SCRIPT,
        STRIMZI
    }

    @Override
    public void run() {
        KafkaSettings kafka = cluster.cluster();
        List<PlannedTopic> topics = PlannedTopic.all(kafka);
        int replication = kafka.replication().orElse(KafkaSettings.CLUSTER_REPLICATION);
        Function<PlannedTopic, Map<String, String>> config =
                topic -> requiredOnly ? topic.required() : topic.config(replication);
        Map<ResourcePattern, Set<AclOperation>> rights =
                Role.rights(Objects.requireNonNullElse(roles, List.of(Role.values())), kafka);
        String user = principal.contains(":") ? principal : "User:" + principal;
        switch (form) {
            case TABLE -> output.print(tables(topics, replication, rights));
            case SCRIPT -> output.out().print(TopicScripts.shell(topics, replication, config, rights, user));
            case STRIMZI ->
                output.out().print(TopicScripts.strimzi(topics, replication, config, rights, user, strimziCluster));
        }
    }

    private Document tables(
            List<PlannedTopic> topics, int replication, Map<ResourcePattern, Set<AclOperation>> rights) {
        return Document.of(
                Table.of("topics", "Topics", topics)
                        .text("topic", "Topic", PlannedTopic::name)
                        .asRowHeadings()
                        .integer("partitions", "Partitions", PlannedTopic::partitions)
                        .integer("replication", "Replicas", topic -> replication)
                        .text("required", "Required", topic -> listed(topic.required()))
                        .text(
                                "preferred",
                                "If the cluster allows",
                                topic -> requiredOnly ? "" : listed(topic.preferred(replication)))
                        .build(),
                Table.of("acls", "ACLs", List.copyOf(rights.entrySet()))
                        .text(
                                "resource",
                                "Resource",
                                right -> Json.name(right.getKey().resourceType()))
                        .text("name", "Name", right -> right.getKey().name())
                        .text(
                                "pattern",
                                "Pattern",
                                right -> Json.name(right.getKey().patternType()))
                        .text(
                                "operations",
                                "Operations",
                                right -> right.getValue().stream()
                                        .map(Role::spelt)
                                        .collect(Collectors.joining(" ")))
                        .build());
    }

    private static String listed(Map<String, String> config) {
        return config.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
    }
}
