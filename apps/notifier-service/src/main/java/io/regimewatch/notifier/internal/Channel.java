package io.regimewatch.notifier.internal;

import java.time.Duration;
import java.util.Optional;

/** A way to one receiver. It holds secrets, and none of its texts shows them. */
public sealed interface Channel permits HttpChannel, MailChannel {
    /** The kind of receiver and its host, such as {@code slack hooks.slack.com}. */
    String label();

    /** Makes one attempt, and says how it failed; empty if the receiver took the message. */
    Optional<Failure> send(Message message) throws InterruptedException;

    /**
     * An attempt that failed.
     *
     * @param reason in a few words
     * @param thisMessageOnly whether the receiver objects to the message, so that later ones may pass
     * @param retryAfter how long the receiver asks to be left alone
     */
    record Failure(String reason, boolean thisMessageOnly, Duration retryAfter) {
        static Optional<Failure> of(String reason) {
            return Optional.of(new Failure(reason, false, Duration.ZERO));
        }
    }
}
