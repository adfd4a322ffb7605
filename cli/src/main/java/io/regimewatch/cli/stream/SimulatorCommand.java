package io.regimewatch.cli.stream;

import picocli.CommandLine.Command;

/** The {@code simulator} command. */
@Command(name = "simulator", description = "Run the simulator against a cluster.")
public final class SimulatorCommand {}
