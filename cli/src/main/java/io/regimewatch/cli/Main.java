package io.regimewatch.cli;

import io.regimewatch.cli.logging.Logging;
import io.regimewatch.presentation.TextForm;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command. An {@link IllegalArgumentException} is wrong use or input, exit 2; any other failure is exit 1. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(System::getenv, writer(System.out), writer(System.err), arguments));
    }

    /** Runs a command line and returns its exit code. */
    public static int run(
            Function<String, @Nullable String> environment, PrintWriter out, PrintWriter err, String... arguments) {
        RegimewatchCommand root = new RegimewatchCommand();
        try {
            return Subcommands.addTo(new CommandLine(root), List.of(arguments))
                    .setOut(out)
                    .setErr(err)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setExecutionStrategy(parsed -> {
                        Logging.choose(root.logFormat, root.verbose);
                        return new CommandLine.RunLast().execute(parsed);
                    })
                    .setDefaultValueProvider(new EnvironmentDefaults(environment))
                    .setParameterExceptionHandler((wrong, given) -> wrongUse(wrong, err))
                    .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, root.verbose, err))
                    .execute(arguments);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int wrongUse(ParameterException wrong, PrintWriter err) {
        if ("Missing required subcommand".equals(wrong.getMessage())) {
            wrong.getCommandLine().usage(err);
            return ExitCode.USAGE;
        }
        err.println("regimewatch: " + wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, err);
        err.println("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static int failed(Exception failure, boolean verbose, PrintWriter err) {
        // A message may quote a file, whose text must not steer the terminal.
        Logging.failure(
                err,
                Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                        .lines()
                        .map(TextForm::harmless)
                        .collect(Collectors.joining("\n")));
        if (verbose) {
            failure.printStackTrace(err);
        }
        return failure instanceof IllegalArgumentException ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
