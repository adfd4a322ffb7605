package io.regimewatch.cli.analysis;

import picocli.CommandLine.Command;

/** The {@code prices} command. */
@Command(name = "prices", description = "Show what the reader understood.")
public final class PricesCommand {}
