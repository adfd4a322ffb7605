package io.regimewatch.cli.terminal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The running command as it could be typed again. */
final class CommandEcho {
    private CommandEcho() {}

    static String of(CommandSpec command) {
        ParseResult parsed = command.root().commandLine().getParseResult();
        List<String> words = parsed == null ? List.of() : parsed.originalArgs();
        return Stream.concat(Stream.of(command.root().name()), words.stream().map(CommandEcho::quoted))
                .collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
