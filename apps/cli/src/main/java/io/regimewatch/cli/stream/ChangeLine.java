package io.regimewatch.cli.stream;

import io.regimewatch.console.tables.Words;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.SignalChange;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A change that is worth a line on a terminal.
 *
 * @param subject what has changed: a market's regime, or the signal of one of its indices
 * @param text the line, which begins with its date
 */
record ChangeLine(String subject, LocalDate date, String text) {

    /**
     * The line of a regime change, or of a crisis that is confirmed or over. A mere change of intensity has none.
     *
     * @param markHistory whether to go by the event's mark as history, which silences a signal and labels a regime change
     */
    static Optional<ChangeLine> of(@Nullable Event event, boolean markHistory) {
        if (event instanceof RegimeChange change) {
            return Optional.of(new ChangeLine(
                    change.market(),
                    change.date(),
                    change.date() + "  " + change.market() + ": " + Words.regime(change.from()) + " -> "
                            + Words.regime(change.to()) + ", k = " + Words.k(change.k())
                            + (markHistory && Boolean.TRUE.equals(change.history()) ? " (history)" : "")));
        }
        if (event instanceof SignalChange change
                && change.kind() != SignalChange.Kind.INTENSITY
                && !(markHistory && change.history())) {
            return Optional.of(new ChangeLine(
                    Keys.of(change.market(), change.index()),
                    change.date(),
                    change.date() + "  " + change.market() + ": the " + Json.name(change.index()) + " crisis is "
                            + Json.name(change.kind())));
        }
        return Optional.empty();
    }
}
