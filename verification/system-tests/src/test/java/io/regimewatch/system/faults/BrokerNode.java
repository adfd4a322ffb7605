package io.regimewatch.system.faults;

import io.regimewatch.cli.broker.BrokerStorage;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;

/** One node of a cluster on loopback, with Kafka's own timeouts. Arguments: its id, then each node's two ports. */
public final class BrokerNode {
    private BrokerNode() {}

    public static void main(String[] arguments) {
        int id = Integer.parseInt(arguments[0]);
        int nodes = arguments.length / 2;
        Path log = Path.of("broker-" + id).toAbsolutePath();
        BrokerStorage.formatIfNew(log, id, new Uuid(7, 7));
        Properties node = new Properties();
        node.putAll(Map.of(
                "process.roles",
                "broker,controller",
                "node.id",
                arguments[0],
                "log.dirs",
                log.toString(),
                "controller.listener.names",
                BrokerStorage.CONTROLLER,
                "listeners",
                "PLAINTEXT://127.0.0.1:" + arguments[2 * id + 1] + ",CONTROLLER://127.0.0.1:" + arguments[2 * id + 2],
                "controller.quorum.voters",
                IntStream.range(0, nodes)
                        .mapToObj(i -> i + "@127.0.0.1:" + arguments[2 * i + 2])
                        .collect(Collectors.joining(","))));
        node.putAll(Map.of(
                "offsets.topic.replication.factor",
                "" + nodes,
                "offsets.topic.num.partitions",
                "3",
                "transaction.state.log.replication.factor",
                "" + nodes,
                "transaction.state.log.min.isr",
                "" + Math.min(2, nodes),
                "transaction.state.log.num.partitions",
                "3",
                "log.cleaner.dedupe.buffer.size",
                "8000000"));
        KafkaRaftServer server =
                new KafkaRaftServer(KafkaConfig.fromProps(node, false), org.apache.kafka.common.utils.Time.SYSTEM);
        server.startup();
        System.err.println("Started.");
        server.awaitShutdown();
    }
}
