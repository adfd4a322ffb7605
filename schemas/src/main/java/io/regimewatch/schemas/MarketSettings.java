package io.regimewatch.schemas;

import java.time.LocalDate;
import java.util.List;

/**
 * Every setting of a market.
 *
 * @param suspectJump the distance, in log terms, from the last accepted price past which a price is suspect
 * @param requestEveryDays the most trading days between two scenario requests
 */
public record MarketSettings(
        double suspectJump,
        int requestEveryDays,
        Detector detector,
        Chain chain,
        Stress stress,
        ScenarioSettings scenarios) {

    public MarketSettings {
        Require.between("suspectJump", suspectJump, 0.01, 100);
        Require.between("requestEveryDays", requestEveryDays, 1, 2520);
        Require.present("detector", detector);
        Require.present("chain", chain);
        Require.present("stress", stress);
        Require.present("scenarios", scenarios);
    }

    /** The settings for live use. */
    public static MarketSettings defaults() {
        return new MarketSettings(
                0.4,
                21,
                new Detector(DetectorType.HMM, Emissions.STUDENT_T, 8, 504, 21, 6300, 50, 0.5, 0.9, 0.1),
                new Chain(2520, 126),
                new Stress(List.of(), 63, 1.5, 63, DurationEnd.LAST_JOINT_DAY, true, 2, 4, 10, 0.2),
                ScenarioSettings.defaults());
    }

    /** The choices of Kabašinskas et al. (2024). */
    public static MarketSettings published() {
        return new MarketSettings(
                0.4,
                21,
                new Detector(DetectorType.HMM, Emissions.GAUSSIAN, 8, 504, 21, 6300, 0, 0, 0.5, 0.5),
                new Chain(0, 0),
                new Stress(List.of(), 63, 1.5, 0, DurationEnd.TODAY, false, 2, 4, 10, 0.2),
                ScenarioSettings.published());
    }

    /** These settings with other scenario settings. */
    public MarketSettings with(ScenarioSettings other) {
        return new MarketSettings(suspectJump, requestEveryDays, detector, chain, stress, other);
    }

    /** The family of model that finds crises. */
    public enum DetectorType {
        HMM
    }

    /** The law of a day's return within a state. */
    public enum Emissions {
        STUDENT_T,
        GAUSSIAN
    }

    /** Up to which day a joint crisis's length is counted. */
    public enum DurationEnd {
        LAST_JOINT_DAY,
        TODAY
    }

    /** How each index's crises are found. */
    public record Detector(
            DetectorType type,
            Emissions emissions,
            int degreesOfFreedom,
            int warmUpDays,
            int refitEveryDays,
            int fitWindowDays,
            double stayPseudoCount,
            double leavePseudoCount,
            double enterAbove,
            double leaveBelow) {

        public Detector {
            Require.present("type", type);
            Require.present("emissions", emissions);
            Require.between("degreesOfFreedom", degreesOfFreedom, 3, 100);
            Require.between("warmUpDays", warmUpDays, 60, 6300);
            Require.between("refitEveryDays", refitEveryDays, 1, 25_200);
            Require.between("fitWindowDays", fitWindowDays, warmUpDays, 25_200);
            Require.between("stayPseudoCount", stayPseudoCount, 0, 10_000);
            Require.between("leavePseudoCount", leavePseudoCount, 0, 10_000);
            Require.between("enterAbove", enterAbove, 0.001, 0.999);
            Require.between("leaveBelow", leaveBelow, 0.001, enterAbove);
        }
    }

    /**
     * How transitions are counted.
     *
     * @param windowDays the rolling window; 0 for the whole history
     * @param priorDays the weight of each row of the published matrix; 0 for no prior
     */
    public record Chain(int windowDays, double priorDays) {
        public Chain {
            if (windowDays != 0) {
                Require.between("windowDays", windowDays, 21, 25_200);
            }
            Require.between("priorDays", priorDays, 0, 25_200);
        }
    }

    /**
     * How the stress level is estimated and banded.
     *
     * @param breaks dates on which the user declares a break
     * @param priorSpread the standard deviation of the prior on ln k
     * @param jointCrisisEndsAfterDays days in a row outside regime 4 that end a joint crisis; 0 for never
     * @param bandMargin how far below its floor, as a share, k must fall to leave a band
     */
    public record Stress(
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

        public Stress {
            breaks = Require.each("breaks", breaks).stream().distinct().sorted().toList();
            Require.between("the number of breaks", breaks.size(), 0, 100);
            Require.between("breakClosesAfterDays", breakClosesAfterDays, 1, 2520);
            Require.between("priorSpread", priorSpread, 0.1, 5);
            Require.between("jointCrisisEndsAfterDays", jointCrisisEndsAfterDays, 0, 2520);
            Require.present("durationEnd", durationEnd);
            Require.between("bandMargin", bandMargin, 0, 0.9);
            Require.that(
                    1 < elevatedFrom * (1 - bandMargin),
                    "elevatedFrom less bandMargin must stay above 1, or the band could never be left");
            Require.that(
                    elevatedFrom < highFrom && highFrom < severeFrom && Double.isFinite(severeFrom),
                    "elevatedFrom, highFrom and severeFrom must rise in that order");
        }
    }
}
