package io.regimewatch.kit;

import java.util.function.Consumer;

/** A running service. */
public interface Service extends AutoCloseable {
    /** Whether all input so far has been answered. The last answers are committed by {@link #close} at the latest. */
    boolean idle();

    /** Calls back, with one sentence, if the service has stopped for good. */
    void onFailure(Consumer<RuntimeException> listener);

    /** Commits and stops. Closing again does nothing. */
    @Override
    void close();
}
