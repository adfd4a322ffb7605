package io.regimewatch.cli.broker;

import io.regimewatch.kit.FolderLock;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.StreamsSettings;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.model.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The folder in which an all-in-one process keeps everything, held by one process at a time.
 *
 * <pre>
 * regimewatch.format   "regimewatch data format 2"
 * regimewatch.lock
 * kafka/               the embedded broker's log: the only copy of the data
 * state/               the services' stores, which are rebuilt if deleted
 * notifier/            what has been told, and the messages that wait
 * </pre>
 */
public final class DataFolder implements AutoCloseable {
    private static final int FORMAT = 2;
    private static final long LEAST_ROOM = 16L << 20;
    private static final String FORMAT_FILE = "regimewatch.format";
    private static final String DRAFT_FILE = FORMAT_FILE + ".new";
    private static final String LOCK_FILE = "regimewatch.lock";
    private static final String FORMAT_TEXT = "regimewatch data format ";
    private static final Pattern FORMAT_LINE = Pattern.compile(FORMAT_TEXT + "(\\d{1,9})");
    // What an interrupted first start, a fresh volume or a file manager leaves in a folder that is really empty.
    private static final Set<String> HARMLESS =
            Set.of(LOCK_FILE, DRAFT_FILE, "lost+found", ".DS_Store", "Thumbs.db", "desktop.ini", ".gitkeep");

    private final Path root;
    private final FolderLock lock;

    private DataFolder(Path root, FolderLock lock) {
        this.root = root;
        this.lock = lock;
    }

    /**
     * Opens a data folder, or makes one of a folder that is absent or empty.
     *
     * @throws IllegalArgumentException if the folder holds something else or a newer format; it is left untouched
     * @throws IllegalStateException if another process holds it
     */
    public static DataFolder open(Path folder) {
        Path root = folder.toAbsolutePath().normalize();
        try {
            check(root);
            requireRoom(Files.createDirectories(root));
            FolderLock lock = FolderLock.tryAcquire(
                            Files.createDirectories(root).resolve(LOCK_FILE))
                    .orElseThrow(() -> new UnavailableException("the data folder " + root
                            + " is in use by another Regimewatch; stop that one, or choose another --data-dir"));
            try {
                mark(root);
            } catch (IOException e) {
                lock.close();
                throw e;
            }
            return new DataFolder(root, lock);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot use the data folder " + root + ": " + e, e);
        }
    }

    public Path root() {
        return root;
    }

    /** Where the embedded broker keeps its log. */
    public Path kafka() {
        return root.resolve("kafka");
    }

    /** Where the services keep their stores. */
    public Path state() {
        return root.resolve("state");
    }

    /** Settings for the services of this folder's own broker. They are its only instances, so their id is fixed. */
    public StreamsSettings streams(KafkaSettings embedded) {
        return new StreamsSettings(embedded, state(), "embedded", 1);
    }

    @Override
    public void close() {
        lock.close();
    }

    private static void check(Path root) throws IOException {
        if (Files.exists(root.resolve(FORMAT_FILE))) {
            checkFormat(root);
        } else if (Files.isDirectory(root)) {
            try (Stream<Path> entries = Files.list(root)) {
                if (entries.anyMatch(entry -> !HARMLESS.contains(String.valueOf(entry.getFileName())))) {
                    throw new InputException("the folder " + root
                            + " holds files that are not Regimewatch's; choose a new or empty --data-dir");
                }
            }
        } else if (Files.exists(root)) {
            throw new InputException(root + " is a file; --data-dir needs a folder");
        }
    }

    /** The broker maps its indexes into memory, where a full disk shows as a fault that names no cause. */
    private static void requireRoom(Path root) throws IOException {
        FileStore disk = Files.getFileStore(root);
        if (disk.getTotalSpace() > 0 && disk.getUsableSpace() < LEAST_ROOM) {
            throw new UnavailableException("the disk of the data folder " + root + " is full: "
                    + (disk.getUsableSpace() >> 20) + " MB are free, and a start needs " + (LEAST_ROOM >> 20)
                    + " MB. Make room, and start again; nothing has been changed");
        }
    }

    private static void checkFormat(Path root) throws IOException {
        Matcher line = FORMAT_LINE.matcher(Files.readString(root.resolve(FORMAT_FILE), StandardCharsets.ISO_8859_1));
        if (!line.lookingAt()) {
            throw new InputException(
                    "the data folder " + root + " has a format that this version does not know; it was left untouched");
        }
        if (Integer.parseInt(line.group(1)) > FORMAT) {
            throw new InputException("the data folder " + root + " has format " + line.group(1)
                    + ", and this version reads up to format " + FORMAT + "; open it with a newer Regimewatch");
        }
    }

    private static void mark(Path root) throws IOException {
        Path file = root.resolve(FORMAT_FILE);
        // The services read format 1 as it is and write 2, which the first release must then refuse.
        if (!Files.exists(file)
                || !Files.readString(file, StandardCharsets.ISO_8859_1).startsWith(FORMAT_TEXT + FORMAT)) {
            Path draft = Files.writeString(
                    root.resolve(DRAFT_FILE),
                    FORMAT_TEXT + FORMAT + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }
}
