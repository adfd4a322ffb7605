package io.regimewatch.cli.stream;

import io.regimewatch.cli.logging.Logging;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ops;
import io.regimewatch.kit.OpsServer;
import io.regimewatch.kit.Service;
import io.regimewatch.kit.Shutdown;
import io.regimewatch.kit.StreamsSettings;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a Kafka Streams service that runs alone. */
final class ServiceOptions {
    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            defaultValue = "127.0.0.1",
            description = "The address on which to serve metrics and health (default: ${DEFAULT-VALUE}).")
    private String host;

    @Option(
            names = "--state-dir",
            paramLabel = "DIR",
            defaultValue = "regimewatch-state",
            description = "The folder for this instance's copy of the state, which is rebuilt from Kafka if it is lost"
                    + " (default: ${DEFAULT-VALUE}).")
    private Path stateDir;

    @Option(
            names = "--instance-id",
            paramLabel = "NAME",
            description = "A name of this instance alone that survives restarts, so that it resumes at once"
                    + " (default: one kept in the state folder).")
    private @Nullable String instanceId;

    @Option(
            names = "--threads",
            paramLabel = "N",
            defaultValue = "1",
            description = "Stream threads (default: ${DEFAULT-VALUE}).")
    private int threads;

    /** Runs a service, with its metrics and health checks on a port, until it is stopped. */
    void serve(
            String name,
            int port,
            KafkaSettings kafka,
            BiFunction<StreamsSettings, Ops, Service> start,
            PrintWriter err) {
        StreamsSettings settings = new StreamsSettings(kafka, stateDir, instanceId, threads);
        try (Shutdown shutdown = Shutdown.install()) {
            Ops ops = shutdown.open(Ops::new);
            OpsServer server = shutdown.open(() -> OpsServer.start(ops, host, port));
            shutdown.open(() -> start.apply(settings, ops)).onFailure(shutdown::fail);
            Logging.announce(
                    err,
                    "The " + name + " has started on " + kafka + "; metrics are at http://" + host + ":" + server.port()
                            + "/metrics");
            shutdown.await();
        }
    }
}
