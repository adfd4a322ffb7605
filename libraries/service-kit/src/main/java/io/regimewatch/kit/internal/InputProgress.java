package io.regimewatch.kit.internal;

import java.util.function.BooleanSupplier;
import org.apache.kafka.streams.processor.api.ProcessingContext;

/** How far a service's instances together have come through its input, as the cluster knows it. */
public interface InputProgress {
    /** The key under which a service's configuration holds its progress. */
    String CONFIG = "regimewatch.input.progress";

    /** The progress of a topology that has no cluster, and so no input that waits. */
    InputProgress NO_CLUSTER = () -> () -> true;

    /** The progress of the service that a processor runs in. */
    static InputProgress of(ProcessingContext context) {
        return context.appConfigs().get(CONFIG) instanceof InputProgress progress ? progress : NO_CLUSTER;
    }

    /**
     * A barrier behind all the input that is on the broker now. It turns true once that input has been processed, in
     * every partition and through the internal topic. Neither call blocks.
     */
    BooleanSupplier barrier();

    /** The offset of the next record that the service's group would read, or 0. It asks the cluster. */
    default long committed(String topic, int partition) {
        return 0;
    }
}
