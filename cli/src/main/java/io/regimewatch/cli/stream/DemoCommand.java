package io.regimewatch.cli.stream;

import picocli.CommandLine.Command;

/** The {@code demo} command. */
@Command(name = "demo", description = "Run everything on a synthetic market.")
public final class DemoCommand {}
