package io.regimewatch.model.internal.prices;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How often an index has been labelled a crisis. A crisis is the exception; where it is the rule, the two states of the
 * fit stand for something else, such as a quiet launch and all that came after it.
 *
 * @param first the first day, once there is one
 * @param spell the days in a row, up to the last, that were a crisis
 */
public record CrisisShare(@Nullable LocalDate first, int days, int crisisDays, int spell) {
    public static final CrisisShare NONE = new CrisisShare(null, 0, 0, 0);

    /** Four years. In a long history, a fit that goes wrong late would take decades to tip the share. */
    private static final int LONGEST_SPELL = 1008;

    /** A year. */
    private static final int LONG_SPELL = 252;

    public CrisisShare plus(LocalDate date, boolean crisis) {
        return new CrisisShare(
                first == null ? date : first, days + 1, crisisDays + (crisis ? 1 : 0), crisis ? spell + 1 : 0);
    }

    /**
     * The doubt that most days are a crisis, if they are. A real index with a stormy first decade can stay a little
     * over one half for years while its labels come and go as they should. So the doubt is serious only past two
     * thirds, or while the label has been stuck for a year.
     */
    public Optional<Doubt> poorFit(String index, LocalDate today) {
        boolean most = 2 * crisisDays > days;
        if (first == null || !(most || spell > LONGEST_SPELL)) {
            return Optional.empty();
        }
        String count = most
                ? String.format(Locale.ROOT, "%,d of its %,d days", crisisDays, days)
                : String.format(Locale.ROOT, "each of its last %,d days", spell);
        boolean serious = 3 * crisisDays > 2 * days || spell > LONG_SPELL;
        return Optional.of(new Doubt(
                Doubt.Kind.POOR_FIT,
                serious,
                index,
                first,
                today,
                true,
                (serious ? "The model does not fit " : "The model may not fit ") + index + ": it labels " + count
                        + " a crisis.",
                "The labels are used as they are, so "
                        + (serious
                                ? "the regime, k and the advice cannot be relied on."
                                : "a turbulent regime is nothing unusual for this index."),
                "Leave out any early years in which " + index + " was a different investment, give a longer history,"
                        + " or name another index."));
    }
}
