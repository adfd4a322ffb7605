package io.regimewatch.kit.internal;

import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.Topic;

/** Hears of a service's input. Stream threads call it, several at a time, so it must be quick and thread-safe. */
public interface InputObserver {
    /** A record was read from an input topic. */
    default void received(Topic topic) {}

    /** Something was reported on {@link Topic#REJECTED}. */
    default void rejected(Rejection rejection) {}
}
