package io.regimewatch.model.market;

import io.regimewatch.model.chain.PassageTime;
import io.regimewatch.model.chain.TimeToCalm;
import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.stress.OpenBreak;
import java.time.LocalDate;
import java.util.Optional;

/**
 * Where a market stands after its latest day. What follows from these values is worked out when it is asked for.
 *
 * @param since the first day of the current regime
 * @param counts the transitions in the rolling window
 * @param posterior the same with the prior
 * @param baseline the {@linkplain MarketModel#baseline counts to stress}
 */
public record Outlook(
        DayEstimate today,
        LocalDate since,
        TransitionCounts counts,
        TransitionCounts posterior,
        TransitionCounts baseline,
        Optional<OpenBreak> openBreak) {

    /** The rolling matrix, which gives the steady state and the passage times. */
    public TransitionMatrix matrix() {
        return posterior.matrix();
    }

    /** The 90% credible interval of each cell of the rolling matrix. */
    public TransitionCounts.Intervals intervals() {
        return posterior.intervals(0.9);
    }

    /**
     * The trading days until regime 1, on the baseline at today's k, or at its largest feasible k if that is lower.
     * Empty in regime 1, and where calm may never come.
     */
    public Optional<DaysUntilCalm> daysUntilCalm() {
        if (today.regime() == Regime.CALM) {
            return Optional.empty();
        }
        TransitionMatrix before = baseline.matrix();
        TransitionMatrix stressed = before.stressed(Math.min(today.stress().k(), before.largestFeasibleStress()));
        if (stressed.passageTime(today.regime(), Regime.CALM) instanceof PassageTime.Days days) {
            TimeToCalm law = TimeToCalm.of(stressed, today.regime());
            return Optional.of(
                    new DaysUntilCalm(days.mean(), law.daysUntilChanceFallsTo(0.95), law.daysUntilChanceFallsTo(0.05)));
        }
        return Optional.empty();
    }

    /** The mean, and the 5% and 95% quantiles. */
    public record DaysUntilCalm(double mean, int low, int high) {}
}
