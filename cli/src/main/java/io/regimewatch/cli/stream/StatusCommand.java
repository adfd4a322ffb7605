package io.regimewatch.cli.stream;

import picocli.CommandLine.Command;

/** The {@code status} command. */
@Command(name = "status", description = "Show each market's regime, k and recommendations.")
public final class StatusCommand {}
