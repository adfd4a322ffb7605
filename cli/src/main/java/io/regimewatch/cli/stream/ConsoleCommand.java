package io.regimewatch.cli.stream;

import picocli.CommandLine.Command;

/** The {@code console} command. */
@Command(name = "console", description = "Serve the web console against a cluster.")
public final class ConsoleCommand {}
