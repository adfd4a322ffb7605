package io.regimewatch.notifier.internal;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends one receiver its queue, in order, and tries again with a wait that doubles up to five minutes. */
final class Delivery {
    private static final Logger LOG = LoggerFactory.getLogger(Delivery.class);
    private static final Duration FIRST_WAIT = Duration.ofSeconds(1);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    private final Receiver receiver;
    private final Outbox outbox;
    private final Counter sent;
    private final Counter failed;

    private Duration wait = FIRST_WAIT;
    private volatile Instant next = Instant.MIN;

    Delivery(Receiver receiver, Outbox outbox, MeterRegistry registry) {
        this.receiver = receiver;
        this.outbox = outbox;
        sent = Counter.builder("regimewatch.notifications.sent")
                .description("Messages that a receiver has taken")
                .tag("receiver", receiver.name())
                .register(registry);
        failed = Counter.builder("regimewatch.notifications.failed")
                .description("Attempts to send a message that have failed")
                .tag("receiver", receiver.name())
                .register(registry);
        Gauge.builder(
                        "regimewatch.notifications.waiting",
                        () -> outbox.waiting(receiver.name()).size())
                .description("Messages that wait for a receiver")
                .tag("receiver", receiver.name())
                .register(registry);
    }

    /** Whether nothing waits, or the receiver has failed and the next attempt is more than a moment away. */
    boolean isDone() {
        return outbox.waiting(receiver.name()).isEmpty()
                || next.isAfter(Instant.now().plusSeconds(3));
    }

    /** Sends what waits, unless it is too soon after a failure. One thread calls. */
    void attempt() throws InterruptedException {
        if (Instant.now().isBefore(next)) {
            return;
        }
        Channel.Failure last = null;
        for (Message message : outbox.waiting(receiver.name())) {
            Optional<Channel.Failure> failure = receiver.channel().send(message);
            if (failure.isEmpty()) {
                outbox.delivered(receiver.name(), message);
                sent.increment();
                continue;
            }
            failed.increment();
            last = failure.get();
            if (!last.thisMessageOnly()) {
                break;
            }
        }
        if (last == null) {

            wait = FIRST_WAIT;
            return;
        }
        if (wait.equals(FIRST_WAIT)) {
            LOG.warn("Could not notify {}: {}. The message is kept, and tried again.", receiver.name(), last.reason());
        }

        next = Instant.now().plus(Collections.max(List.of(wait, last.retryAfter())));
        wait = Collections.min(List.of(wait.multipliedBy(2), LONGEST_WAIT));
    }
}
