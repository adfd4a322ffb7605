package io.regimewatch.reports.internal.study;

import java.util.function.Function;

/** Follows long work, as a progress bar does. */
public interface Tracker {
    /** Shows nothing. */
    Tracker NONE = new Tracker() {
        @Override
        public <T> T track(String task, long steps, Function<Runnable, T> work) {
            return work.apply(() -> {});
        }
    };

    /**
     * Does some work, and gives its result.
     *
     * @param steps how many it takes; negative if that is unknown
     * @param work runs its argument, on any thread, after each step
     */
    <T> T track(String task, long steps, Function<Runnable, T> work);
}
