package io.regimewatch.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A folder into which files are dropped, to be asked again and again by one thread.
 *
 * <p>A file is ready when its size and time have been seen to stand still for the quiet time. The file's own time is
 * never compared with the clock, since a copy may keep an old one and a share may keep another clock.
 */
public final class DropFolder {
    private static final Pattern UNFINISHED = Pattern.compile(
            "[.~#].*|.*~|thumbs\\.db|desktop\\.ini|.*\\.(part|partial|filepart|crdownload|download|opdownload|tmp|temp|swp|lock|lck)",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    private final Path folder;
    private final Duration quiet;
    private Map<Path, Sighting> sightings = Map.of();

    private record Stamp(
            long size, FileTime modified, @Nullable Object identity) {}

    private record Sighting(Stamp stamp, Instant since, boolean handedOver) {}

    public DropFolder(Path folder, Duration quiet) {
        if (!Files.isDirectory(folder)) {
            throw new UnreadableFileException(folder.toString(), "no such folder");
        }
        this.folder = folder;
        this.quiet = quiet;
    }

    /**
     * The files that are new or changed and no longer being written, oldest first. Each version of a file is given once.
     *
     * @throws UncheckedIOException if the folder cannot be listed; a later call may succeed
     */
    public List<Path> ready(Instant now) {
        Map<Path, Stamp> stamps = list();
        Map<Path, Sighting> next = new HashMap<>();
        List<Map.Entry<Path, Stamp>> ready = new ArrayList<>();
        for (Map.Entry<Path, Stamp> file : stamps.entrySet()) {
            Sighting seen = sightings.get(file.getKey());
            if (seen == null || !seen.stamp().equals(file.getValue())) {
                seen = new Sighting(file.getValue(), now, false);
            }
            if (!seen.handedOver() && !now.isBefore(seen.since().plus(quiet))) {
                seen = new Sighting(seen.stamp(), seen.since(), true);
                ready.add(file);
            }
            next.put(file.getKey(), seen);
        }
        sightings = next;
        ready.sort(Comparator.comparing(file -> file.getValue().modified()));
        return ready.stream().map(Map.Entry::getKey).toList();
    }

    private Map<Path, Stamp> list() {
        Map<Path, Stamp> stamps = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                if (!UNFINISHED.matcher(file.getFileName().toString()).matches()) {
                    stamp(file).ifPresent(stamp -> stamps.put(file, stamp));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(folder + ": the folder cannot be listed", failure);
        } catch (DirectoryIteratorException failure) {
            throw new UncheckedIOException(folder + ": the folder cannot be listed", failure.getCause());
        }
        return stamps;
    }

    private static Optional<Stamp> stamp(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            // Browsers hold the final name with an empty file while they download.
            return facts.isRegularFile() && facts.size() > 0
                    ? Optional.of(new Stamp(facts.size(), facts.lastModifiedTime(), facts.fileKey()))
                    : Optional.empty();
        } catch (IOException goneSinceTheListing) {
            return Optional.empty();
        }
    }
}
