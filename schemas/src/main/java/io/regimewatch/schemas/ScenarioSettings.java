package io.regimewatch.schemas;

import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonPOJOBuilder;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How scenarios are run and judged. JSON that lacks one of the last four keys means {@code history}, {@code regime}, a
 * depth of 1 and no settings by fund, which is how release 0.1.0 behaved.
 *
 * @param levels the stress levels to run besides today's
 * @param paths simulated paths per stress level
 * @param days the horizon, in trading days
 * @param start the regime in which every path starts
 * @param lagDays days from the trigger to the position that follows it
 * @param switchCostBasisPoints the cost of a switch, on the share that moves
 * @param minPoolDays a pool with fewer days borrows from its neighbour
 * @param minFundDays a fund with fewer returns of its own is left out
 * @param objective what the best strategy is best at
 * @param meanWeight w in the objective w·mean − (1 − w)·CVaR, for a fund that has none of its own
 * @param resamples resamples of history behind the confidence
 * @param seed fixes the random numbers, and with them the result
 * @param fundModel whether a fund is simulated as it is today, or as it was on average
 * @param trigger what makes a strategy switch
 * @param depth the share of the holding that moves, from 0.01 to 1
 * @param byFund what a manager has stated about single funds
 */
@JsonDeserialize(builder = ScenarioSettings.Builder.class)
public record ScenarioSettings(
        List<Double> levels,
        int paths,
        int days,
        Start start,
        int lagDays,
        double switchCostBasisPoints,
        int minPoolDays,
        int minFundDays,
        Objective objective,
        double meanWeight,
        int resamples,
        long seed,
        FundModel fundModel,
        Trigger trigger,
        double depth,
        List<FundSettings> byFund) {

    private static final List<Double> LEVELS = List.of(1.0, 2.0, 3.0, 4.0, 10.0, 20.0, 50.0);

    public ScenarioSettings {
        levels = Require.each("levels", levels).stream().distinct().sorted().toList();
        Require.between("the number of levels", levels.size(), 0, Limits.LEVELS);
        levels.forEach(level -> Require.between("a stress level", level, 0.01, 10_000));
        Require.between("paths", paths, 100, Limits.PATHS);
        Require.between("days", days, 1, Limits.HORIZON_DAYS);
        Require.that(
                (long) paths * days <= Limits.PATH_DAYS,
                "paths times days is " + (long) paths * days + "; the limit is " + Limits.PATH_DAYS);
        Require.present("start", start);
        Require.between("lagDays", lagDays, 0, 5);
        Require.between("switchCostBasisPoints", switchCostBasisPoints, 0, 1000);
        Require.between("minPoolDays", minPoolDays, 1, 1000);
        Require.between("minFundDays", minFundDays, 10, 25_200);
        Require.present("objective", objective);
        Require.between("meanWeight", meanWeight, 0, 1);
        Require.between("resamples", resamples, 10, 2000);
        Require.present("fundModel", fundModel);
        Require.present("trigger", trigger);
        Require.between("depth", depth, 0.01, 1);
        byFund = Require.each("byFund", byFund);
        requireFit(byFund, fundModel);
    }

    /** Settings under which funds are simulated from their history, and move whole as the stock label turns. */
    public ScenarioSettings(
            List<Double> levels,
            int paths,
            int days,
            Start start,
            int lagDays,
            double switchCostBasisPoints,
            int minPoolDays,
            int minFundDays,
            Objective objective,
            double meanWeight,
            int resamples,
            long seed) {
        this(
                levels,
                paths,
                days,
                start,
                lagDays,
                switchCostBasisPoints,
                minPoolDays,
                minFundDays,
                objective,
                meanWeight,
                resamples,
                seed,
                FundModel.HISTORY,
                Trigger.REGIME,
                1,
                List.of());
    }

    /** Today's funds, and switches that can be traded, on a confirmed crisis. */
    public static ScenarioSettings defaults() {
        return published().toBuilder()
                .start(Start.TODAY)
                .lagDays(2)
                .switchCostBasisPoints(10)
                .fundModel(FundModel.CURRENT)
                .trigger(Trigger.CONFIRMED)
                .build();
    }

    /** Instant, free switches, starting from calm, as in Kabašinskas et al. (2024). */
    public static ScenarioSettings published() {
        return new ScenarioSettings(LEVELS, 5000, 1100, Start.CALM, 0, 0, 10, 60, Objective.MEAN_CVAR, 0.5, 200, 1);
    }

    /** What is stated about a fund, which may be nothing. */
    public FundSettings of(String fund) {
        return byFund.stream()
                .filter(stated -> stated.fund().equals(fund))
                .findAny()
                .orElseGet(() -> new FundSettings(fund, null, null, null, List.of()));
    }

    /** The weight of the mean in a fund's objective: its own, or else the market's. */
    public double meanWeightOf(String fund) {
        Double own = of(fund).meanWeight();
        return own == null ? meanWeight : own;
    }

    /** A builder that starts from these values. */
    public Builder toBuilder() {
        return new Builder()
                .levels(levels)
                .paths(paths)
                .days(days)
                .start(start)
                .lagDays(lagDays)
                .switchCostBasisPoints(switchCostBasisPoints)
                .minPoolDays(minPoolDays)
                .minFundDays(minFundDays)
                .objective(objective)
                .meanWeight(meanWeight)
                .resamples(resamples)
                .seed(seed)
                .fundModel(fundModel)
                .trigger(trigger)
                .depth(depth)
                .byFund(byFund);
    }

    /** A misspelt name must not pass, or what was stated for the fund would be ignored without a word. */
    void requireAmong(List<String> funds) {
        byFund.forEach(stated -> Require.that(
                funds.contains(stated.fund()),
                "byFund names \"" + stated.fund() + "\", which is not one of the funds " + funds));
    }

    private static void requireFit(List<FundSettings> byFund, FundModel fundModel) {
        Set<String> seen = new HashSet<>();
        int points = 0;
        for (FundSettings stated : byFund) {
            Require.that(seen.add(stated.fund()), "byFund names \"" + stated.fund() + "\" twice");
            Require.that(
                    fundModel != FundModel.HISTORY || !stated.statesShares(),
                    "the shares stated for \"" + stated.fund() + "\" need fundModel: current; it is history");
            points += stated.glidePath().size();
        }
        Require.that(
                points <= Limits.GLIDE_POINTS,
                "the glide paths have " + points + " dates in all; the limit is " + Limits.GLIDE_POINTS);
    }

    /** The regime in which every path starts. */
    public enum Start {
        /** That of the last day. */
        TODAY,
        /** Regime 1, after a calm past. */
        CALM,
        /** A start newer than this library. */
        @JsonEnumDefaultValue
        OTHER
    }

    /** What the best strategy is best at. */
    public enum Objective {
        /** The weighted mean less the weighted CVaR. */
        MEAN_CVAR,
        /** The mean over the standard deviation. */
        SHARPE,
        /** The mean alone. */
        MEAN,
        /** The mean loss in the worst 5% of outcomes alone. */
        CVAR,
        /** An objective newer than this library. */
        @JsonEnumDefaultValue
        OTHER;

        /** The objectives that can be chosen. */
        public static List<Objective> known() {
            return List.of(MEAN_CVAR, SHARPE, MEAN, CVAR);
        }
    }

    /** Which returns stand for a fund. */
    public enum FundModel {
        /** Its history restated for today's mix, for late or smoothed prices, and for a short life. */
        CURRENT,
        /** Its own past returns as they are. */
        HISTORY,
        /** A model newer than this library. */
        @JsonEnumDefaultValue
        OTHER
    }

    /** What makes a strategy switch. */
    public enum Trigger {
        /** A confirmed stock crisis: turbulence, and a price below its trend band. */
        CONFIRMED,
        /** The stock label of the regime, which turns on turbulence alone. */
        REGIME,
        /** A trigger newer than this library. */
        @JsonEnumDefaultValue
        OTHER
    }

    /** Changes some settings and keeps the rest. Each method sets the component of its name. */
    @JsonPOJOBuilder(withPrefix = "")
    public static final class Builder {
        private @Nullable List<Double> levels;
        private int paths;
        private int days;
        private @Nullable Start start;
        private int lagDays;
        private double switchCostBasisPoints;
        private int minPoolDays;
        private int minFundDays;
        private @Nullable Objective objective;
        private double meanWeight;
        private int resamples;
        private long seed;
        private FundModel fundModel = FundModel.HISTORY;
        private Trigger trigger = Trigger.REGIME;
        private double depth = 1;
        private List<FundSettings> byFund = List.of();

        private Builder() {}

        public Builder levels(List<Double> value) {
            levels = value;
            return this;
        }

        public Builder paths(int value) {
            paths = value;
            return this;
        }

        public Builder days(int value) {
            days = value;
            return this;
        }

        public Builder start(Start value) {
            start = value;
            return this;
        }

        public Builder lagDays(int value) {
            lagDays = value;
            return this;
        }

        public Builder switchCostBasisPoints(double value) {
            switchCostBasisPoints = value;
            return this;
        }

        public Builder minPoolDays(int value) {
            minPoolDays = value;
            return this;
        }

        public Builder minFundDays(int value) {
            minFundDays = value;
            return this;
        }

        public Builder objective(Objective value) {
            objective = value;
            return this;
        }

        public Builder meanWeight(double value) {
            meanWeight = value;
            return this;
        }

        public Builder resamples(int value) {
            resamples = value;
            return this;
        }

        public Builder seed(long value) {
            seed = value;
            return this;
        }

        public Builder fundModel(FundModel value) {
            fundModel = value;
            return this;
        }

        public Builder trigger(Trigger value) {
            trigger = value;
            return this;
        }

        public Builder depth(double value) {
            depth = value;
            return this;
        }

        public Builder byFund(List<FundSettings> value) {
            byFund = value;
            return this;
        }

        /** The record, checked as by its constructor. */
        public ScenarioSettings build() {
            return new ScenarioSettings(
                    Require.present("levels", levels),
                    paths,
                    days,
                    Require.present("start", start),
                    lagDays,
                    switchCostBasisPoints,
                    minPoolDays,
                    minFundDays,
                    Require.present("objective", objective),
                    meanWeight,
                    resamples,
                    seed,
                    fundModel,
                    trigger,
                    depth,
                    byFund);
        }
    }
}
