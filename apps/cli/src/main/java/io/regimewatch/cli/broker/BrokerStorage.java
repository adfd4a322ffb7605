package io.regimewatch.cli.broker;

import io.regimewatch.kit.internal.UnavailableException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** Prepares a KRaft node's log folder. */
public final class BrokerStorage {
    /** The name of the listener on which controllers meet. */
    public static final String CONTROLLER = "CONTROLLER";

    private BrokerStorage() {}

    /**
     * Formats a folder that is absent or empty. It is built aside and moved in, so a kill leaves all of it or none.
     *
     * @return whether it was new
     */
    public static boolean formatIfNew(Path folder, int nodeId, Uuid clusterId) {
        if (Files.exists(folder.resolve("meta.properties"))) {
            return false;
        }
        Path draft = folder.resolveSibling(folder.getFileName() + ".new");
        try {
            Utils.delete(draft.toFile());
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                    .setNodeId(nodeId)
                    .setClusterId(clusterId.toString())
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .setControllerListenerName(CONTROLLER)
                    .addDirectory(draft.toString())
                    .setMetadataLogDirectory(draft.toString())
                    .run();
            Files.deleteIfExists(folder);
            Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (Exception e) {
            throw new UnavailableException("cannot prepare the broker's folder " + folder + ": " + e, e);
        }
    }
}
