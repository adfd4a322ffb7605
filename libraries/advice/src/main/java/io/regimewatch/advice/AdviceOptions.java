package io.regimewatch.advice;

import io.regimewatch.model.chain.RegimeTable;
import io.regimewatch.model.scenario.Workers;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** How a request is answered, beyond what it says itself. */
public final class AdviceOptions {

    private final Workers workers;
    private final @Nullable RegimeTable stressMatrix;
    private final DoubleConsumer progress;

    private AdviceOptions(Workers workers, @Nullable RegimeTable stressMatrix, DoubleConsumer progress) {
        this.workers = workers;
        this.stressMatrix = stressMatrix;
        this.progress = progress;
    }

    /** Every processor, and the request's own k. */
    public static AdviceOptions defaults() {
        return new AdviceOptions(Workers.all(), null, share -> {});
    }

    /** At most this many threads, the caller included. The answer is the same for any number. */
    public AdviceOptions withThreads(int threads) {
        return new AdviceOptions(new Workers(threads), stressMatrix, progress);
    }

    /** In place of today's k, multiplies each cell off the matrix's diagonal by its own factor. */
    public AdviceOptions withStressMatrix(RegimeTable factors) {
        return new AdviceOptions(workers, factors, progress);
    }

    /** Tells a listener, on the calling thread, roughly what share of the work is done. */
    public AdviceOptions withProgress(DoubleConsumer listener) {
        return new AdviceOptions(workers, stressMatrix, listener);
    }

    Workers workers() {
        return workers;
    }

    @Nullable
    RegimeTable stressMatrix() {
        return stressMatrix;
    }

    DoubleConsumer progress() {
        return progress;
    }
}
