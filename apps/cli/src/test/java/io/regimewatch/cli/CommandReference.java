package io.regimewatch.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The reference page of the commands, as their own help gives it. */
public final class CommandReference {
    private static final int SHARED_FROM = 4;
    private static final String HEAD = """
        # Commands

        This page is generated from the commands, and `regimewatch COMMAND --help` says the same.
        [Configuration](configuration.md) explains variables, output and exit codes. In a checkout, write
        `./regimewatch` for `regimewatch`.

        """;

    private CommandReference() {}

    public static CommandLine everyCommand() {
        return Subcommands.addTo(new CommandLine(new RegimewatchCommand()), List.of(CompletionCommand.NAME))
                .setCaseInsensitiveEnumValuesAllowed(true);
    }

    static List<CommandSpec> leaves(CommandLine command) {
        return command.getSubcommands().isEmpty()
                ? List.of(command.getCommandSpec())
                : command.getSubcommands().values().stream()
                        .flatMap(each -> leaves(each).stream())
                        .toList();
    }

    static String markdown() {
        List<CommandSpec> commands = leaves(everyCommand());
        Map<String, Long> uses = commands.stream()
                .flatMap(CommandReference::arguments)
                .collect(Collectors.groupingBy(CommandReference::row, LinkedHashMap::new, Collectors.counting()));
        Predicate<ArgSpec> shared = argument -> argument.isOption() && uses.get(row(argument)) >= SHARED_FROM;
        StringBuilder page = new StringBuilder(HEAD).append("| Command | Purpose |\n|---|---|\n");
        commands.forEach(command -> page.append(
                "| [`%s`](#%s) | %s |\n".formatted(name(command), name(command).replace(' ', '-'), summary(command))));
        commands.forEach(command -> page.append(section(command, shared)));
        page.append(
                "\n## Shared flags\n\nEvery command takes `--help`, `--version`, `--verbose` and `--log-format`.\n");
        return page.append(table(
                        commands.stream().flatMap(CommandReference::arguments).filter(shared)))
                .toString();
    }

    private static String section(CommandSpec command, Predicate<ArgSpec> shared) {
        List<String> footer = List.of(command.usageMessage().footer());
        String examples = footer.stream()
                .dropWhile(line -> !line.contains("Example"))
                .skip(1)
                .map(line -> line.replace("%%", "%").replaceFirst("^  ", "") + "\n")
                .collect(Collectors.joining());
        String others = arguments(command)
                .filter(shared.and(argument -> !argument.inherited()
                        && !((OptionSpec) argument).usageHelp()
                        && !((OptionSpec) argument).versionHelp()))
                .map(option -> "`" + ((OptionSpec) option).longestName() + "`")
                .collect(Collectors.joining(", "));
        return "\n## %s\n\n%s\n\n```sh\n%s```\n%s%s"
                .formatted(
                        name(command),
                        (text(command.usageMessage().header()) + " "
                                        + text(command.usageMessage().description()))
                                .strip(),
                        examples,
                        table(arguments(command).filter(shared.negate())),
                        others.isEmpty()
                                ? ""
                                : "\nIt also takes these [shared flags](#shared-flags): " + others + ".\n");
    }

    private static Stream<ArgSpec> arguments(CommandSpec command) {
        return Stream.<ArgSpec>concat(command.positionalParameters().stream(), command.options().stream())
                .filter(argument -> !argument.hidden());
    }

    private static String table(Stream<ArgSpec> arguments) {
        String rows = arguments.map(CommandReference::row).distinct().collect(Collectors.joining());
        return rows.isEmpty() ? "" : "\n| Argument | Meaning |\n|---|---|\n" + rows;
    }

    private static String row(ArgSpec argument) {
        String label = argument instanceof OptionSpec option
                ? option.longestName() + (option.arity().max() == 0 ? "" : " " + option.paramLabel())
                : argument.paramLabel();
        return "| `%s` | %s |\n"
                .formatted(
                        label.replace("|", "\\|"), text(argument.description()).replace("|", "\\|"));
    }

    private static String name(CommandSpec command) {
        return command.qualifiedName().substring("regimewatch ".length());
    }

    private static String text(String... lines) {
        return String.join(" ", lines)
                .replace("%%", "%")
                .replace("%n", " ")
                .replaceAll("\\s+", " ")
                .replace("<", "\\<")
                .strip();
    }

    private static String summary(CommandSpec command) {
        String header = text(command.usageMessage().header());
        return header.isEmpty() ? text(command.usageMessage().description()[0]) : header;
    }
}
