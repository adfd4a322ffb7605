package io.regimewatch.cli.study.pension;

import picocli.CommandLine.Command;

/** The {@code selection} command. */
@Command(name = "selection", description = "selection")
public final class SelectionCommand {}
