package io.regimewatch.cli.stream;

import io.regimewatch.cli.logging.Logging;
import io.regimewatch.console.ConsoleService;
import io.regimewatch.console.ConsoleSettings;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ops;
import io.regimewatch.kit.Shutdown;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The {@code console} command. */
@Command(
        name = "console",
        header = "Serve the web console against a cluster.",
        description = "Serves the pages and the JSON API from the topics alone. It publishes nothing.",
        footer = {"%nExample:", "  regimewatch console --kafka-config client.properties"})
public final class ConsoleCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private ConsoleOptions console;

    @Mixin
    private KafkaOptions kafka;

    @Override
    public void run() {
        ConsoleSettings settings = console.settings();
        KafkaSettings cluster = kafka.cluster();
        try (Shutdown shutdown = Shutdown.install()) {
            Ops ops = shutdown.open(Ops::new);
            ConsoleService service = shutdown.open(() -> ConsoleService.start(settings, cluster, ops));
            Logging.announce(command.commandLine().getErr(), "Console: " + service.address());
            shutdown.await();
        }
    }
}
