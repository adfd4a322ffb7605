package io.regimewatch.cli.study.portfolio;

import picocli.CommandLine.Command;

/** The {@code historical} command. */
@Command(name = "historical", description = "historical")
public final class HistoricalCommand {}
