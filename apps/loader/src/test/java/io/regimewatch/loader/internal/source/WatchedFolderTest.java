package io.regimewatch.loader.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.files.ReadOptions;
import io.regimewatch.loader.internal.plan.PriceFile;
import io.regimewatch.schemas.FeedStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchedFolderTest {
    private static final String PRICES = "date,S,B\n2020-03-02,100,50\n2020-03-03,101,51\n";

    private final List<String> messages = new ArrayList<>();
    private Instant now = Instant.parse("2020-06-01T00:00:00Z");
    private WatchedFolder watched;

    @TempDir
    Path folder;

    @BeforeEach
    void watch() {
        InstantSource time = () -> now;
        watched = new WatchedFolder(
                folder, new PriceFileReader(ReadOptions.DEFAULT, false), time.withZone(ZoneOffset.UTC));
    }

    @Test
    void aFileIsReadOnceWhenItHasStoodStill() throws IOException {
        Files.writeString(folder.resolve("day.csv"), PRICES);
        assertThat(watched.ready(messages::add)).isEmpty();
        assertThat(afterQuiet()).singleElement().satisfies(file -> {
            assertThat(file.names()).containsExactly("watched:day.csv");
            assertThat(file.origin()).isEqualTo(new PriceFile.Dropped());
            assertThat(file.prices().get("S").prices()).containsExactly(100, 101);
        });
        assertThat(afterQuiet()).isEmpty();
    }

    @Test
    void aBadFileHoldsUpNoOtherAndIsAFaultUntilItIsMended() throws IOException {
        Files.writeString(folder.resolve("junk.csv"), "no prices");
        Files.writeString(folder.resolve("day.csv"), PRICES);
        assertThat(afterQuiet()).map(PriceFile::name).containsExactly("day.csv");
        assertThat(messages).anyMatch(line -> line.matches("Skipped .*junk.csv until it changes: .*"));
        assertThat(watched.fault()).hasMessageStartingWith("junk.csv was not loaded in full");

        Files.writeString(folder.resolve("junk.csv"), PRICES);
        assertThat(afterQuiet()).map(PriceFile::name).containsExactly("junk.csv");
        assertThat(watched.fault()).isNull();
    }

    @Test
    void whenTheLatestFaultsFileLeavesTheOneBeforeItShows() throws IOException {
        for (String name : List.of("first.csv", "second.csv")) {
            Files.writeString(folder.resolve(name), PRICES);
            watched.fault(name, FeedStatus.Problem.MISSING_INSTRUMENT, "it lacks a fund");
        }
        assertThat(watched.fault()).hasMessageStartingWith("second.csv");
        Files.delete(folder.resolve("second.csv"));
        assertThat(watched.fault()).hasMessageStartingWith("first.csv");
    }

    private List<PriceFile> afterQuiet() {
        List<PriceFile> files = new ArrayList<>(watched.ready(messages::add));
        now = now.plusSeconds(2);
        files.addAll(watched.ready(messages::add));
        return files;
    }
}
