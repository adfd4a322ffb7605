package io.regimewatch.console;

import io.regimewatch.console.documents.MarketView;
import io.regimewatch.kit.Daemons;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.presentation.Document;
import io.regimewatch.reports.internal.MarketStudy;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketDefinition;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Works out the markets' studies on one thread of its own, and keeps the latest. Some take seconds, so a reader gets the
 * last result at once while a newer one is made.
 */
final class StudyResults implements AutoCloseable {
    private static final Duration LONGEST_WAIT = Duration.ofMillis(1500);
    static final int REMEMBERED = 32;

    /** A study rests for so many times its own length, so that a market in a fast replay cannot take a whole processor. */
    private static final int REST = 4;

    private final ExecutorService worker = Executors.newSingleThreadExecutor(Daemons.named("console-studies"));
    private final LruCache<Key, Entry> entries = new LruCache<>(REMEMBERED, entry -> entry.work.cancel(true));

    private record Key(String market, MarketStudy study) {}

    /** What a study depends on. */
    private record Basis(MarketDefinition definition, List<MarketDay> days) {}

    private record Result(int basis, Document document, long restsUntil) {}

    private static final class Entry {
        volatile @Nullable Result last;
        volatile Future<?> work = CompletableFuture.completedFuture(null);
    }

    /**
     * What there is to show.
     *
     * @param document null until the study has run once
     * @param current whether it is of the market as it is now
     */
    record Answer(@Nullable Document document, boolean current) {}

    Answer of(MarketStudy study, MarketView view) throws InterruptedException {
        int basis = new Basis(view.definition(), view.days()).hashCode();
        Entry entry = entries.get(new Key(view.status().market(), study), key -> new Entry());
        Future<?> work;
        synchronized (entry) {
            Result last = entry.last;
            if (entry.work.isDone()
                    && (last == null || (last.basis() != basis && System.nanoTime() - last.restsUntil() > 0))) {
                Future<?> before = entry.work;
                entry.work = worker.submit(() -> entry.last = run(study, view, basis));
                await(before, Duration.ZERO);
            }
            work = entry.work;
        }
        await(work, entry.last == null ? LONGEST_WAIT : Duration.ZERO);
        Result last = entry.last;
        return last == null ? new Answer(null, false) : new Answer(last.document(), last.basis() == basis);
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }

    private static Result run(MarketStudy study, MarketView view, int basis) {
        long start = System.nanoTime();
        Document document = study.of(view, new Workers(1));
        long end = System.nanoTime();
        return new Result(basis, document, end + REST * (end - start));
    }

    /** Waits a little for some work. If that has failed, so does the request. */
    private static void await(Future<?> work, Duration longest) throws InterruptedException {
        try {
            work.get(longest.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException | CancellationException unfinished) {
            // The page says so, and asks again.
        } catch (ExecutionException bug) {
            throw new IllegalStateException("a study failed", bug.getCause());
        }
    }
}
