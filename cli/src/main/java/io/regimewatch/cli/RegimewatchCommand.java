package io.regimewatch.cli;

import io.regimewatch.cli.analysis.BacktestCommand;
import io.regimewatch.cli.analysis.ChainCommand;
import io.regimewatch.cli.analysis.HistoryCommand;
import io.regimewatch.cli.analysis.PricesCommand;
import io.regimewatch.cli.analysis.ReplayCommand;
import io.regimewatch.cli.analysis.ReportCommand;
import io.regimewatch.cli.analysis.ScenariosCommand;
import io.regimewatch.cli.logging.Logging;
import io.regimewatch.cli.stream.ConsoleCommand;
import io.regimewatch.cli.stream.DemoCommand;
import io.regimewatch.cli.stream.LoadCommand;
import io.regimewatch.cli.stream.MonitorCommand;
import io.regimewatch.cli.stream.RunCommand;
import io.regimewatch.cli.stream.SimulatorCommand;
import io.regimewatch.cli.stream.StatusCommand;
import io.regimewatch.cli.study.StudyCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root of the command line, and the options that every command has. */
@Command(
        name = "regimewatch",
        description = "A streaming market-regime monitor for pension funds.",
        synopsisSubcommandLabel = "COMMAND",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpAutoWidth = true,
        subcommands = {
            DemoCommand.class,
            RunCommand.class,
            LoadCommand.class,
            StatusCommand.class,
            MonitorCommand.class,
            SimulatorCommand.class,
            ConsoleCommand.class,
            PricesCommand.class,
            ReplayCommand.class,
            ScenariosCommand.class,
            ChainCommand.class,
            BacktestCommand.class,
            HistoryCommand.class,
            ReportCommand.class,
            StudyCommand.class
        })
final class RegimewatchCommand {
    @Option(
            names = "--verbose",
            scope = ScopeType.INHERIT,
            description = "Log more, and show the stack trace of a failure.")
    boolean verbose;

    @Option(
            names = "--log-format",
            paramLabel = "FORMAT",
            scope = ScopeType.INHERIT,
            description = "Write log lines as text (the default) or json.")
    Logging.Format logFormat = Logging.Format.TEXT;
}
