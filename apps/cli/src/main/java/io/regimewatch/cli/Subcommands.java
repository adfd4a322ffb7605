package io.regimewatch.cli;

import io.regimewatch.cli.analysis.BacktestCommand;
import io.regimewatch.cli.analysis.ChainCommand;
import io.regimewatch.cli.analysis.HistoryCommand;
import io.regimewatch.cli.analysis.PricesCommand;
import io.regimewatch.cli.analysis.ReplayCommand;
import io.regimewatch.cli.analysis.ReportCommand;
import io.regimewatch.cli.analysis.ScenariosCommand;
import io.regimewatch.cli.internal.check.CheckCommand;
import io.regimewatch.cli.internal.cluster.DoctorCommand;
import io.regimewatch.cli.internal.cluster.TopicsCommand;
import io.regimewatch.cli.internal.init.InitCommand;
import io.regimewatch.cli.stream.AdviceCommand;
import io.regimewatch.cli.stream.ConsoleCommand;
import io.regimewatch.cli.stream.DemoCommand;
import io.regimewatch.cli.stream.LoadCommand;
import io.regimewatch.cli.stream.MonitorCommand;
import io.regimewatch.cli.stream.NotifyCommand;
import io.regimewatch.cli.stream.RunCommand;
import io.regimewatch.cli.stream.SimulatorCommand;
import io.regimewatch.cli.stream.StateCommand;
import io.regimewatch.cli.stream.StatusCommand;
import io.regimewatch.cli.study.StudyCommand;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Adds the commands to the command line. Reading every command's options would take most of the time of a short run,
 * so a command that the arguments do not name is added with its name and summary alone.
 */
final class Subcommands {
    private static final List<Class<?>> COMMANDS = List.of(
            DemoCommand.class,
            InitCommand.class,
            RunCommand.class,
            LoadCommand.class,
            StatusCommand.class,
            AdviceCommand.class,
            StateCommand.class,
            MonitorCommand.class,
            SimulatorCommand.class,
            ConsoleCommand.class,
            NotifyCommand.class,
            TopicsCommand.class,
            DoctorCommand.class,
            PricesCommand.class,
            CheckCommand.class,
            ReplayCommand.class,
            ScenariosCommand.class,
            ChainCommand.class,
            BacktestCommand.class,
            HistoryCommand.class,
            ReportCommand.class,
            StudyCommand.class,
            CompletionCommand.class);

    private Subcommands() {}

    static CommandLine addTo(CommandLine root, List<String> arguments) {
        boolean all = arguments.contains(CompletionCommand.NAME);
        for (Class<?> type : COMMANDS) {
            Command declared = type.getAnnotation(Command.class);
            if (all || arguments.contains(declared.name())) {
                root.addSubcommand(type);
            } else {
                CommandSpec summary = CommandSpec.create().name(declared.name());
                summary.usageMessage().header(declared.header()).description(declared.description());
                root.addSubcommand(summary);
            }
        }
        if (all || arguments.contains("study")) {
            hideRegimeFlags(root.getSubcommands().get("study"));
        }
        // Set last, or the commands would inherit it.
        root.getCommandSpec()
                .usageMessage()
                .footer("%nStart with 'regimewatch demo'. 'regimewatch COMMAND --help' explains a command."
                        + "%nEvery flag has a variable: --data-dir is REGIMEWATCH_DATA_DIR.");
        return root;
    }

    /** The flags that concern regimes alone do nothing in {@code study tails}. Old scripts may still pass them. */
    private static void hideRegimeFlags(@Nullable CommandLine study) {
        CommandSpec tails = Objects.requireNonNull(
                        Objects.requireNonNull(study).getSubcommands().get("tails"))
                .getCommandSpec();
        for (String name : List.of("--market", "--preset")) {
            OptionSpec option = tails.findOption(name);
            tails.remove(option).addOption(option.toBuilder().hidden(true).build());
        }
    }
}
