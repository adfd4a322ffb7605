package io.regimewatch.cli.stream;

import io.regimewatch.cli.internal.market.LocalMarket;
import io.regimewatch.cli.internal.market.Variables;
import io.regimewatch.cli.logging.Logging;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ops;
import io.regimewatch.kit.OpsServer;
import io.regimewatch.kit.Shutdown;
import io.regimewatch.model.InputException;
import io.regimewatch.notifier.internal.Channel;
import io.regimewatch.notifier.internal.Message;
import io.regimewatch.notifier.internal.NotifierService;
import io.regimewatch.notifier.internal.Receiver;
import io.regimewatch.presentation.Table;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code notify} command. */
@Command(
        name = "notify",
        header = "Run the notifier against a cluster, or test its receivers.",
        description =
                "Reads the topics, and tells of regime changes, confirmed crises, extreme intensity, changed advice,"
                        + " and late or doubtful prices. Run one instance.",
        footer = {"%nExample:", "  regimewatch notify --test --notify http://127.0.0.1:8099/news"})
public final class NotifyCommand implements Callable<Integer> {
    @Option(
            names = "--test",
            description = "Send each receiver one test message, say how it went, and stop. It needs no broker.")
    private boolean test;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "A market's file, or a folder of them, whose receivers hear of that market.")
    private @Nullable Path config;

    @Mixin
    private NotifyOptions notifying;

    @Option(
            names = "--state-dir",
            paramLabel = "DIR",
            defaultValue = "regimewatch-state",
            description = "The folder that keeps what has been told and what waits. It cannot be rebuilt (default:"
                    + " ${DEFAULT-VALUE}).")
    private Path stateDir;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            defaultValue = "127.0.0.1",
            description = "The address on which to serve metrics and health (default: ${DEFAULT-VALUE}).")
    private String host;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            defaultValue = "8083",
            description = "The port of the metrics and health checks (default: ${DEFAULT-VALUE}).")
    private int port;

    @Mixin
    private KafkaOptions kafka;

    @Mixin
    private Output output;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() throws InterruptedException {
        List<Receiver> receivers = notifying.receivers(
                Stream.ofNullable(config)
                        .flatMap(place -> LocalMarket.in(place).stream())
                        .flatMap(file -> LocalMarket.read(file).receivers(null, Variables.of(command)).stream())
                        .toList(),
                output);
        if (receivers.isEmpty()) {
            throw new InputException(
                    "there is nobody to notify: give --notify URL, or --config with a file that has notify");
        }
        if (test) {
            return test(receivers);
        }
        KafkaSettings settings = kafka.cluster();
        try (Shutdown shutdown = Shutdown.install()) {
            Ops ops = shutdown.open(Ops::new);
            OpsServer server = shutdown.open(() -> OpsServer.start(ops, host, port));
            notifying.start(
                    settings,
                    stateDir.resolve(settings.applicationId(NotifierService.NAME)),
                    receivers,
                    null,
                    ops,
                    shutdown);
            Logging.announce(
                    output.err(),
                    "The notifier has started on " + settings + "; metrics are at http://" + host + ":" + server.port()
                            + "/metrics");
            shutdown.await();
        }
        return 0;
    }

    private int test(List<Receiver> receivers) throws InterruptedException {
        Message message = Message.test(Instant.now(), notifying.link(null));
        Map<String, Optional<Channel.Failure>> failures = new LinkedHashMap<>();
        for (Receiver receiver : receivers) {
            failures.put(receiver.name(), receiver.channel().send(message));
        }
        output.print(Table.of("receivers", "The test message", List.copyOf(failures.entrySet()))
                .text("receiver", "Receiver", Map.Entry::getKey)
                .flag("delivered", "Delivered", one -> one.getValue().isEmpty())
                .text(
                        "problem",
                        "Problem",
                        one -> one.getValue().map(Channel.Failure::reason).orElse(null))
                .missingAs("none")
                .build());
        return failures.values().stream().allMatch(Optional::isEmpty) ? 0 : 1;
    }
}
