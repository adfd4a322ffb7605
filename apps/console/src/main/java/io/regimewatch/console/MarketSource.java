package io.regimewatch.console;

import io.regimewatch.console.documents.MarketView;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.SignalChange;
import java.util.List;

/** Where the pages and the API get their markets. */
interface MarketSource {
    List<MarketStatus> statuses();

    /** One market's status; a {@link Refusal} if there is no such market. */
    MarketStatus status(String market);

    /** All that is known of a market; a {@link Refusal} if there is none. */
    MarketView view(String market);

    /** The changes of both indices' signals that a market's days show. */
    default List<SignalChange> signalChanges(String market) {
        return DayChanges.signals(view(market).days(), List.of());
    }

    /** A number that changes whenever a market does; for an empty name, whenever any does. */
    long revision(String market);

    /** Whether the markets are up to date with the cluster. */
    boolean connected();
}
