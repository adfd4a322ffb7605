package io.regimewatch.kit;

import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;

/** Named background threads that never keep a process alive. */
public final class Daemons {
    private Daemons() {}

    /** A factory of threads called {@code regimewatch-NAME-1}, {@code -2} and so on. */
    public static ThreadFactory named(String name) {
        AtomicInteger count = new AtomicInteger();
        return work -> {
            Thread thread = new Thread(work, "regimewatch-" + name + "-" + count.incrementAndGet());
            thread.setDaemon(true);
            return thread;
        };
    }
}
