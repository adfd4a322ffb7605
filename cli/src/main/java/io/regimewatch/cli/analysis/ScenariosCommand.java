package io.regimewatch.cli.analysis;

import picocli.CommandLine.Command;

/** The {@code scenarios} command. */
@Command(name = "scenarios", description = "Simulate strategies A, B and C.")
public final class ScenariosCommand {}
