package io.regimewatch.schemas;

import java.util.List;

/**
 * How scenarios are run and judged.
 *
 * @param levels the stress levels to run besides today's
 * @param days the horizon, in trading days
 * @param lagDays days from a stock label to the position that follows it
 * @param minPoolDays a pool with fewer days borrows from its neighbour
 * @param minFundDays a fund with fewer returns of its own is left out
 * @param meanWeight w in the objective w·mean − (1 − w)·CVaR
 * @param resamples resamples of history behind the confidence
 */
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
        long seed) {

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
    }

    /** Switches that can be traded, starting from today's regime. */
    public static ScenarioSettings defaults() {
        return new ScenarioSettings(LEVELS, 5000, 1100, Start.TODAY, 2, 10, 10, 60, Objective.MEAN_CVAR, 0.5, 200, 1);
    }

    /** Instant, free switches, starting from calm, as in Kabašinskas et al. (2024). */
    public static ScenarioSettings published() {
        return new ScenarioSettings(LEVELS, 5000, 1100, Start.CALM, 0, 0, 10, 60, Objective.MEAN_CVAR, 0.5, 200, 1);
    }

    /** The regime in which every path starts. */
    public enum Start {
        TODAY,
        CALM
    }

    /** What the best strategy is best at. */
    public enum Objective {
        MEAN_CVAR,
        SHARPE,
        MEAN,
        CVAR
    }
}
