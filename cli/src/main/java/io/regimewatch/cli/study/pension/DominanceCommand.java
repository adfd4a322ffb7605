package io.regimewatch.cli.study.pension;

import picocli.CommandLine.Command;

/** The {@code dominance} command. */
@Command(name = "dominance", description = "dominance")
public final class DominanceCommand {}
