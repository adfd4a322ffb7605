package io.regimewatch.cli.analysis;

import picocli.CommandLine.Command;

/** The {@code backtest} command. */
@Command(name = "backtest", description = "Walk the strategies through real history.")
public final class BacktestCommand {}
