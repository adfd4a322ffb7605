package io.regimewatch.system.broker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Example;
import io.regimewatch.cli.Invocation;
import io.regimewatch.cli.broker.EmbeddedBroker;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.LoopbackServer;
import io.regimewatch.kit.NewerFormatException;
import io.regimewatch.kit.Packer;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.kit.Unpacker;
import io.regimewatch.loader.internal.InputTopics;
import io.regimewatch.loader.internal.plan.StoredMarket;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.Topic;
import io.regimewatch.system.TestKafka;
import io.regimewatch.system.compatibility.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each zip under {@code verification/releases} is a data folder that a release wrote, on the synthetic prices beside it. It is never
 * made again: a later version must open it as it is.
 */
class DataFolderIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("io.regimewatch.system.compatibility.Release#all")
    void everyReleasesFolderOpensWithItsOwnPricesAndEvents(Release release) throws IOException {
        unzip(release.version(), "data.zip");
        Path data = folder.resolve("data");
        List<RegimeChange> told;
        StoredMarket stored;
        // On a copy, so that the product is the first to open the folder itself.
        unzip(release.version(), "data.zip", folder.resolve("copy"));
        try (EmbeddedBroker broker = EmbeddedBroker.start(folder.resolve("copy/data/kafka"), 0);
                InputTopics inputs = InputTopics.open(broker.settings(), List.of("fixture"), message -> {})) {
            told = TopicReader.all(broker.settings(), RegimeChange.class);
            stored = inputs.read("fixture");
        }

        JsonNode result = Invocation.of(
                        "run", "--market=fixture", "--data-dir", data, "--exit-when-done", "--format=json")
                .json();

        Replay replay = Replay.of(stored.definition().orElseThrow(), stored.prices());
        assertAlike(result.get("status"), Json.object(Json.write(replay.status())));
        assertThat(result.get("recommendations")).hasSize(2).noneMatch(advice -> advice.has("outOfDate"));
        try (EmbeddedBroker broker = EmbeddedBroker.start(data.resolve("kafka"), 0)) {
            assertThat(TopicReader.all(broker.settings(), RegimeChange.class))
                    .isNotEmpty()
                    .isEqualTo(told);
        }
    }

    /** These folders come from {@code record-data}, which release 0.1.0 is too old for. */
    static Stream<Release> releasesWithCheckpointsAndQueues() {
        return Release.all().stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("releasesWithCheckpointsAndQueues")
    void theOldCommandUndoesNothingAndDeliversTheNewsThatWaited(Release release) throws IOException {
        unzip(release.version(), "data.zip");
        Path data = folder.resolve("data");
        JsonNode waiting = Json.object(Files.readAllBytes(data.resolve("notifier/outbox.json")))
                .get("queues")
                .elements()
                .next();

        // A queue belongs to its receiver's host and port, so this is the port that the release knew.
        try (LoopbackServer webhook = new LoopbackServer(29817)) {
            Invocation run = Invocation.of(
                    "run",
                    folder.resolve("synthetic-all.csv"),
                    "--config",
                    folder.resolve("market.yaml"),
                    "--data-dir",
                    data,
                    "--notify",
                    webhook.url("/news"),
                    "--exit-when-done",
                    "--format=json");

            assertThat(run.json()
                            .at("/status/definition/settings/scenarios/lagDays")
                            .asInt())
                    .isEqualTo(1);
            assertThat(run.err())
                    .contains("Passed over", "stays corrected to", "stays withdrawn")
                    .doesNotContain("Loaded");
            assertThat(webhook.requests())
                    .map(request -> Json.object(request.body().getBytes(UTF_8)).get("data"))
                    .filteredOn(message -> message.at("/news/0/kind").asText().equals("regime-change"))
                    .isNotEmpty()
                    .containsExactlyElementsOf(waiting);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFolderOfFormatOneOpensWholeAndGoesOn(boolean withLocalState) throws IOException {
        unzip("0.1.0", "data.zip");
        Path data = folder.resolve("data");
        if (!withLocalState) {
            org.apache.kafka.common.utils.Utils.delete(data.resolve("state").toFile());
        }
        Path all = folder.resolve("synthetic-all.csv");
        Path config = folder.resolve("market.yaml");
        // A stored market keeps the behaviour of the release that defined it.
        String[] asStored = {"--set=scenarios.fundModel=history", "--set=scenarios.trigger=regime"};

        // Only the later prices are loaded, so all else must come from the folder.
        JsonNode result = Invocation.of(
                        "run",
                        folder.resolve("synthetic-later.csv"),
                        "--market=fixture",
                        "--data-dir",
                        data,
                        "--exit-when-done",
                        "--format=json")
                .json();

        assertAlike(
                result.get("status"),
                Invocation.of(
                                "replay",
                                all,
                                "--config",
                                config,
                                asStored[0],
                                asStored[1],
                                "--events=market-status",
                                "--format=json")
                        .json());
        assertThat(result.get("recommendations")).hasSize(2);
        assertAlike(
                Json.tree(result.get("recommendations").findValues("statistics")),
                Json.tree(Invocation.of("scenarios", all, "--config", config, asStored[0], asStored[1], "--format=json")
                        .json()
                        .get("recommendations")
                        .findValues("statistics")));
        try (EmbeddedBroker broker = EmbeddedBroker.start(data.resolve("kafka"), 0)) {
            List<RegimeChange> changes = TopicReader.all(broker.settings(), RegimeChange.class);
            assertThat(changes).hasSizeGreaterThan(2);
            assertAlike(
                    Json.tree(changes.stream()
                            .map(change -> change.withHistory(true))
                            .toList()),
                    Json.tree(Example.events(
                            Invocation.of("replay", all, "--config", config, "--format=json"), RegimeChange.class)));
            assertThat(TopicReader.all(broker.settings(), Rejection.class))
                    .extracting(Rejection::reason)
                    .containsExactly(Rejection.Reason.SUSPECT_PRICE);
        }
    }

    /** After its first load, this folder had a correction, a new setting, a junk record and a user's request. */
    @Test
    void anOperatedFolderOfFormatOneKeepsItsCorrectionsAndGetsItsOwnAdviceBack() throws IOException {
        unzip("0.1.0", "data-operated.zip");
        Path data = folder.resolve("data");
        Object[] run = {
            "run",
            folder.resolve("synthetic-all.csv"),
            "--config",
            folder.resolve("market.yaml"),
            "--exit-when-done",
            "--format=json",
            "--data-dir"
        };
        Invocation first =
                Invocation.of(Stream.concat(Stream.of(run), Stream.of(data)).toArray());

        assertThat(first.json()
                        .at("/status/definition/settings/scenarios/lagDays")
                        .asInt())
                .isEqualTo(1);
        assertThat(first.err()).contains("Stocks on 2025-12-30 stays corrected to 139.5");
        assertThat(first.json().get("recommendations").findValuesAsText("requestId"))
                .hasSize(2)
                .doesNotContain("board-8");
        assertThat(data.resolve("regimewatch.format")).content().contains("format 2");

        try (EmbeddedBroker broker = EmbeddedBroker.start(data.resolve("kafka"), 0)) {
            KafkaSettings kafka = broker.settings();
            assertThat(TopicReader.all(kafka, Price.class)).hasSize(4 * 431 + 1);
            assertThat(TopicReader.all(kafka, MarketDefinition.class)).hasSize(2);
            List<TopicReader.Entry> before = everything(kafka);

            TestKafka.expireOffsets(kafka);
            Object[] again = Stream.concat(Stream.of(run), Stream.of(folder.resolve("other")))
                    .toArray();
            assertThat(Invocation.of(TestKafka.command(kafka, again)).json()).isEqualTo(first.json());
            assertThat(everything(kafka)).hasSameSizeAs(before);
        }
    }

    private static List<TopicReader.Entry> everything(KafkaSettings kafka) {
        List<TopicReader.Entry> entries = new ArrayList<>();
        try (TopicReader reader = TopicReader.open(kafka, Topic.values())) {
            reader.readToEnd(entries::add);
        }
        return entries;
    }

    @Test
    void aNewerFormatIsRefusedUntouched() throws IOException {
        Files.writeString(folder.resolve("regimewatch.format"), "regimewatch data format 3\n");
        Invocation refused = Invocation.of("run", "--data-dir", folder);
        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.err()).contains("has format 3", "newer Regimewatch");
        assertThat(folder.toFile().list()).containsExactly("regimewatch.format");
        assertThatThrownBy(() -> new Unpacker(new Packer(2).toBytes(), 1)).isInstanceOf(NewerFormatException.class);
    }

    @Test
    void aFolderOfOtherFilesIsNotTakenOver() throws IOException {
        Files.writeString(folder.resolve("thesis.txt"), "mine");
        assertThat(Invocation.of("run", "--data-dir", folder).err()).contains("not Regimewatch's");
        assertThat(folder.toFile().list()).containsExactly("thesis.txt");
    }

    /** Equal but for rounding, since a later version may add in another order. */
    private static void assertAlike(JsonNode actual, JsonNode expected) {
        Comparator<JsonNode> nearly = (one, other) -> one.equals(other)
                        || (one.isNumber() && other.isNumber() && Math.abs(one.asDouble() - other.asDouble()) < 1e-6)
                ? 0
                : 1;
        assertThat(actual.equals(nearly, expected))
                .as("%s%nagainst%n%s", actual, expected)
                .isTrue();
    }

    private void unzip(String version, String name) throws IOException {
        unzip(version, name, folder);
    }

    private static void unzip(String version, String name, Path into) throws IOException {
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(Release.file(version, name)))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path target = into.resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? target : target.getParent());
                if (!entry.isDirectory()) {
                    Files.copy(zip, target);
                }
            }
        }
    }
}
