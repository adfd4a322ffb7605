package io.regimewatch.loader.internal.source;

import io.regimewatch.files.DropFolder;
import io.regimewatch.loader.internal.plan.PriceFile;
import io.regimewatch.schemas.FeedStatus;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A folder whose files are loaded as they are dropped there. */
public final class WatchedFolder {
    /** A file that has not changed for this long is taken as whole. */
    private static final Duration QUIET = Duration.ofSeconds(2);

    private final Path path;
    private final DropFolder folder;
    private final PriceFileReader reader;
    /** What is wrong with each file, in the order in which it was found. */
    private final Map<String, FeedException> faults = new LinkedHashMap<>();

    private final Clock clock;
    private final Instant firstLook;

    /** Takes a first look, so that the files' quiet time passes while the broker starts. */
    public WatchedFolder(Path path, PriceFileReader reader, Clock clock) {
        this.path = path;
        this.reader = reader;
        this.clock = clock;
        firstLook = clock.instant();
        folder = new DropFolder(path, QUIET);
        folder.ready(firstLook);
    }

    public Path path() {
        return path;
    }

    /** Waits until the files that were there at the start are ready, if there were any. */
    public void awaitFirst() {
        String[] names = path.toFile().list();
        while (names != null && names.length > 0 && clock.instant().isBefore(firstLook.plus(QUIET))) {
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
    }

    /** The files that are new or changed, oldest first. A bad one is told and passed over. */
    public List<PriceFile> ready(Consumer<String> messages) {
        List<PriceFile> files = new ArrayList<>();
        for (Path file : folder.ready(clock.instant())) {
            String name = String.valueOf(file.getFileName());
            faults.remove(name);
            try {
                files.add(reader.read(List.of(file.toString()), new PriceFile.Dropped(), path, messages));
            } catch (IllegalArgumentException | UncheckedIOException e) {
                messages.accept("Skipped " + file + " until it changes: " + e.getMessage());
                fault(name, FeedStatus.Problem.UNREADABLE, String.valueOf(e.getMessage()));
            }
        }
        return files;
    }

    /** Notes what is wrong with a file, until it changes or leaves. */
    public void fault(String name, FeedStatus.Problem problem, String why) {
        faults.put(
                name,
                new FeedException(
                        problem, name + " was not loaded in full (" + why + "); mend it or take it out of the folder"));
    }

    /** The latest fault of a file that is still there. */
    public @Nullable FeedException fault() {
        faults.keySet().removeIf(name -> !Files.exists(path.resolve(name)));
        return faults.values().stream().reduce((one, other) -> other).orElse(null);
    }
}
