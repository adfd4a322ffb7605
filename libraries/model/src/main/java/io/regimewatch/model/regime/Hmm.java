package io.regimewatch.model.regime;

import org.apache.commons.math3.stat.StatUtils;

/**
 * The parameters of a two-state hidden Markov model of daily log returns. The crisis state has the larger scale.
 *
 * @param enter the daily chance of going from calm to crisis
 * @param leave the daily chance of going from crisis to calm
 */
public record Hmm(State calm, State crisis, double enter, double leave) {
    static final int PARAMETERS = 6;

    /** One basis point a day. Without a floor, a state can collapse onto a few equal returns. */
    private static final double LEAST_CALM_SCALE = 1e-4;

    /** Twice as much, so that returns below both floors always speak for calm. */
    private static final double LEAST_CRISIS_SCALE = 2 * LEAST_CALM_SCALE;

    /**
     * A crisis is at least this much wider than calm. In a history without one, a free fit ends with two states that
     * are nearly alike, and calls ordinary days a crisis.
     */
    private static final double LEAST_SCALE_RATIO = 1.35;

    /** Keeps each state within reach of the other. */
    private static final double LEAST_CHANCE = 1e-9;

    /** The model with these {@link #parameters}, its states put in order and its values brought within bounds. */
    static Hmm of(double... parameters) {
        int calm = parameters[1] <= parameters[4] ? 0 : 3;
        int crisis = 3 - calm;
        double calmScale = Math.max(LEAST_CALM_SCALE, parameters[calm + 1]);
        double leastCrisisScale = Math.max(LEAST_CRISIS_SCALE, LEAST_SCALE_RATIO * calmScale);
        return new Hmm(
                new State(parameters[calm], calmScale),
                new State(parameters[crisis], Math.max(leastCrisisScale, parameters[crisis + 1])),
                bounded(parameters[calm + 2]),
                bounded(parameters[crisis + 2]));
    }

    /** Where a first fit starts: one state narrower than the returns, one wider and shorter-lived. */
    static Hmm firstGuess(double[] returns) {
        double spread = Math.sqrt(StatUtils.populationVariance(returns));
        return of(0, 0.6 * spread, 0.01, 0, 1.6 * spread, 0.03);
    }

    /** Mean, scale and chance of leaving: first of calm, then of crisis. */
    double[] parameters() {
        return new double[] {calm.mean, calm.scale, enter, crisis.mean, crisis.scale, leave};
    }

    /** The long-run share of days in crisis. */
    public double crisisShare() {
        return enter / (enter + leave);
    }

    /** One step of the forward filter: today's P(crisis) from yesterday's and today's return. */
    double filter(Density density, double yesterday, double logReturn) {
        double crisisAhead = yesterday * (1 - leave) + (1 - yesterday) * enter;
        double ratio = StrictMath.exp(density.log(calm, logReturn) - density.log(crisis, logReturn));
        return crisisAhead / (crisisAhead + (1 - crisisAhead) * ratio);
    }

    /** Each day's P(crisis | returns up to it), starting from the stationary distribution. */
    double[] filter(Density density, double[] returns) {
        double[] probabilities = new double[returns.length];
        double probability = crisisShare();
        for (int day = 0; day < returns.length; day++) {
            probability = filter(density, probability, returns[day]);
            probabilities[day] = probability;
        }
        return probabilities;
    }

    private static double bounded(double chance) {
        return Math.max(LEAST_CHANCE, Math.min(1 - LEAST_CHANCE, chance));
    }

    /** The centre and the scale of a state's returns. For Gaussian emissions the scale is the standard deviation. */
    public record State(double mean, double scale) {}
}
