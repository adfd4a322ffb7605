package io.regimewatch.cli.study.portfolio;

import picocli.CommandLine.Command;

/** The {@code coherent} command. */
@Command(name = "coherent", description = "coherent")
public final class CoherentCommand {}
