package io.regimewatch.model.scenario;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Spreads numbered tasks over the calling thread and a few short-lived others. Interrupting the calling thread cancels
 * the work: it ends within a task with a {@link CancellationException}, and the thread stays interrupted.
 *
 * @param threads how many threads work at once, the caller included
 */
public record Workers(int threads) {

    public Workers {
        if (threads < 1) {
            throw new IllegalArgumentException("threads is " + threads + "; it must be 1 or more");
        }
    }

    /** As many threads as there are processors. */
    public static Workers all() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    /** The results of tasks 0 to count − 1, in that order. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        forEach(count, i -> results.set(i, task.apply(i)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    void forEach(int count, IntConsumer task) {
        Thread caller = Thread.currentThread();
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    if (caller.isInterrupted()) {
                        throw new CancellationException("the simulation was interrupted");
                    }
                    task.accept(i);
                }
            } finally {
                // After a failure this stops the other threads too.
                next.set(count);
            }
        };
        List<CompletableFuture<Void>> others = IntStream.range(1, Math.min(threads, count))
                .mapToObj(i -> CompletableFuture.runAsync(work, Workers::start))
                .toList();
        work.run();
        others.forEach(Workers::await);
    }

    private static void start(Runnable work) {
        Thread thread = new Thread(work, "scenario-worker");
        thread.setDaemon(true);
        thread.start();
    }

    private static void await(CompletableFuture<Void> other) {
        try {
            other.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
