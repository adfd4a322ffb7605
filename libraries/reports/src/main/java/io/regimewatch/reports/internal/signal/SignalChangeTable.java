package io.regimewatch.reports.internal.signal;

import io.regimewatch.presentation.Table;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.SignalChange;
import java.util.List;

/** The table {@code signal-changes}. */
public final class SignalChangeTable {
    private SignalChangeTable() {}

    public static Table of(List<SignalChange> changes) {
        return Table.of("signal-changes", "Changes of the signal", changes)
                .text("market", "", SignalChange::market)
                .dataOnly()
                .date("date", "Date", SignalChange::date)
                .asRowHeadings()
                .text("index", "Index", change -> Json.name(change.index()))
                .text("kind", "Change", change -> Json.name(change.kind()))
                .text("from", "From", change -> change.from() == null ? null : Json.name(change.from()))
                .text("to", "To", change -> change.to() == null ? null : Json.name(change.to()))
                .percent("gap", "Gap to trend", 1, change -> change.signal().gap())
                .signed()
                .percent(
                        "volatility", "Volatility", 0, change -> change.signal().volatility())
                .text("cause", "Cause", change -> Json.name(change.cause()))
                .build();
    }
}
