package io.regimewatch.model.internal.prices;

import io.regimewatch.model.internal.Defaults;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the check knows of a set of instruments before it sees a price.
 *
 * @param instruments the stock index, the bond index, then the others
 * @param indices whether the first two really are indices, and do not merely stand in for them
 * @param limit the distance in logs past which a price is skipped until something confirms it
 * @param unitChanges moves that the user declares to be no return
 * @param realMoves moves that the user declares to be real, however large
 */
public record PriceRules(
        List<String> instruments, boolean indices, double limit, List<Declared> unitChanges, List<Declared> realMoves) {
    public static final double USUAL_LIMIT = Defaults.SUSPECT_JUMP;

    static final int STOCK = 0;
    static final int BOND = 1;

    public PriceRules {
        instruments = List.copyOf(instruments);
        unitChanges = List.copyOf(unitChanges);
        realMoves = List.copyOf(realMoves);
    }

    /**
     * The move to the first price on or after a date.
     *
     * @param instrument null for every instrument that jumps then
     */
    public record Declared(@Nullable String instrument, LocalDate date) {}

    /** Whether a declaration covers an instrument's move between two epoch days. */
    boolean covers(List<Declared> declarations, int instrument, long from, long to, boolean jumps) {
        for (Declared declared : declarations) {
            long day = declared.date().toEpochDay();
            String named = declared.instrument();
            if (from < day && day <= to && (named == null ? jumps : named.equals(instruments.get(instrument)))) {
                return true;
            }
        }
        return false;
    }
}
