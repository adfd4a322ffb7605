package io.regimewatch.simulator;

import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.Topic;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Hears what the simulator does. Stream threads call it, several at a time, so it must be quick and thread-safe. */
interface SimulatorObserver {
    /** An observer that does nothing. */
    SimulatorObserver NONE = new SimulatorObserver() {};

    /** A record was read from {@link Topic#MARKET_DAYS} or {@link Topic#SCENARIO_REQUESTS}. */
    default void received(Topic topic) {}

    /** A record, or a request whose simulation failed, was reported on {@link Topic#REJECTED}. */
    default void rejected(Rejection rejection) {}

    /**
     * All the recommendations that this instance now holds for a market: new ones, or the stored ones when it takes
     * the market over. A fund that is not among them has none any more.
     */
    default void recommendationsShown(String market, List<Recommendation> recommendations) {}

    /** A market was removed, or its partition is leaving this instance. */
    default void marketLeft(String market) {}

    /** A market has had a request without an answer since this time: its days are awaited, or it is being simulated. */
    default void pending(String market, Instant since) {}

    /** A market no longer has a {@linkplain #pending pending} request on this instance. Comes before it leaves. */
    default void idle(String market) {}

    /** A request was dropped, because a newer one overtook it. */
    default void skipped(String market) {}

    /** A request's results were sent, this long after it arrived. */
    default void answered(String market, Duration sinceRequest) {}
}
