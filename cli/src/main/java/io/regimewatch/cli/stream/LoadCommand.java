package io.regimewatch.cli.stream;

import picocli.CommandLine.Command;

/** The {@code load} command. */
@Command(name = "load", description = "Publish a market and its prices.")
public final class LoadCommand {}
