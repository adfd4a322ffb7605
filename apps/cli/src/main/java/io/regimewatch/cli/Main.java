package io.regimewatch.cli;

import io.regimewatch.cli.logging.Logging;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.TextForm;
import io.regimewatch.schemas.InvalidEventException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Runs one command. A user's mistake is exit 2, and trouble with Kafka, a port or a disk exit 1, each with one message.
 * Anything else is a bug: exit 1, with its trace.
 */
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

    static int failed(Exception failure, boolean verbose, PrintWriter err) {
        boolean mistake = failure instanceof InputException
                || failure instanceof InvalidEventException
                || failure instanceof UnreadableFileException;
        boolean bug = !mistake
                && !(failure instanceof UnavailableException
                        || failure instanceof KafkaException
                        || failure instanceof IOException
                        || failure instanceof UncheckedIOException);
        StringWriter text = new StringWriter();
        text.write(
                bug
                        ? "this is a bug in Regimewatch; please report it with the lines below"
                        : Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        if (bug || verbose) {
            failure.printStackTrace(new PrintWriter(text.append('\n')));
        }
        // A message may quote a file, whose text must not steer the terminal.
        Logging.failure(
                err,
                text.toString()
                        .lines()
                        .map(line -> TextForm.harmless(line.replace("\t", "    ")))
                        .collect(Collectors.joining("\n")));
        return mistake ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
