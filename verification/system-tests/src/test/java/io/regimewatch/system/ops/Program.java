package io.regimewatch.system.ops;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.cli.Checkout;
import io.regimewatch.system.Programs;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/** A program on the PATH. A test that asks for one that is absent is skipped. */
record Program(Path file) {
    /** How a run ended, with standard output and standard error together. */
    record Ending(int exit, String output) {
        String success() {
            assertThat(exit).as(output).isZero();
            return output;
        }
    }

    static Program named(String name) {
        try {
            return new Program(Programs.find(name));
        } catch (TestAbortedException absent) {
            // Maven counts a skipped test, but does not show why.
            System.err.println(absent.getMessage());
            throw absent;
        }
    }

    /** Debian gives it a longer name. */
    static Program alertmanager() {
        try {
            return new Program(Programs.find("prometheus-alertmanager"));
        } catch (TestAbortedException absent) {
            return named("alertmanager");
        }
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
