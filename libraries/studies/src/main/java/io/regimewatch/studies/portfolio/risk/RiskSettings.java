package io.regimewatch.studies.portfolio.risk;

import io.regimewatch.model.InputException;

/**
 * What is measured, and how finely.
 *
 * @param level the confidence level, such as 0.99
 * @param horizon in trading days
 * @param degrees the degrees of freedom of the Student-t draws
 */
public record RiskSettings(double level, int horizon, int paths, double degrees) {
    /** Five years. */
    public static final int LONGEST_HORIZON = 1260;

    private static final int MOST_PATHS = 2_000_000;
    private static final int FEWEST_TAIL_PATHS = 10;
    private static final double MOST_STEPS = 1e11;

    public RiskSettings {
        if (!(level >= 0.5 && level < 1)) {
            throw new InputException("the level is " + level + "; it must be at least 0.5 and below 1");
        }
        requireHorizon(horizon);
        long fewest = (long) Math.ceil(FEWEST_TAIL_PATHS / (1 - level) - 1e-6);
        if (paths < fewest || paths > MOST_PATHS) {
            throw new InputException("there are %s paths; this level needs at least %s, and the limit is %s"
                    .formatted(paths, fewest, MOST_PATHS));
        }
        if (!(degrees > 2 && degrees <= 1000)) {
            throw new InputException(
                    "the degrees of freedom are " + degrees + "; they must be above 2 and at most 1000");
        }
    }

    /** Refuses a horizon outside 1 to {@value #LONGEST_HORIZON} days. */
    public static void requireHorizon(int horizon) {
        if (horizon < 1 || horizon > LONGEST_HORIZON) {
            throw new InputException("the horizon is " + horizon + " days; it must be from 1 to " + LONGEST_HORIZON);
        }
    }

    /** Refuses a simulation that would take many minutes. */
    void requireAffordable(int holdings) {
        long most = (long) (MOST_STEPS / holdings / Math.max(holdings, horizon));
        if (paths > most) {
            throw new InputException("there are %s paths; for %s holdings over %s days the limit is %s"
                    .formatted(paths, holdings, horizon, most));
        }
    }
}
