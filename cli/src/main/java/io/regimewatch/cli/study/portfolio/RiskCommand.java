package io.regimewatch.cli.study.portfolio;

import picocli.CommandLine.Command;

/** The {@code risk} command. */
@Command(name = "risk", description = "risk")
public final class RiskCommand {}
