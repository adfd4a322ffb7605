package io.regimewatch.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.regimewatch.cli.Invocation;
import io.regimewatch.cli.Main;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The command in a process of its own, as a user starts it. */
public final class Product implements AutoCloseable {
    public static final Duration PATIENCE = Duration.ofSeconds(120);

    private final Process process;
    private final Path out;
    private final Path err;

    public Product(Path folder, Object... arguments) {
        this(folder, Main.class, arguments);
    }

    public Product(Path folder, Class<?> main, Object... arguments) {
        this(
                folder,
                List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        main.getName()),
                arguments);
    }

    public Product(Path folder, List<String> program, Object... arguments) {
        try {
            out = Files.createTempFile(folder, "out", ".txt");
            err = Files.createTempFile(folder, "err", ".txt");
            List<String> command = new ArrayList<>(program);
            Stream.of(arguments).map(String::valueOf).forEach(command::add);
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits for a message, and gives the rest of its line. */
    public String awaitMessage(String start) {
        await().atMost(PATIENCE).until(() -> err().contains(start) || !process.isAlive());
        assertThat(err()).contains(start);
        return err().substring(err().indexOf(start) + start.length())
                .lines()
                .findFirst()
                .orElse("")
                .strip();
    }

    public Invocation awaitExit() {
        await().atMost(PATIENCE).until(() -> !process.isAlive());
        return new Invocation(process.exitValue(), text(out), err());
    }

    /** Asks it to stop, which takes the same course as Ctrl-C. */
    public Invocation stop() {
        process.destroy();
        return awaitExit();
    }

    public boolean alive() {
        return process.isAlive();
    }

    public String err() {
        return text(err);
    }

    /** Kills it, as {@code kill -9} does. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private static String text(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
