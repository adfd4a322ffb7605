package io.regimewatch.cli.stream;

import io.regimewatch.console.tables.Words;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.SignalChange;

/** A change as one line for a terminal, beginning with its date. */
final class ChangeLines {
    private ChangeLines() {}

    static String of(RegimeChange change) {
        return change.date() + "  " + change.market() + ": " + Words.regime(change.from()) + " -> "
                + Words.regime(change.to()) + ", k = " + Words.k(change.k())
                + (Boolean.TRUE.equals(change.history()) ? " (history)" : "");
    }

    static String of(SignalChange change) {
        return change.date() + "  " + change.market() + ": the " + Json.name(change.index()) + " crisis is "
                + Json.name(change.kind());
    }
}
