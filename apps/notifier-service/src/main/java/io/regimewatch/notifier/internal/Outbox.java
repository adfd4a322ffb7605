package io.regimewatch.notifier.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.kit.FolderLock;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.model.InputException;
import io.regimewatch.schemas.InvalidEventException;
import io.regimewatch.schemas.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What has been told of each market, and the messages that wait for each receiver. Both are in one file that is replaced
 * whole, so a kill leaves a piece of news either untold or queued, and never both. Any thread may call.
 */
final class Outbox implements AutoCloseable {
    static final int LONGEST_QUEUE = 1000;

    private static final Logger LOG = LoggerFactory.getLogger(Outbox.class);
    private static final int FORMAT = 1;

    private final Path file;
    private final FolderLock lock;
    private final boolean isNew;
    private final Map<String, Told> told = new TreeMap<>();
    private final Map<String, List<Message>> queues = new TreeMap<>();

    record Stored(int format, Map<String, Told> told, Map<String, List<Message>> queues) {}

    private Outbox(Path file, FolderLock lock) throws IOException {
        this.file = file;
        this.lock = lock;
        isNew = !Files.exists(file);
        if (!isNew) {
            Stored stored = read(file);
            told.putAll(stored.told());
            stored.queues().forEach((name, queue) -> queues.put(name, new ArrayList<>(queue)));
        }
    }

    static Outbox open(Path folder) {
        try {
            FolderLock lock = FolderLock.tryAcquire(
                            Files.createDirectories(folder).resolve("outbox.lock"))
                    .orElseThrow(() -> new UnavailableException("another notifier is using " + folder));
            try {
                return new Outbox(folder.resolve("outbox.json"), lock);
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot use the notifier's folder " + folder + ": " + e, e);
        }
    }

    /** Whether no notifier has used the folder before. */
    boolean isNew() {
        return isNew;
    }

    synchronized Told told(String market) {
        return told.getOrDefault(market, Told.NOTHING);
    }

    /** Notes what is told of some markets now, and queues the messages that tell it. */
    synchronized void add(Map<String, Told> markets, List<Message> messages, List<Receiver> receivers) {
        told.putAll(markets);
        for (Receiver receiver : receivers) {
            List<Message> queue = queues.computeIfAbsent(receiver.name(), name -> new ArrayList<>());
            messages.stream()
                    .filter(message -> receiver.hearsOf(message.market()))
                    .forEach(queue::add);
            while (queue.size() > LONGEST_QUEUE) {
                LOG.error(
                        "{} messages wait for {}, so the oldest is dropped: {}",
                        LONGEST_QUEUE,
                        receiver.name(),
                        queue.remove(0).title());
            }
        }
        save();
    }

    synchronized List<Message> waiting(String receiver) {
        return List.copyOf(queues.getOrDefault(receiver, List.of()));
    }

    /** The receivers for whom something waits. */
    synchronized List<String> awaited() {
        return queues.keySet().stream().filter(name -> !waiting(name).isEmpty()).toList();
    }

    synchronized void delivered(String receiver, Message message) {
        queues.computeIfAbsent(receiver, name -> new ArrayList<>()).remove(message);
        save();
    }

    @Override
    public void close() {
        lock.close();
    }

    private static Stored read(Path file) throws IOException {
        try {
            ObjectNode tree = Json.object(Files.readAllBytes(file));
            if (tree.path("format").asInt() > FORMAT) {
                throw new InputException(file + " has format " + tree.get("format")
                        + ", and this version reads up to format " + FORMAT + "; open it with a newer Regimewatch");
            }
            return Json.amend(new Stored(FORMAT, Map.of(), Map.of()), tree, Stored.class, false);
        } catch (InvalidEventException e) {
            throw new InputException(
                    file + " is damaged (" + e.getMessage() + "); restore it, or delete it to go on from today's news",
                    e);
        }
    }

    private void save() {
        try {
            Path draft = Files.write(
                    file.resolveSibling("outbox.json.new"),
                    Json.write(new Stored(FORMAT, told, queues)),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ": " + e, e);
        }
    }
}
