package io.regimewatch.console;

import io.javalin.http.Context;
import io.regimewatch.advice.Advice;
import io.regimewatch.advice.AdviceOptions;
import io.regimewatch.console.documents.MarketView;
import io.regimewatch.console.documents.WhatIf;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioSettings;
import io.regimewatch.schemas.ScenarioSettings.Trigger;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/** Answers what-ifs one at a time, on one thread, so that readers can never take more than one processor. */
final class WhatIfs {
    private static final int MOST_WAITING = 4;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);
    private static final int REMEMBERED = 16;

    private final Semaphore places = new Semaphore(MOST_WAITING + 1);
    private final ReentrantLock turn = new ReentrantLock(true);
    private final LruCache<ScenarioRequest, Advice> answers = new LruCache<>(REMEMBERED);

    /** The choice in a request's query; what it leaves out is as today. */
    static WhatIf asked(Context request, MarketView view) {
        WhatIf today = WhatIf.asToday(view);
        Query query = new Query(request);
        return new WhatIf(
                query.number("k").orElse(today.k()),
                query.whole("days").orElse(today.days()),
                query.whole("lagDays").orElse(today.lagDays()),
                query.number("switchCostBasisPoints").orElse(today.switchCostBasisPoints()),
                query.oneOf("objective", ScenarioSettings.Objective.known()).orElse(today.objective()),
                query.oneOf("trigger", List.of(Trigger.CONFIRMED, Trigger.REGIME))
                        .orElse(Objects.requireNonNull(today.trigger())),
                query.number("depth").orElse(Objects.requireNonNull(today.depth())));
    }

    Advice answer(WhatIf choice, MarketView view) throws InterruptedException {
        ScenarioRequest request = choice.request(view);
        if (!places.tryAcquire()) {
            throw busy();
        }
        try {
            if (!turn.tryLock(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                throw busy();
            }
            try {
                return answers.get(
                        request,
                        unused -> Advice.of(
                                request, view.days(), AdviceOptions.defaults().withThreads(1)));
            } finally {
                turn.unlock();
            }
        } finally {
            places.release();
        }
    }

    private static Refusal busy() {
        return new Refusal(429, "Busy", "Other what-ifs are running. Try again in a moment.");
    }
}
