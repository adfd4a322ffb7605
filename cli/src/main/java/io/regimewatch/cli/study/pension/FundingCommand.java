package io.regimewatch.cli.study.pension;

import picocli.CommandLine.Command;

/** The {@code funding} command. */
@Command(name = "funding", description = "funding")
public final class FundingCommand {}
