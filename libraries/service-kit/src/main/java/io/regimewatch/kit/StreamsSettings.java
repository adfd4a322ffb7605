package io.regimewatch.kit;

import io.regimewatch.model.InputException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How one instance of a service runs.
 *
 * @param stateFolder holds a copy of the state, which is rebuilt from Kafka if it is lost
 * @param instanceId the same across restarts and unique among a service's instances; null for one that is made up
 *     once and kept in the state folder
 * @param threads stream threads, of which one per partition can be busy
 */
public record StreamsSettings(
        KafkaSettings kafka, Path stateFolder, @Nullable String instanceId, int threads) {
    public StreamsSettings {
        if (instanceId != null && !instanceId.matches("[A-Za-z0-9._-]{1,200}")) {
            throw new InputException("the instance id \"" + instanceId
                    + "\" must be 1 to 200 letters, digits, dots, hyphens and underscores");
        }
        if (threads < 1 || threads > 256) {
            throw new InputException("threads is " + threads + "; it must be from 1 to 256");
        }
    }

    /** One thread, and an instance id that is kept in the state folder. */
    public static StreamsSettings of(KafkaSettings kafka, Path stateFolder) {
        return new StreamsSettings(kafka, stateFolder, null, 1);
    }
}
