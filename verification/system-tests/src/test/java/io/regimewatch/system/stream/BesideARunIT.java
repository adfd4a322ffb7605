package io.regimewatch.system.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.regimewatch.cli.Example;
import io.regimewatch.cli.Invocation;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Ports;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.system.Product;
import io.regimewatch.system.Programs;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What other processes do beside a {@code run}: kcat, a watcher, a removal, and a second run by mistake. */
class BesideARunIT {

    @TempDir
    static Path folder;

    private static LiveRun run;
    private static KafkaSettings kafka;

    @BeforeAll
    static void start() {
        run = new LiveRun(folder);
        kafka = run.kafka;
    }

    @AfterAll
    static void stop() {
        run.close();
    }

    @Test
    void kcatReadsTheChangesAndWritesPrices() throws Exception {
        String market = run.copy("by-kcat");
        assertThat(kcat("", "-C", "-t", "regimewatch.regime-changes", "-e", "-q")
                        .lines())
                .filteredOn(line -> line.contains("\"market\":\"by-kcat\""))
                .isNotEmpty()
                .containsExactlyElementsOf(Example.run("replay", "--market", market, "--format=json")
                        .result()
                        .lines()
                        .toList());

        kcat(
                LiveRun.day(run.status(market), 1, 1, 1).stream()
                        .map(Json::text)
                        .collect(Collectors.joining("\n", "junk\n", "\n")),
                "-P",
                "-t",
                "regimewatch.prices");
        run.awaitStatus(market, "/status/date", "2026-01-01");
        assertThat(TopicReader.all(kafka, Rejection.class))
                .extracting(Rejection::original)
                .containsExactly("junk");
    }

    @Test
    void aBusyFolderPortOrAbsentClusterGetsOneSentence() {
        String port = kafka.bootstrapServers().replaceFirst(".*:", "");
        assertFails("is in use by another Regimewatch", "run", "--data-dir", folder.resolve("data"));
        assertFails(
                "port " + port + " is in use; stop what is using it, or choose another with --port",
                "run",
                "--data-dir",
                folder.resolve("other"),
                "--port",
                port);
        assertFails(
                "choose another with --kafka-port",
                "run",
                "--data-dir",
                folder.resolve("other"),
                "--port=0",
                "--kafka-port",
                port);
        assertFails("cannot reach Kafka", "status", "--bootstrap-servers=127.0.0.1:" + Ports.free());
    }

    @Test
    void theWatchedFolderSurvivesABadFileAndLoadsTheNext() throws IOException {
        String market = run.copy("watched");
        Path drop = Files.createDirectory(folder.resolve("drop"));
        Files.writeString(drop.resolve("a.csv"), "nothing of use\n");
        try (Product watcher = new Product(
                folder, "load", "--market", market, "--watch", drop, "--bootstrap-servers", kafka.bootstrapServers())) {
            watcher.awaitMessage("Skipped ");
            double price = run.status(market).at("/status/lastPrices/6/price").asDouble();
            Files.writeString(drop.resolve("b.csv"), "date,target 2065\n2026-01-01," + price + "\n");
            run.awaitStatus(market, "/status/lastPrices/6/date", "2026-01-01");
        }
    }

    @Test
    void aRemovedMarketLeavesTheStatus() {
        String market = run.copy("removed");
        Invocation.of("load", "--market", market, "--remove", "--bootstrap-servers", kafka.bootstrapServers())
                .result();
        await().atMost(Product.PATIENCE)
                .until(() -> TopicReader.latest(kafka, ScenarioResult.class).stream()
                        .noneMatch(result -> result.market().equals(market)));
        assertThat(Invocation.of("status", "--market", market, "--bootstrap-servers", kafka.bootstrapServers())
                        .err())
                .contains("there is no market \"removed\"");
    }

    private String kcat(String input, String... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(Programs.find("kcat").toString(), "-b", kafka.bootstrapServers()));
        command.addAll(List.of(arguments));
        Process kcat = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (OutputStream in = kcat.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        String out = new String(kcat.getInputStream().readAllBytes(), UTF_8);
        assertThat(kcat.waitFor()).isZero();
        return out;
    }

    private static void assertFails(String words, Object... command) {
        Invocation failed = Invocation.of(command);
        assertThat(failed.exit()).isEqualTo(1);
        assertThat(failed.err().lines().filter(line -> !line.startsWith("Starting Kafka")))
                .singleElement()
                .asString()
                .contains(words);
    }
}
