package io.regimewatch.cli.stream;

import io.regimewatch.cli.internal.cluster.ClusterOptions;
import io.regimewatch.simulator.SimulatorService;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code simulator} command. */
@Command(
        name = "simulator",
        header = "Run the simulator against a cluster.",
        description = "Reads market days and scenario requests, and publishes results and recommendations. Instances"
                + " share the partitions.",
        footer = {"%nExample:", "  regimewatch simulator --kafka-config client.properties --instance-id simulator-0"})
public final class SimulatorCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            defaultValue = "8082",
            description = "The port of the metrics and health checks (default: ${DEFAULT-VALUE}).")
    private int port;

    @Mixin
    private ServiceOptions service;

    @Mixin
    private ClusterOptions kafka;

    @Override
    public void run() {
        service.serve(
                SimulatorService.NAME,
                port,
                kafka.cluster(),
                SimulatorService::start,
                command.commandLine().getErr());
    }
}
