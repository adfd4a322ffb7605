package io.regimewatch.cli.stream;

import picocli.CommandLine.Command;

/** The {@code run} command. */
@Command(name = "run", description = "Run everything on your prices.")
public final class RunCommand {}
