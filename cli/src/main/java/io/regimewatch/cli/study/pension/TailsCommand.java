package io.regimewatch.cli.study.pension;

import picocli.CommandLine.Command;

/** The {@code tails} command. */
@Command(name = "tails", description = "tails")
public final class TailsCommand {}
