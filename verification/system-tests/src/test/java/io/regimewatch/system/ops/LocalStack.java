package io.regimewatch.system.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.regimewatch.cli.Checkout;
import io.regimewatch.cli.Main;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The containers of the Compose file as processes on this machine, each with its own command and environment. Only
 * what Docker would supply is translated: a host is loopback, a port is a free one, and a mount is a temporary folder.
 */
final class LocalStack implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Pattern ADDRESS = Pattern.compile(
            "\\b(?:0\\.0\\.0\\.0|localhost(?=:)|(?:" + String.join("|", ComposeFile.services()) + ")(?=:\\d))");
    private static final Pattern PORT = Pattern.compile("\\b(808[0-2]|909[023]|1909[23])\\b");
    private static final Program JAVA = new Program(Path.of(System.getProperty("java.home"), "bin", "java"));

    private final Path folder;
    private final Map<String, String> ports = new HashMap<>();
    private final Map<String, Process> processes = new LinkedHashMap<>();

    LocalStack(Path folder) throws IOException {
        this.folder = folder;
        Path script = Files.copy(Checkout.file("deploy/make-secrets"), folder.resolve("make-secrets"));
        Program.named("sh").run(script).success();
    }

    /** Text as a service's container would read it, with this machine's addresses and paths. */
    String local(String service, String text) {
        String local = PORT.matcher(ADDRESS.matcher(text).replaceAll("127.0.0.1"))
                .replaceAll(port -> ports.computeIfAbsent(port.group(), unused -> freePort()));
        for (String secret : ComposeFile.list(service, "secrets")) {
            String file = ComposeFile.ROOT.at("/secrets/" + secret + "/file").asText();
            local = local.replace("/run/secrets/" + secret, folder.resolve(file).toString());
        }
        for (String volume : ComposeFile.list(service, "volumes")) {
            String[] parts = volume.split(":");
            local = local.replaceAll(
                    "(?<=^|=)" + Pattern.quote(parts[1]),
                    Matcher.quoteReplacement(mount(parts[0]).toString()));
        }
        return local;
    }

    /** Puts a file of {@code deploy/} where its service's mount is, after an edit. */
    void configure(String service, String file, UnaryOperator<String> edit) throws IOException {
        String text = Trees.text(Checkout.file("deploy/" + service + "/" + file));
        Path target = Files.createDirectories(mount("./" + service)).resolve(file);
        Files.writeString(target, edit.apply(local(service, text)));
    }

    /** The image's entry point hands the environment to this class of Kafka's, which also formats the storage. */
    void startKafka() throws IOException, InterruptedException {
        Path defaults = Files.createDirectories(folder.resolve("kafka-defaults"));
        Files.writeString(defaults.resolve("log4j2.yaml"), "");
        Files.writeString(defaults.resolve("tools-log4j2.yaml"), "");
        Path config = Files.createDirectories(folder.resolve("kafka-config"));
        Process setup = start(
                "kafka",
                JAVA,
                java(
                        "kafka.docker.KafkaDockerWrapper",
                        "setup",
                        "--default-configs-dir",
                        defaults.toString(),
                        "--mounted-configs-dir",
                        defaults.toString(),
                        "--final-configs-dir",
                        config.toString()));
        assertThat(setup.waitFor()).as(log("kafka")).isZero();
        start(
                "kafka",
                JAVA,
                java("kafka.Kafka", config.resolve("server.properties").toString()));
        int port = Integer.parseInt(local("kafka", "9092"));
        await().atMost(PATIENCE).ignoreExceptionsInstanceOf(IOException.class).until(() -> {
            requireAlive("kafka");
            try (Socket socket = new Socket("127.0.0.1", port)) {
                return socket.isConnected();
            }
        });
    }

    void startService(String service) throws IOException {
        start(service, JAVA, java(Main.class.getName()));
    }

    void start(String service, Program program) throws IOException {
        start(service, program, List.of());
    }

    /** Waits until the address of the service's health check answers. */
    void awaitHealthy(String service) {
        List<String> check = Trees.texts(ComposeFile.service(service).at("/healthcheck/test"));
        String url = local(service, check.get(check.size() - 1));
        await().atMost(PATIENCE)
                .ignoreExceptionsInstanceOf(UncheckedIOException.class)
                .until(() -> {
                    restartIfKafkaWasSlow(service);
                    requireAlive(service);
                    return Trees.send(Trees.request(url)).statusCode() == 200;
                });
    }

    /** The host and port under which the service is published. */
    String address(String service) {
        String mapping = ComposeFile.list(service, "ports").get(0);
        return "127.0.0.1:" + local(service, mapping.substring(mapping.lastIndexOf(':') + 1));
    }

    String log(String service) {
        return Trees.text(folder.resolve(service + ".log"));
    }

    @Override
    public void close() {
        processes.values().forEach(Process::destroyForcibly);
        processes.values().forEach(process -> process.onExit().join());
    }

    private Process start(String service, Program program, List<String> entryPoint) throws IOException {
        Stream<String> command = ComposeFile.list(service, "command").stream().map(word -> local(service, word));
        ProcessBuilder builder =
                program.builder(Stream.concat(entryPoint.stream(), command).toList());
        ComposeFile.environment(service)
                .forEach((name, value) -> builder.environment().put(name, local(service, value)));
        Process process = builder.directory(folder.toFile())
                .redirectOutput(folder.resolve(service + ".log").toFile())
                .start();
        processes.put(service, process);
        return process;
    }

    /** A service gives up if its first call goes unanswered, as on a busy machine; Compose then starts it again. */
    private void restartIfKafkaWasSlow(String service) throws IOException {
        if (!processes.get(service).isAlive() && log(service).contains("cannot reach Kafka")) {
            assertThat(ComposeFile.service(service).path("restart").asText()).isEqualTo("unless-stopped");
            startService(service);
        }
    }

    private void requireAlive(String service) {
        assertThat(processes.get(service).isAlive()).as(() -> log(service)).isTrue();
    }

    private List<String> java(String... words) {
        return Stream.concat(
                        Stream.of(
                                "-Xmx512m",
                                "-XX:+UseSerialGC",
                                "-XX:TieredStopAtLevel=1",
                                "-Djava.io.tmpdir=" + folder,
                                "-cp",
                                System.getProperty("java.class.path")),
                        Stream.of(words))
                .toList();
    }

    private Path mount(String source) {
        return folder.resolve(source.replace("./", "mounted-"));
    }

    private String freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = Integer.toString(socket.getLocalPort());
            return ports.containsValue(port) ? freePort() : port;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
