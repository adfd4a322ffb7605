package io.regimewatch.model.stress;

import io.regimewatch.model.InputException;
import io.regimewatch.model.internal.Defaults;
import java.time.LocalDate;
import java.util.List;

/**
 * How the stress level is estimated and banded.
 *
 * @param breaks dates on which the user declares a break
 * @param breakClosesAfterDays calm days in a row that close a break
 * @param priorSpread the standard deviation of the prior on ln k
 * @param jointCrisisEndsAfterDays days in a row outside regime 4 that end a joint crisis; 0 for never
 * @param capByRarity whether k from the duration is capped at that of an equally rare crisis on the published chain
 * @param bandMargin how far below its floor, as a share, k must fall to leave a band
 */
public record StressSettings(
        List<LocalDate> breaks,
        int breakClosesAfterDays,
        double priorSpread,
        int jointCrisisEndsAfterDays,
        DurationEnd durationEnd,
        boolean capByRarity,
        double elevatedFrom,
        double highFrom,
        double severeFrom,
        double bandMargin) {

    public StressSettings {
        breaks = List.copyOf(breaks);
        if (breakClosesAfterDays < 1 || jointCrisisEndsAfterDays < 0) {
            throw new InputException(
                    "breakClosesAfterDays must be at least 1, and jointCrisisEndsAfterDays at least 0");
        }
        if (!(priorSpread > 0 && priorSpread <= 5)) {
            throw new InputException("priorSpread is " + priorSpread + "; it must be above 0 and at most 5");
        }
        if (!(1 < elevatedFrom && elevatedFrom < highFrom && highFrom < severeFrom)) {
            throw new InputException("elevatedFrom, highFrom and severeFrom must rise from 1 in that order");
        }
        if (!(bandMargin >= 0 && bandMargin < 1)) {
            throw new InputException("bandMargin is " + bandMargin + "; it must be from 0 to below 1");
        }
    }

    /** A crisis's length stops growing in a recovery, and is capped by its rarity. */
    public static StressSettings defaults() {
        return new StressSettings(
                List.of(),
                Defaults.BREAK_CLOSES_AFTER_DAYS,
                Defaults.PRIOR_SPREAD,
                Defaults.JOINT_CRISIS_ENDS_AFTER_DAYS,
                DurationEnd.LAST_JOINT_DAY,
                true,
                Defaults.ELEVATED_FROM,
                Defaults.HIGH_FROM,
                Defaults.SEVERE_FROM,
                Defaults.BAND_MARGIN);
    }

    /** The choices of Kabašinskas et al. (2024). */
    public static StressSettings published() {
        return new StressSettings(
                List.of(),
                Defaults.BREAK_CLOSES_AFTER_DAYS,
                Defaults.PRIOR_SPREAD,
                0,
                DurationEnd.TODAY,
                false,
                Defaults.ELEVATED_FROM,
                Defaults.HIGH_FROM,
                Defaults.SEVERE_FROM,
                Defaults.BAND_MARGIN);
    }

    /** The band of k, given yesterday's: a band is entered at its floor, and left only well below it. */
    public Band band(Band yesterday, double k) {
        Band band = Band.NORMAL;
        for (Band higher : List.of(Band.ELEVATED, Band.HIGH, Band.SEVERE)) {
            if (k >= floor(higher) * (higher.compareTo(yesterday) <= 0 ? 1 - bandMargin : 1)) {
                band = higher;
            }
        }
        return band;
    }

    private double floor(Band band) {
        return switch (band) {
            case NORMAL -> 0;
            case ELEVATED -> elevatedFrom;
            case HIGH -> highFrom;
            case SEVERE -> severeFrom;
        };
    }

    /** Up to which day a joint crisis's length is counted. */
    public enum DurationEnd {
        LAST_JOINT_DAY,
        TODAY
    }
}
