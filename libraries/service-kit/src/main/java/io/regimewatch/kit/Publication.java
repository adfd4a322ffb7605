package io.regimewatch.kit;

import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.Topic;
import org.jspecify.annotations.Nullable;

/**
 * An event, or a tombstone, on its way to its topic.
 *
 * @param event null for a tombstone
 */
public record Publication(
        Topic topic, @Nullable String key, @Nullable Event event) {

    /** An event, for the topic that carries its kind. */
    public static Publication of(Event event) {
        return new Publication(Topic.carrying(event.getClass()), event.key(), event);
    }

    /** The removal of a key from a compacted topic. */
    public static Publication tombstone(Topic topic, String key) {
        return new Publication(topic, key, null);
    }
}
