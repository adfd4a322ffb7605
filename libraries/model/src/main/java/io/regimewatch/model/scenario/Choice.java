package io.regimewatch.model.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * The strategy that wins for one fund.
 *
 * @param highest the one with the highest score, which loses a tie to one that moves less far
 * @param efficient those that no other beats on mean, downside deviation, CVaR and Sharpe ratio together
 */
public record Choice(SwitchStrategy strategy, SwitchStrategy highest, List<SwitchStrategy> efficient) {

    /** Scores closer than this many standard errors of their difference are a tie. */
    private static final double TIE = 2;

    public Choice {
        efficient = List.copyOf(efficient);
    }

    /** Chooses by each strategy's merits, and by the Monte Carlo error of the gap between two strategies' scores. */
    static Choice of(
            Function<SwitchStrategy, Merits> merits,
            Objective objective,
            ToDoubleBiFunction<SwitchStrategy, SwitchStrategy> error) {
        List<SwitchStrategy> efficient = new ArrayList<>(SwitchStrategy.ALL);
        for (SwitchStrategy rival : SwitchStrategy.ALL) {
            efficient.removeIf(strategy -> merits.apply(rival).beats(merits.apply(strategy)));
        }
        ToDoubleFunction<SwitchStrategy> score = strategy -> objective.score(merits.apply(strategy));
        SwitchStrategy highest = efficient.get(0);
        for (SwitchStrategy strategy : efficient) {
            highest = score.applyAsDouble(strategy) > score.applyAsDouble(highest) ? strategy : highest;
        }
        for (SwitchStrategy nearer : efficient.subList(0, efficient.indexOf(highest))) {
            if (score.applyAsDouble(highest) - score.applyAsDouble(nearer)
                    <= TIE * error.applyAsDouble(highest, nearer)) {
                return new Choice(nearer, highest, efficient);
            }
        }
        return new Choice(highest, highest, efficient);
    }
}
