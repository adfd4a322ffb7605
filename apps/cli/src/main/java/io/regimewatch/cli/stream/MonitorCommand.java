package io.regimewatch.cli.stream;

import io.regimewatch.cli.internal.cluster.ClusterOptions;
import io.regimewatch.monitor.MonitorService;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code monitor} command. */
@Command(
        name = "monitor",
        header = "Run the monitor against a cluster.",
        description = "Reads prices and market definitions, and publishes regimes, the stress level and scenario"
                + " requests. Instances share the partitions.",
        footer = {"%nExample:", "  regimewatch monitor --kafka-config client.properties --instance-id monitor-0"})
public final class MonitorCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            defaultValue = "8081",
            description = "The port of the metrics and health checks (default: ${DEFAULT-VALUE}).")
    private int port;

    @Mixin
    private ServiceOptions service;

    @Mixin
    private ClusterOptions kafka;

    @Override
    public void run() {
        service.serve(
                MonitorService.NAME,
                port,
                kafka.cluster(),
                MonitorService::start,
                command.commandLine().getErr());
    }
}
