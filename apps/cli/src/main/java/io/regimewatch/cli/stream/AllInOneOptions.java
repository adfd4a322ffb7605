package io.regimewatch.cli.stream;

import io.regimewatch.cli.broker.DataFolder;
import io.regimewatch.cli.broker.EmbeddedBroker;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.console.ConsoleSettings;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Shutdown;
import io.regimewatch.kit.StreamsSettings;
import io.regimewatch.notifier.internal.NotifierService;
import io.regimewatch.notifier.internal.Receiver;
import io.regimewatch.notifier.internal.ReceiverSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a process that holds every service. */
final class AllInOneOptions {
    private static final int USUAL_PORT = 9092;

    @Option(
            names = "--exit-when-done",
            description =
                    "Print the status and the recommendations, and stop. No fixed port is taken unless one is given.")
    private boolean exitWhenDone;

    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            description = "The embedded broker's port on 127.0.0.1 (default: " + USUAL_PORT + "; 0 takes a free one).")
    private @Nullable Integer kafkaPort;

    @Mixin
    private ConsoleOptions console;

    @Mixin
    private KafkaOptions kafka;

    @Mixin
    private NotifyOptions notifying;

    boolean exitWhenDone() {
        return exitWhenDone;
    }

    /** Starts the broker, unless a cluster is named, and the services. */
    AllInOne start(Path dataDir, List<ReceiverSettings> listed, Shutdown shutdown, Output output) {
        List<Receiver> receivers = notifying.receivers(listed, output);
        boolean embedded = !kafka.namesCluster();
        // A mistake in these options should be told before the broker's slow start.
        KafkaSettings named = kafka.cluster();
        DataFolder folder = shutdown.open(() -> DataFolder.open(dataDir));
        ConsoleSettings page = exitWhenDone && !console.portGiven() ? null : console.settings();
        StreamsSettings streams;
        if (embedded) {
            output.message("Starting Kafka, with its data in " + folder.root() + ".");
            int port = Objects.requireNonNullElse(kafkaPort, exitWhenDone ? 0 : USUAL_PORT);
            EmbeddedBroker broker = shutdown.open(() -> EmbeddedBroker.start(folder.kafka(), port));
            streams = folder.streams(kafka.embedded(broker.bootstrapServers()));
        } else {
            streams = StreamsSettings.of(named, folder.state());
        }
        return AllInOne.start(
                streams,
                page,
                (address, ops) -> receivers.isEmpty()
                        ? Optional.empty()
                        : Optional.of(notifying.start(
                                streams.kafka(),
                                folder.root().resolve(NotifierService.NAME),
                                receivers,
                                address,
                                ops,
                                shutdown)),
                shutdown,
                output);
    }
}
