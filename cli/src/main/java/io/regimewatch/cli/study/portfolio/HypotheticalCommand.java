package io.regimewatch.cli.study.portfolio;

import picocli.CommandLine.Command;

/** The {@code hypothetical} command. */
@Command(name = "hypothetical", description = "hypothetical")
public final class HypotheticalCommand {}
