package io.regimewatch.studies.pension.selection;

import io.regimewatch.model.InputException;

/**
 * Annual inflation as an autoregression that switches between two states (Hamilton, 1989): π(t) = c(s) + φ·π(t − 1) +
 * σ(s)·ε, where ε is standard normal and the state s follows a Markov chain.
 *
 * @param persistence φ
 * @param latest the last year's inflation
 * @param turbulentNow the probability that the last year was in the turbulent state
 */
public record Inflation(State quiet, State turbulent, double persistence, double latest, double turbulentNow) {
    public Inflation {
        if (!(Math.abs(persistence) < 1)) {
            throw new InputException("inflation with a persistence of " + persistence + " is unstable");
        }
    }

    /** The same rate every year. */
    public static Inflation constant(double rate) {
        State only = new State(rate, 0, 0.5);
        return new Inflation(only, only, 0, rate, 0.5);
    }

    /** The mean in the long run. */
    public double mean() {
        double share = (1 - quiet.stay) / (2 - quiet.stay - turbulent.stay);
        return ((1 - share) * quiet.constant + share * turbulent.constant) / (1 - persistence);
    }

    /** A state's c and σ, and the probability that it lasts another year. */
    public record State(double constant, double sd, double stay) {}
}
