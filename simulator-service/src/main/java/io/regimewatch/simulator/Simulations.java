package io.regimewatch.simulator;

import io.regimewatch.advice.Advice;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.ScenarioRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;

/**
 * The simulations that one task has under way. They run off the stream thread, so none can outlast a transaction; a
 * request stays in the store until its answer is sent, so one that is lost is simply run again.
 */
final class Simulations {
    /** One runs while the next is ready. More would only hold their days in memory. */
    private static final int AT_ONCE = 2;

    private final Executor worker;
    private final Map<String, FutureTask<Advice>> byMarket = new LinkedHashMap<>();

    /** How a simulation ended. */
    sealed interface Ending {}

    /** With an answer. */
    record Answered(Advice advice) implements Ending {}

    /** With an exception. */
    record Failed(Throwable cause) implements Ending {}

    Simulations(Executor worker) {
        this.worker = worker;
    }

    boolean hasRoom() {
        return byMarket.size() < AT_ONCE;
    }

    boolean isEmpty() {
        return byMarket.isEmpty();
    }

    boolean has(String market) {
        return byMarket.containsKey(market);
    }

    void start(ScenarioRequest request, List<MarketDay> days) {
        FutureTask<Advice> task = new FutureTask<>(() -> Advice.of(request, days));
        byMarket.put(request.market(), task);
        worker.execute(task);
    }

    void cancel(String market) {
        Optional.ofNullable(byMarket.remove(market)).ifPresent(task -> task.cancel(true));
    }

    void cancelAll() {
        List.copyOf(byMarket.keySet()).forEach(this::cancel);
    }

    /** Hands on each simulation that has ended, with its market. */
    void collect(BiConsumer<String, Ending> handler) {
        for (String market : List.copyOf(byMarket.keySet())) {
            FutureTask<Advice> task = Objects.requireNonNull(byMarket.get(market));
            if (task.isDone()) {
                cancel(market);
                handler.accept(market, ending(task));
            }
        }
    }

    private static Ending ending(FutureTask<Advice> done) {
        try {
            return new Answered(done.get());
        } catch (ExecutionException e) {
            return new Failed(Objects.requireNonNullElse(e.getCause(), e));
        } catch (InterruptedException e) {
            throw new org.apache.kafka.common.errors.InterruptException(e);
        }
    }
}
