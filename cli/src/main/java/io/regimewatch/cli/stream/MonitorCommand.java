package io.regimewatch.cli.stream;

import picocli.CommandLine.Command;

/** The {@code monitor} command. */
@Command(name = "monitor", description = "Run the monitor against a cluster.")
public final class MonitorCommand {}
