package io.regimewatch.cli.analysis;

import picocli.CommandLine.Command;

/** The {@code history} command. */
@Command(name = "history", description = "Look back on a market, in hindsight.")
public final class HistoryCommand {}
