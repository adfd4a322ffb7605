package io.regimewatch.model.scenario;

import io.regimewatch.model.regime.Regime;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;

/**
 * A flag, such as that of a confirmed crisis, as a second Markov layer on the regimes. Each day draws its regime first.
 * The flag then turns over with a chance that depends on that day's stock label and on yesterday's flag, so a stress
 * level acts on the regimes alone and keeps its meaning.
 */
final class FlagChain {

    /** The weight of the prior behind each of the four chances, in days. */
    private static final double PRIOR_DAYS = 126;

    /** By {@link #index}. A crisis is never confirmed on a calm day; the rest is the mean of ten stock markets. */
    private static final double[] PRIOR = {0, 0.011, 0.012, 0.005};

    private final double[] days;
    private final double[] chances;

    private FlagChain(double[] days, double[] chances) {
        this.days = days;
        this.chances = chances;
    }

    /** The chances that a history gives, with the prior. */
    static FlagChain of(List<Regime> regimes, List<Boolean> flags) {
        double[] days = new double[PRIOR.length];
        double[] turns = new double[PRIOR.length];
        Arrays.fill(days, PRIOR_DAYS);
        Arrays.setAll(turns, i -> PRIOR_DAYS * PRIOR[i]);
        for (int day = 1; day < regimes.size(); day++) {
            int index = index(regimes.get(day).index(), flags.get(day - 1) ? 1 : 0);
            days[index]++;
            turns[index] += flags.get(day).equals(flags.get(day - 1)) ? 0 : 1;
        }
        Arrays.setAll(turns, i -> turns[i] / days[i]);
        return new FlagChain(days, turns);
    }

    /** The chance that a flag of 0 or 1 turns over on a day in a regime, which is given by its index. */
    double turn(int regime, int flag) {
        return chances[index(regime, flag)];
    }

    /** Other chances, drawn from their Beta posteriors. One of 0 stays 0. */
    FlagChain draw(UniformRandomProvider random) {
        double[] drawn = new double[chances.length];
        Arrays.setAll(
                drawn,
                i -> chances[i] == 0
                        ? 0
                        : ChengBetaSampler.of(random, days[i] * chances[i], days[i] * (1 - chances[i]))
                                .sample());
        return new FlagChain(days, drawn);
    }

    private static int index(int regime, int flag) {
        return (regime & 1) << 1 | flag;
    }
}
