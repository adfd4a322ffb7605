package io.regimewatch.kit;

import io.regimewatch.kit.internal.UnavailableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.rocksdb.NativeLibraryLoader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One service's local state, held by one process at a time. */
final class StateFolder implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StateFolder.class);

    private final Path root;
    private final String applicationId;
    private final FolderLock lock;

    private StateFolder(Path root, String applicationId, FolderLock lock) {
        this.root = root;
        this.applicationId = applicationId;
        this.lock = lock;
    }

    /** Each cluster has a folder of its own, since state is a copy of one cluster's changelogs. */
    static StateFolder open(Path folder, String clusterId, String applicationId) throws IOException {
        Path root = Files.createDirectories(folder.toAbsolutePath().resolve(clusterId.replaceAll("[^\\w-]", "_")));
        FolderLock lock = FolderLock.tryAcquire(root.resolve(applicationId + ".lock"))
                .orElseThrow(() -> new UnavailableException("another " + applicationId + " is using the state folder "
                        + folder + "; give each instance its own --state-dir"));
        return new StateFolder(root, applicationId, lock);
    }

    Path root() {
        return root;
    }

    /** The instance's id: the chosen one, or else one that is kept in the folder. */
    String identify(@Nullable String chosen) throws IOException {
        Path file = root.resolve(applicationId + ".instance");
        if (chosen == null && (!Files.exists(file) || Files.size(file) == 0)) {
            Files.writeString(file, UUID.randomUUID().toString());
        }
        return chosen != null ? chosen : Files.readString(file).strip();
    }

    /** Left alone, RocksDB unpacks 15 MB under a new name in the temp folder, and every kill leaves a copy there. */
    void loadRocksDb() {
        try {
            NativeLibraryLoader.getInstance()
                    .loadLibrary(Files.createDirectories(root.resolve(applicationId + ".native"))
                            .toString());
        } catch (IOException | UnsatisfiedLinkError e) {
            LOG.info("The state folder cannot hold RocksDB's library, so the temp folder will.", e);
        }
    }

    @Override
    public void close() {
        lock.close();
    }
}
