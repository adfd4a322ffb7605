package io.regimewatch.cli.analysis;

import picocli.CommandLine.Command;

/** The {@code replay} command. */
@Command(name = "replay", description = "Run the monitor with no broker.")
public final class ReplayCommand {}
