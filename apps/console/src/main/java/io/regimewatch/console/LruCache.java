package io.regimewatch.console;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Keeps the values that were used last. A cache that goes by frequency, as Caffeine does, would drop what a reader has
 * just opened in favour of what was once read often. Any thread may call.
 */
final class LruCache<K, V> {
    private final int size;
    private final Consumer<V> onEviction;
    private final Map<K, V> values;

    LruCache(int size) {
        this(size, evicted -> {});
    }

    LruCache(int size, Consumer<V> onEviction) {
        this.size = size;
        this.onEviction = onEviction;
        values = new LinkedHashMap<>(size, 1, true);
    }

    /** A key's value. Other callers wait while a missing one is made. */
    synchronized V get(K key, Function<K, V> make) {
        V value = values.computeIfAbsent(key, make);
        if (values.size() > size) {
            Iterator<V> oldest = values.values().iterator();
            onEviction.accept(oldest.next());
            oldest.remove();
        }
        return value;
    }
}
