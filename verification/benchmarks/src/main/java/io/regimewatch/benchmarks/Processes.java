package io.regimewatch.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs contenders in processes of their own, so that none warms another up. */
final class Processes {
    /** The launcher's collector, and the heap that a thousand markets must fit. */
    static final List<String> JVM_OPTIONS = List.of("-Xmx1g", "-XX:+UseSerialGC");

    private Processes() {}

    static String inCheckout(String path) {
        return Path.of(System.getProperty("regimewatch.root")).resolve(path).toString();
    }

    static byte[] output(List<String> command) throws IOException, InterruptedException {
        Path errors = Files.createTempFile("benchmark", ".log");
        try {
            Process process =
                    new ProcessBuilder(command).redirectError(errors.toFile()).start();
            byte[] output = process.getInputStream().readAllBytes();
            if (process.waitFor() != 0) {
                throw new IllegalStateException(command.get(0) + " failed:\n" + Files.readString(errors));
            }
            return output;
        } finally {
            Files.delete(errors);
        }
    }

    /** The seconds until a command prints its first byte. It then runs to its end. */
    static double untilOutput(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        boolean printed = process.getInputStream().read() >= 0;
        double seconds = (System.nanoTime() - start) / 1e9;
        process.getInputStream().readAllBytes();
        if (process.waitFor() != 0 || !printed) {
            throw new IllegalStateException(String.join(" ", command) + " failed");
        }
        return seconds;
    }

    /** The figures of one {@link Trial}. */
    static double[] trial(Trial.Kind kind, int markets) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(JVM_OPTIONS);
        command.addAll(List.of(
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                Trial.class.getName(),
                kind.name(),
                Integer.toString(markets)));
        return new String(output(command), StandardCharsets.UTF_8)
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
