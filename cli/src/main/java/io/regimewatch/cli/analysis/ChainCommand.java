package io.regimewatch.cli.analysis;

import picocli.CommandLine.Command;

/** The {@code chain} command. */
@Command(name = "chain", description = "Analyse a transition matrix.")
public final class ChainCommand {}
