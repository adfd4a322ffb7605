package io.regimewatch.monitor;

import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.Topic;
import java.time.Duration;

/** Hears what the monitor does. Stream threads call it, several at a time, so it must be quick and thread-safe. */
interface MonitorObserver {
    /** An observer that does nothing. */
    MonitorObserver NONE = new MonitorObserver() {};

    /** A record was read from {@link Topic#PRICES} or {@link Topic#MARKETS}. */
    default void received(Topic topic) {}

    /** A record or a suspect price was reported on {@link Topic#REJECTED}. */
    default void rejected(Rejection rejection) {}

    /** A price was stored for a market or an instrument that no definition names yet. */
    default void unusedPrice() {}

    /** This instance holds a market with this status: a new one, or the stored one when it takes the market over. */
    default void statusShown(MarketStatus status) {}

    /** A market was removed, or its partition is leaving this instance. */
    default void marketLeft(String market) {}

    /** A market's events were sent, this long after the arrival of the last price behind them. */
    default void settled(Duration sinceLastPrice) {}

    /** The number of markets whose input awaits its events has risen or fallen by this much. */
    default void pendingChanged(int by) {}
}
