package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DropFolderTest {
    private SampleFiles sample;
    private DropFolder drops;

    @BeforeEach
    void folder(@TempDir Path folder) {
        sample = new SampleFiles(folder);
        drops = new DropFolder(folder, Duration.ofSeconds(2));
    }

    private List<Path> at(int second) {
        return drops.ready(Instant.ofEpochSecond(second));
    }

    @Test
    void aFileIsGivenOnceItStopsGrowingAndAgainOnlyIfItChanges() {
        Path file = sample.write("a.csv", "Date");
        assertThat(at(0)).isEmpty();
        sample.write("a.csv", "Date,A");
        assertThat(at(2)).isEmpty();
        assertThat(at(3)).isEmpty();
        assertThat(at(4)).containsExactly(file);
        assertThat(at(9)).isEmpty();
        sample.write("a.csv", "Date,A,B");
        assertThat(at(10)).isEmpty();
        assertThat(at(12)).containsExactly(file);
    }

    @Test
    void olderFilesComeFirstSoThatACorrectionWins() throws IOException {
        Path correction = sample.write("a.csv", "x");
        Path original = Files.setLastModifiedTime(sample.write("b.csv", "x"), FileTime.fromMillis(0));
        at(0);
        assertThat(at(2)).containsExactly(original, correction);
    }

    @Test
    void hiddenLockedPartialAndEmptyFilesAreNeverGiven() throws IOException {
        Stream.of(".a.csv", "~$a.xlsx", ".~lock.a.csv#", "a.csv.part", "a.CRDOWNLOAD", "a.tmp", "a.csv~", "Thumbs.db")
                .forEach(name -> sample.write(name, "x"));
        sample.write("empty.csv", "");
        Files.createDirectory(sample.folder().resolve("done"));
        at(0);
        assertThat(at(60)).isEmpty();
    }

    @Test
    void aFolderThatIsNotThereIsRefusedAtOnce() {
        assertThatThrownBy(() -> new DropFolder(sample.folder().resolve("x"), Duration.ZERO))
                .hasMessageEndingWith("x: no such folder");
    }
}
