package io.regimewatch.cli.study.portfolio;

import picocli.CommandLine.Command;

/** The {@code reverse} command. */
@Command(name = "reverse", description = "reverse")
public final class ReverseCommand {}
