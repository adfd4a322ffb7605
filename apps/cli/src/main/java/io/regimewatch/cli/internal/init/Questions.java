package io.regimewatch.cli.internal.init;

import io.regimewatch.cli.terminal.Output;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.TextForm;
import java.io.Console;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks a person at a terminal, and otherwise takes each proposal. */
final class Questions {
    private final @Nullable Supplier<@Nullable String> answers;
    private final PrintWriter prompts;

    /** With null for the answers, nothing is asked. An answer of null is the end of the input. */
    Questions(@Nullable Supplier<@Nullable String> answers, PrintWriter prompts) {
        this.answers = answers;
        this.prompts = prompts;
    }

    @SuppressWarnings(
            "SystemConsoleNull") // Where a JDK has a console without a terminal, the input ends and the proposals
    // stand.
    static Questions onTerminal(boolean wanted, Output output) {
        Console console = wanted ? System.console() : null;
        return new Questions(console == null ? null : console::readLine, output.err());
    }

    boolean asks() {
        return answers != null;
    }

    /** Asks until a function takes the answer, and gives what it makes of it. An empty answer takes the proposal. */
    String ask(String question, String proposal, UnaryOperator<String> checked) {
        return ask(question, proposal, proposal, checked);
    }

    List<String> askList(String question, List<String> proposal, UnaryOperator<String> checked) {
        return ask(
                question,
                String.join(", ", proposal),
                proposal,
                answer -> Stream.of(answer.split(",", -1))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .map(checked)
                        .toList());
    }

    private <T> T ask(String question, String shown, T proposal, Function<String, T> checked) {
        while (answers != null) {
            prompts.print(question + " [" + TextForm.harmless(shown) + "]: ");
            prompts.flush();
            String answer = answers.get();
            if (answer == null || answer.isBlank()) {
                break;
            }
            try {
                return checked.apply(answer.strip());
            } catch (InputException | UnreadableFileException wrong) {
                prompts.println(TextForm.harmless(String.valueOf(wrong.getMessage())));
            }
        }
        return proposal;
    }
}
