package io.regimewatch.kit;

import java.time.Duration;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessingContext;
import org.jspecify.annotations.Nullable;

/**
 * A wall-clock punctuation that runs only while there is work. Every punctuation makes Kafka Streams commit, so an
 * idle task must have none.
 */
public final class Ticker {
    private final Duration period;
    private final Runnable tick;
    private @Nullable Cancellable running;

    public Ticker(Duration period, Runnable tick) {
        this.period = period;
        this.tick = tick;
    }

    /** Starts ticking, unless it is already. */
    public void start(ProcessingContext context) {
        if (running == null) {
            running = context.schedule(period, PunctuationType.WALL_CLOCK_TIME, now -> tick.run());
        }
    }

    public void stop() {
        if (running != null) {
            running.cancel();
            running = null;
        }
    }
}
