package io.regimewatch.advice;

import io.regimewatch.advice.internal.Answer;
import io.regimewatch.advice.internal.StandingAdvice;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioResult;
import java.util.List;

/**
 * The answer to a scenario request. The same request and days always give the same answer.
 *
 * @param results one for each of the request's funds, in its order
 * @param recommendations one for each fund that is not left out
 */
public record Advice(List<ScenarioResult> results, List<Recommendation> recommendations) {

    public Advice {
        results = List.copyOf(results);
        recommendations = List.copyOf(recommendations);
    }

    /** Answers a request on every processor. */
    public static Advice of(ScenarioRequest request, List<MarketDay> days) {
        return of(request, days, AdviceOptions.defaults());
    }

    /**
     * Answers a request.
     *
     * @param days the market's days in order of date; any after the request's date are ignored
     * @throws IllegalArgumentException if the days are out of order, or a stress matrix is infeasible
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted, which it then stays
     */
    public static Advice of(ScenarioRequest request, List<MarketDay> days, AdviceOptions options) {
        Answer answer = Answer.of(request, days, options.stressMatrix(), options.workers(), options.progress());
        return new Advice(answer.results(), answer.recommendations());
    }

    /**
     * This answer for savers who have followed the market's standing recommendations. A fund that was told to move, and
     * no longer is, is told to move back, and why. Nobody has followed a what-if, so those are left alone.
     */
    public Advice after(List<Recommendation> standing) {
        return new Advice(
                results,
                recommendations.stream()
                        .map(fresh -> standing.stream()
                                .filter(old -> !fresh.whatIf() && old.key().equals(fresh.key()))
                                .findAny()
                                .map(old -> StandingAdvice.follow(old, fresh))
                                .orElse(fresh))
                        .toList());
    }
}
