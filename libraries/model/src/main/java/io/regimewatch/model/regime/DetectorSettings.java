package io.regimewatch.model.regime;

import io.regimewatch.model.InputException;
import io.regimewatch.model.internal.Defaults;

/**
 * How each index's crises are found.
 *
 * @param degreesOfFreedom of Student-t emissions
 * @param stayPseudoCount added in every fit to the count of days on which a state stays
 * @param leavePseudoCount added in every fit to the count of days on which a state is left
 * @param enterAbove the probability above which the label turns to crisis
 * @param leaveBelow the probability below which it turns back
 */
public record DetectorSettings(
        Type type,
        Emissions emissions,
        int degreesOfFreedom,
        int warmUpDays,
        int refitEveryDays,
        int fitWindowDays,
        double stayPseudoCount,
        double leavePseudoCount,
        double enterAbove,
        double leaveBelow) {

    public DetectorSettings {
        require(degreesOfFreedom >= 3 && degreesOfFreedom <= 100, "degreesOfFreedom must be from 3 to 100");
        require(warmUpDays >= 60, "warmUpDays must be at least 60");
        require(refitEveryDays >= 1, "refitEveryDays must be at least 1");
        require(fitWindowDays >= warmUpDays, "fitWindowDays must be at least warmUpDays");
        require(stayPseudoCount >= 0 && leavePseudoCount >= 0, "pseudo-counts must be zero or more");
        require(
                0 < leaveBelow && leaveBelow <= enterAbove && enterAbove < 1,
                "leaveBelow and enterAbove must lie between 0 and 1, in that order");
    }

    /** Heavy tails, sticky states and two thresholds, for a label that seldom flips. */
    public static DetectorSettings defaults() {
        return new DetectorSettings(
                Type.HMM,
                Emissions.STUDENT_T,
                Defaults.DEGREES_OF_FREEDOM,
                Defaults.WARM_UP_DAYS,
                Defaults.REFIT_EVERY_DAYS,
                Defaults.FIT_WINDOW_DAYS,
                Defaults.STAY_PSEUDO_COUNT,
                Defaults.LEAVE_PSEUDO_COUNT,
                Defaults.ENTER_ABOVE,
                Defaults.LEAVE_BELOW);
    }

    /** The choices of Kabašinskas et al. (2024). */
    public static DetectorSettings published() {
        return new DetectorSettings(
                Type.HMM,
                Emissions.GAUSSIAN,
                Defaults.DEGREES_OF_FREEDOM,
                Defaults.WARM_UP_DAYS,
                Defaults.REFIT_EVERY_DAYS,
                Defaults.FIT_WINDOW_DAYS,
                0,
                0,
                0.5,
                0.5);
    }

    /** Today's label of an index, from yesterday's and today's probability of a crisis. */
    public boolean inCrisis(boolean yesterday, double probability) {
        return yesterday ? probability >= leaveBelow : probability > enterAbove;
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new InputException(rule);
        }
    }

    /** The family of model that finds crises. */
    public enum Type {
        HMM
    }

    /** The law of a day's return within a state. */
    public enum Emissions {
        STUDENT_T,
        GAUSSIAN
    }
}
