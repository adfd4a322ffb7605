package io.regimewatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentedCommandsTest {
    private static final Set<String> OF_OTHER_PROGRAMS = Set.of("--volumes");

    @Test
    void theReferenceSaysWhatTheCommandsSay() throws IOException {
        Path page = Checkout.file("docs/commands.md");
        if (Boolean.getBoolean("writeDocs")) {
            Files.writeString(page, CommandReference.markdown());
        }
        assertThat(Files.readString(page))
                .as("docs/commands.md, which this test writes when it is given -DwriteDocs")
                .isEqualTo(CommandReference.markdown());
    }

    @Test
    void everyCommandHasAnExample() {
        assertThat(CommandReference.leaves(CommandReference.everyCommand()))
                .allSatisfy(command -> assertThat(
                                String.join(" ", command.usageMessage().footer()))
                        .contains(command.qualifiedName()));
    }

    @Test
    void everyCommandLineInTheManualIsUnderstood() throws IOException {
        List<String> lines =
                found("(?m)^(?:\\S*/)?regimewatch ((?:\"[^\"]*\"|[^#|>\\n])*)", manual().replace("\\\n", " "));
        assertThat(lines)
                .hasSizeGreaterThan(60)
                .allSatisfy(line -> CommandReference.everyCommand()
                        .parseArgs(Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+")
                                .matcher(line)
                                .results()
                                .map(word -> word.group().replaceAll("[\"']", ""))
                                .toArray(String[]::new)));
    }

    @Test
    void everyFlagThatTheManualNamesExists() throws IOException {
        Set<String> flags = new HashSet<>(OF_OTHER_PROGRAMS);
        CommandReference.leaves(CommandReference.everyCommand())
                .forEach(command -> flags.addAll(command.optionsMap().keySet()));
        assertThat(found("[` ](--[a-z][a-z-]*)", manual().replaceAll("(?s)```.*?```", "")))
                .isNotEmpty()
                .isSubsetOf(flags);
    }

    @Test
    void bashCompletesCommandsAndFlags(@TempDir Path folder) throws IOException, InterruptedException {
        Path script = Files.writeString(
                folder.resolve("completion"), Invocation.of("completion").result());
        Process bash = new ProcessBuilder("bash", "-c", """
            source "$0"
            try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_regimewatch; echo "${COMPREPLY[@]}"; }
            try regimewatch back
            try regimewatch study risk --hold
            """, script.toString()).start();
        assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                .containsExactly("backtest", "--holdings");
        assertThat(bash.waitFor()).isZero();
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
    }

    private static String manual() throws IOException {
        StringBuilder text = new StringBuilder(Files.readString(Checkout.file("README.md")))
                .append(Files.readString(Checkout.file("CONTRIBUTING.md")));
        try (DirectoryStream<Path> pages = Files.newDirectoryStream(Checkout.file("docs"), "*.md")) {
            for (Path page : pages) {
                text.append(Files.readString(page));
            }
        }
        return text.toString();
    }
}
