package io.regimewatch.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = CompletionCommand.NAME,
        header = "Print a script that completes commands and flags.",
        description = "It is for bash and zsh, where regimewatch is on the PATH. Load it with: source <(regimewatch"
                + " completion)",
        footer = {"%nExample:", "  regimewatch completion"})
final class CompletionCommand implements Runnable {
    static final String NAME = "completion";

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec spec;

    @Override
    public void run() {
        spec.commandLine()
                .getOut()
                .print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
    }
}
