package io.regimewatch.kit;

import java.time.Duration;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Closes what a process has opened, in reverse order: at the end of its work, on a failure, or on Ctrl-C or SIGTERM.
 *
 * <pre>{@code
 * try (Shutdown shutdown = Shutdown.install()) {
 *     Ops ops = shutdown.open(Ops::new);
 *     shutdown.open(() -> StreamsService.start(name, topology, settings, ops)).onFailure(shutdown::fail);
 *     shutdown.await();
 * }
 * }</pre>
 */
public final class Shutdown implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Shutdown.class);
    private static final Duration START_UP_GRACE = Duration.ofSeconds(30);

    private final Deque<AutoCloseable> opened = new ConcurrentLinkedDeque<>();
    private final ReentrantLock busy = new ReentrantLock();
    private final CountDownLatch stop = new CountDownLatch(1);
    private final AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
    private final Thread hook = new Thread(this::signalled, "regimewatch-shutdown");

    private Shutdown() {}

    /** Starts to listen for the signals. */
    public static Shutdown install() {
        Shutdown shutdown = new Shutdown();
        Runtime.getRuntime().addShutdownHook(shutdown.hook);
        return shutdown;
    }

    /** Opens something that is to be closed. A signal that comes meanwhile lets it finish opening, then closes it. */
    public <T extends AutoCloseable> T open(Supplier<T> opening) {
        busy.lock();
        try {
            if (stop.getCount() == 0) {
                throw Objects.requireNonNullElseGet(failure.get(), () -> new CancellationException("stopped"));
            }
            T resource = opening.get();
            opened.push(resource);
            return resource;
        } finally {
            busy.unlock();
        }
    }

    /** Ends the wait with a failure. The first one counts. */
    public void fail(RuntimeException cause) {
        failure.compareAndSet(null, cause);
        stop.countDown();
    }

    /** Waits for a signal or an interrupt, or throws the {@linkplain #fail failure}. */
    public void await() {
        await(Duration.ofNanos(Long.MAX_VALUE));
    }

    /** The same as {@link #await()} for at most so long; true if it is time to stop. */
    public boolean await(Duration limit) {
        boolean stopping;
        try {
            stopping = stop.await(limit.toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            // The flag stays cleared: it has been acted on, and Kafka's clients cannot close under it.
            stop.countDown();
            stopping = true;
        }
        RuntimeException cause = failure.get();
        if (cause != null) {
            throw cause;
        }
        return stopping;
    }

    @Override
    public void close() {
        stop.countDown();
        busy.lock();
        try {
            closeAll();
        } finally {
            busy.unlock();
        }
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exiting) {
            // The process ends with the hook. Returning would only report errors that the closing itself has caused.
            while (true) {
                LockSupport.park();
            }
        }
    }

    private void signalled() {
        stop.countDown();
        try {
            boolean locked = busy.tryLock(START_UP_GRACE.toMillis(), TimeUnit.MILLISECONDS);
            try {
                closeAll();
            } finally {
                if (locked) {
                    busy.unlock();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void closeAll() {
        for (AutoCloseable resource = opened.poll(); resource != null; resource = opened.poll()) {
            try {
                resource.close();
            } catch (Exception e) {
                LOG.warn("Could not close {}.", resource.getClass().getSimpleName(), e);
            }
        }
    }
}
