package io.regimewatch.cli.stream;

import io.regimewatch.cli.internal.cluster.ClusterOptions;

/** The options of every command that talks to Kafka. */
final class KafkaOptions extends ClusterOptions {}
