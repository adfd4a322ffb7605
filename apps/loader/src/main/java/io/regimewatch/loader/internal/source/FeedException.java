package io.regimewatch.loader.internal.source;

import io.regimewatch.schemas.FeedStatus;
import java.time.Duration;

/** A feed gave no file that may be loaded. The message is fit to be shown. */
public final class FeedException extends Exception {
    private static final long serialVersionUID = 1L;

    private final FeedStatus.Problem problem;
    private final Duration retryAfter;

    public FeedException(FeedStatus.Problem problem, String message) {
        this(problem, message, Duration.ZERO);
    }

    FeedException(FeedStatus.Problem problem, String message, Duration retryAfter) {
        super(message);
        this.problem = problem;
        this.retryAfter = retryAfter;
    }

    public FeedStatus.Problem problem() {
        return problem;
    }

    /** How long the server asks to be left alone. */
    public Duration retryAfter() {
        return retryAfter;
    }
}
