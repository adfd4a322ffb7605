package io.regimewatch.cli.ops;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.cli.Checkout;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** A program on the PATH. A test that asks for one that is absent is skipped. */
record Program(Path file) {
    /** How a run ended, with standard output and standard error together. */
    record Ending(int exit, String output) {
        String success() {
            assertThat(exit).as(output).isZero();
            return output;
        }
    }

    /** The first of these names that is installed. */
    static Program named(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty()) {
            String reason = "skipped: " + names[0] + " is not installed";
            System.err.println(reason);
            Assumptions.abort(reason);
        }
        return new Program(found.orElseThrow());
    }

    static Program alertmanager() {
        return named("alertmanager", "prometheus-alertmanager");
    }

    Ending run(Object... arguments) {
        return run(Checkout.file("."), "", arguments);
    }

    Ending run(Path folder, String input, Object... arguments) {
        ProcessBuilder builder =
                builder(Stream.of(arguments).map(String::valueOf).toList());
        try {
            Process process = builder.directory(folder.toFile()).start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(StandardCharsets.UTF_8));
            }
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Ending(process.waitFor(), output);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The developer's own settings of Regimewatch and Kafka do not reach the process. */
    ProcessBuilder builder(List<String> arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(file.toString()), arguments.stream()).toList());
        builder.environment().keySet().removeIf(name -> name.matches("(REGIMEWATCH|KAFKA)_.*"));
        return builder.redirectErrorStream(true);
    }
}
