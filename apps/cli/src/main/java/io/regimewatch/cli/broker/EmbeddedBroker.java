package io.regimewatch.cli.broker;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ports;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.model.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ExecutionException;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.BrokerIdNotRegisteredException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.UnsupportedVersionException;
import org.apache.kafka.common.utils.Time;

/** A real single-node Kafka in this process, broker and controller in one, on loopback only. */
public final class EmbeddedBroker implements AutoCloseable {
    /** The only address that the broker listens on. */
    public static final String HOST = "127.0.0.1";

    private static final int NODE = 1;

    private final KafkaRaftServer server;
    private final int port;

    private EmbeddedBroker(KafkaRaftServer server, int port) {
        this.server = server;
        this.port = port;
    }

    /**
     * Starts a broker on its log folder, formatting that first if it is new. Port 0 takes a free one.
     *
     * @throws IllegalStateException with one sentence, if the port is in use or the broker cannot start
     */
    public static EmbeddedBroker start(Path folder, int port) {
        return start(folder, port, Map.of());
    }

    /** The same, with some broker properties changed. Clients connect to the listener named {@code CLIENTS}. */
    public static EmbeddedBroker start(Path folder, int port, Map<String, String> changes) {
        Path log = folder.toAbsolutePath();
        if (log.toString().contains(",")) {
            throw new InputException(
                    "Kafka cannot keep its data in " + log + ", whose path has a comma; choose another --data-dir");
        }
        Ports.requireFree(HOST, port, "--kafka-port");
        if (!BrokerStorage.formatIfNew(log, NODE, Uuid.randomUuid())) {
            retireLastRun(log);
        }
        Properties properties = properties(log);
        int clientPort;
        // The clients' port is held while the controller's is chosen, so that they differ.
        try (ServerSocket clients = new ServerSocket(Ports.checked(port), 1, InetAddress.getAllByName(HOST)[0])) {
            clientPort = clients.getLocalPort();
            String controller = HOST + ":" + Ports.free();
            properties.put("listeners", "CLIENTS://" + HOST + ":" + clientPort + ",CONTROLLER://" + controller);
            properties.put("controller.quorum.voters", NODE + "@" + controller);
        } catch (IOException e) {
            throw Ports.unavailable(HOST, port, "--kafka-port", e);
        }
        properties.putAll(changes);
        return new EmbeddedBroker(launch(properties, log), clientPort);
    }

    public int port() {
        return port;
    }

    public String bootstrapServers() {
        return HOST + ":" + port;
    }

    /** Settings that reach this broker, with the default topic prefix. */
    public KafkaSettings settings() {
        return KafkaSettings.embedded(bootstrapServers());
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }

    /**
     * Removes the last run's registration, with the controller alone. Otherwise the new broker leads its partitions
     * under the old registration until that is fenced, and Kafka 4.4 then takes the leaderless partitions for deleted:
     * it drops the markers of a commit that a kill had interrupted, and readers wait for that transaction for ever.
     */
    private static void retireLastRun(Path log) {
        String address = HOST + ":" + Ports.free();
        Properties properties = properties(log);
        properties.put("process.roles", "controller");
        properties.put("listeners", BrokerStorage.CONTROLLER + "://" + address);
        properties.put("controller.quorum.voters", NODE + "@" + address);
        KafkaRaftServer controller = launch(properties, log);
        try {
            for (int tries = 1; !unregister(address, log); tries++) {
                if (tries == 300) {
                    throw new UnavailableException(
                            "the embedded broker cannot start on " + log + ": its controller does not load its log");
                }
                Thread.sleep(200);
            }
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        } finally {
            controller.shutdown();
            controller.awaitShutdown();
        }
    }

    /** False while the controller, which answers before it has read its log, does not know its own version. */
    private static boolean unregister(String controller, Path log) throws InterruptedException {
        try (Admin admin = Admin.create(Map.of(
                AdminClientConfig.BOOTSTRAP_CONTROLLERS_CONFIG,
                controller,
                AdminClientConfig.RETRY_BACKOFF_MS_CONFIG,
                20))) {
            admin.unregisterBroker(NODE).all().get();
            return true;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof BrokerIdNotRegisteredException
                    || e.getCause() instanceof UnsupportedVersionException) {
                return e.getCause() instanceof BrokerIdNotRegisteredException;
            }
            throw new UnavailableException("the embedded broker cannot start on " + log + ": " + e.getMessage(), e);
        }
    }

    private static KafkaRaftServer launch(Properties properties, Path log) {
        KafkaRaftServer server = null;
        try {
            server = new KafkaRaftServer(KafkaConfig.fromProps(properties, false), Time.SYSTEM);
            server.startup();
            return server;
        } catch (InternalError e) {
            throw new UnavailableException(
                    "the embedded broker cannot write its indexes in " + log + "; the disk is probably full", e);
        } catch (RuntimeException e) {
            if (server != null) {
                server.shutdown();
            }
            throw new UnavailableException("the embedded broker cannot start on " + log + ": " + e.getMessage(), e);
        }
    }

    private static Properties properties(Path log) {
        Properties broker = new Properties();
        broker.put("process.roles", "broker,controller");
        broker.put("node.id", Integer.toString(NODE));
        broker.put("log.dirs", log.toString());
        broker.put("controller.listener.names", BrokerStorage.CONTROLLER);
        broker.put("inter.broker.listener.name", "CLIENTS");
        broker.put("listener.security.protocol.map", "CLIENTS:PLAINTEXT,CONTROLLER:PLAINTEXT");
        // A misspelt topic should fail at the producer, not swallow its prices.
        broker.put("auto.create.topics.enable", "false");

        broker.put("offsets.topic.replication.factor", "1");
        broker.put("offsets.topic.num.partitions", "1");
        broker.put("transaction.state.log.replication.factor", "1");
        broker.put("transaction.state.log.min.isr", "1");
        broker.put("transaction.state.log.num.partitions", "1");
        broker.put("share.coordinator.state.topic.replication.factor", "1");
        broker.put("share.coordinator.state.topic.min.isr", "1");
        // By default a folder left alone for a week would forget how far the services had read.
        broker.put("offsets.retention.minutes", Integer.toString(Integer.MAX_VALUE));

        // As retireLastRun explains, a running broker must never be fenced: not when it is slow, and not as it stops.
        broker.put("broker.session.timeout.ms", Integer.toString(Integer.MAX_VALUE));
        broker.put("controlled.shutdown.enable", "false");
        broker.put("broker.heartbeat.interval.ms", "250");
        // After a kill, readers wait for open transactions.
        broker.put("transaction.abort.timed.out.transaction.cleanup.interval.ms", "1000");
        broker.put("group.initial.rebalance.delay.ms", "0");
        broker.put("group.coordinator.append.linger.ms", "0");
        broker.put("controller.quorum.append.linger.ms", "0");
        broker.put("add.partitions.to.txn.retry.backoff.ms", "2");

        // Sized for one process. A start reads the two internal logs, of which only closed segments are compacted.
        broker.put("log.cleaner.dedupe.buffer.size", Integer.toString(8 << 20));
        broker.put("log.index.size.max.bytes", Integer.toString(1 << 20));
        broker.put("offsets.topic.segment.bytes", Integer.toString(4 << 20));
        broker.put("transaction.state.log.segment.bytes", Integer.toString(4 << 20));
        broker.put("metadata.max.idle.interval.ms", "0");
        broker.put("num.network.threads", "2");
        broker.put("num.io.threads", "4");
        broker.put("background.threads", "2");
        broker.put("group.coordinator.threads", "1");
        return broker;
    }
}
