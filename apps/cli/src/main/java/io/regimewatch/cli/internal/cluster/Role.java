package io.regimewatch.cli.internal.cluster;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.internal.PlannedTopic;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Topic;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/** A part of Regimewatch that may have a Kafka user of its own, and the least rights that it needs. */
enum Role {
    MONITOR(
            List.of(Topic.PRICES, Topic.MARKETS),
            List.of(
                    Topic.REGIME_CHANGES,
                    Topic.STRESS_CHANGES,
                    Topic.SIGNAL_CHANGES,
                    Topic.MARKET_STATUS,
                    Topic.MARKET_DAYS,
                    Topic.SCENARIO_REQUESTS,
                    Topic.REJECTED)),
    SIMULATOR(
            List.of(Topic.MARKET_DAYS, Topic.SCENARIO_REQUESTS),
            List.of(Topic.SCENARIO_RESULTS, Topic.RECOMMENDATIONS, Topic.REJECTED)),

    /** The console, the notifier, {@code status} and {@code advice}. */
    READER(
            Stream.of(Topic.values())
                    .filter(topic -> topic != Topic.PRICES && topic != Topic.MARKETS)
                    .toList(),
            List.of()),

    /** {@code load}, with its feeds and watched folders. */
    LOADER(
            List.of(Topic.PRICES, Topic.MARKETS, Topic.FEED_STATUS),
            List.of(Topic.PRICES, Topic.MARKETS, Topic.FEED_STATUS));

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Topic> reads;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Topic> writes;

    Role(List<Topic> reads, List<Topic> writes) {
        this.reads = reads;
        this.writes = writes;
    }

    /** The rights of some roles together, by resource. Reading or writing a resource includes describing it. */
    static Map<ResourcePattern, Set<AclOperation>> rights(Collection<Role> roles, KafkaSettings kafka) {
        Map<ResourcePattern, Set<AclOperation>> rights = new LinkedHashMap<>();
        BiConsumer<ResourcePattern, AclOperation> grant =
                (resource, operation) -> rights.computeIfAbsent(resource, unseen -> EnumSet.noneOf(AclOperation.class))
                        .add(operation);
        List<ResourcePattern> everyTopic = kafka.topicPrefix().isEmpty()
                ? PlannedTopic.all(kafka).stream()
                        .map(planned -> topic(planned.name()))
                        .toList()
                : List.of(new ResourcePattern(ResourceType.TOPIC, kafka.topicPrefix(), PatternType.PREFIXED));
        everyTopic.forEach(resource -> Stream.of(AclOperation.DESCRIBE, AclOperation.DESCRIBE_CONFIGS)
                .forEach(operation -> grant.accept(resource, operation)));
        for (Role role : roles) {
            role.reads.forEach(topic -> grant.accept(topic(kafka.topic(topic)), AclOperation.READ));
            role.writes.forEach(topic -> grant.accept(topic(kafka.topic(topic)), AclOperation.WRITE));
            for (PlannedTopic own : role == LOADER
                    ? List.of(PlannedTopic.notes(kafka, PlannedTopic.LOADED_FILES))
                    : PlannedTopic.ofService(kafka, Json.name(role), 1, 1)) {
                grant.accept(topic(own.name()), AclOperation.READ);
                grant.accept(topic(own.name()), AclOperation.WRITE);
                if (own.kept() == PlannedTopic.Kept.UNTIL_READ) {
                    grant.accept(topic(own.name()), AclOperation.DELETE);
                }
            }
            if (role == MONITOR || role == SIMULATOR) {
                String application = kafka.applicationId(Json.name(role));
                grant.accept(
                        new ResourcePattern(ResourceType.GROUP, application, PatternType.LITERAL), AclOperation.READ);
                grant.accept(
                        new ResourcePattern(ResourceType.TRANSACTIONAL_ID, application + "-", PatternType.PREFIXED),
                        AclOperation.WRITE);
            }
        }
        return rights;
    }

    /** An operation as Kafka's tools spell it, such as {@code DescribeConfigs}. */
    static String spelt(AclOperation operation) {
        return Stream.of(operation.name().split("_", -1))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining());
    }

    private static ResourcePattern topic(String name) {
        return new ResourcePattern(ResourceType.TOPIC, name, PatternType.LITERAL);
    }
}
