package io.regimewatch.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Main;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TutorialIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(text|sh|sh background|sh repeat)\n(.*?)^```");

    private final Map<String, String> ports = new HashMap<>();
    private final List<Process> running = new ArrayList<>();

    /** Each command's output, and how much of it was there when the latest command began. */
    private final Map<Path, Integer> outputs = new LinkedHashMap<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"manager,bash", "ops,kcat curl prometheus prometheus-alertmanager amtool", "developer,kcat"})
    void theCommandsPrintWhatTheTutorialShows(String reader, String programs) throws Exception {
        Stream.of(programs.split(" ")).forEach(Programs::find);
        if (reader.equals("developer")) {
            Checkout.skipUnless(
                    start("/usr/bin/python3 -c 'import confluent_kafka'").waitFor() == 0,
                    "python3-confluent-kafka is absent");
        }
        layOutACheckout();
        List<MatchResult> blocks = BLOCK.matcher(
                        onFreePorts(Files.readString(Checkout.file("docs/tutorial-" + reader + ".md"))))
                .results()
                .toList();
        assertThat(blocks).hasSizeGreaterThan(8);
        for (int i = 0; i < blocks.size(); i++) {
            String body = blocks.get(i).group(2);
            switch (blocks.get(i).group(1)) {
                case "text" -> awaitOutput(body, blocks.get(i - 1));
                case "sh" ->
                    assertThat(start(body).onExit().get(2, TimeUnit.MINUTES).exitValue())
                            .as(body + printed())
                            .isZero();
                case "sh background" -> start(body);
                default -> {}
            }
        }
    }

    @AfterEach
    void stop() {
        for (Process process : running) {
            List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                    .toList();
            all.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
    }

    /** White space is free, and "…" stands for any text. */
    private void awaitOutput(String shown, MatchResult before) {
        Pattern expected = Pattern.compile(Stream.of(shown.split("…"))
                .map(part -> Pattern.quote(squeezed(part)))
                .collect(Collectors.joining(".*")));
        await().atMost(Product.PATIENCE).pollInterval(Duration.ofMillis(250)).untilAsserted(() -> {
            if (before.group(1).equals("sh repeat")) {
                start(before.group(2)).waitFor();
            }
            assertThat(squeezed(printed())).containsPattern(expected);
        });
    }

    private Process start(String script) throws IOException {
        outputs.replaceAll((earlier, seen) -> (int) earlier.toFile().length());
        Path output = Files.createTempFile(folder, "output", ".txt");
        outputs.put(output, 0);
        ProcessBuilder shell = new ProcessBuilder("bash", "-e", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        shell.environment()
                .merge(
                        "PATH",
                        Path.of(System.getProperty("java.home"), "bin").toString(),
                        (path, java) -> java + ":" + path);
        running.add(shell.start());
        return running.get(running.size() - 1);
    }

    /** What has been printed since the latest command began, by it or by one in the background. */
    private String printed() throws IOException {
        StringBuilder all = new StringBuilder();
        for (Map.Entry<Path, Integer> output : outputs.entrySet()) {
            byte[] bytes = Files.readAllBytes(output.getKey());
            all.append(new String(bytes, output.getValue(), bytes.length - output.getValue(), StandardCharsets.UTF_8));
        }
        return all.toString();
    }

    /** The launcher runs the classes under test. Ports are free ones, and Prometheus looks every second. */
    private void layOutACheckout() throws IOException {
        for (String usual : List.of("8080", "9090", "9092", "9093")) {
            try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                ports.put(usual, Integer.toString(free.getLocalPort()));
            }
        }
        Files.createSymbolicLink(folder.resolve("examples"), Checkout.file("examples"));
        write("apps/cli/target/quick/class-path", System.getProperty("java.class.path"));
        for (String file :
                List.of("prometheus/one-process.yml", "prometheus/rules.yml", "alertmanager/alertmanager.yml")) {
            write(
                    "deploy/" + file,
                    onFreePorts(Files.readString(Checkout.file("deploy/" + file)))
                            .replace("interval: 15s", "interval: 1s"));
        }
        write("regimewatch", """
            #!/bin/sh
            export REGIMEWATCH_PORT=%s REGIMEWATCH_KAFKA_PORT=%2$s
            [ "$1" = run ] || export REGIMEWATCH_BOOTSTRAP_SERVERS=127.0.0.1:%2$s
            exec java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp "$(cat apps/cli/target/quick/class-path)" %3$s "$@"
            """.formatted(ports.get("8080"), ports.get("9092"), Main.class.getName()));
        assertThat(folder.resolve("regimewatch").toFile().setExecutable(true)).isTrue();
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private String onFreePorts(String text) {
        return Pattern.compile("(?<=127\\.0\\.0\\.1:)\\d+").matcher(text).replaceAll(port -> ports.get(port.group()));
    }

    private static String squeezed(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }
}
