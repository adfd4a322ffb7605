package io.regimewatch.schemas;

import java.time.LocalDate;
import java.util.List;

/**
 * The advice for one fund, at today's stress level.
 *
 * @param holdFund the fund to be in once today's action is taken
 * @param summary what the strategy gains and gives up against holding, in one sentence
 * @param reasons the grounds for the choice, and warnings about thin history, as sentences
 * @param confidence the share of resamples of history in which this strategy wins
 * @param statistics of this strategy
 * @param differenceFromHold its statistics less those of A
 * @param efficient the strategies that no other beats on mean, downside deviation, CVaR and Sharpe together
 * @param byLevel the choice at each feasible stress level
 * @param requestReasons why the request was sent
 */
public record Recommendation(
        String market,
        String fund,
        LocalDate date,
        Strategy strategy,
        Action action,
        String holdFund,
        String summary,
        List<String> reasons,
        double confidence,
        int regime,
        double k,
        int horizonDays,
        Statistics statistics,
        Statistics differenceFromHold,
        List<Strategy> efficient,
        List<Choice> byLevel,
        String requestId,
        List<ScenarioRequest.Reason> requestReasons)
        implements Event {

    @Override
    public String key() {
        return Keys.of(market, fund);
    }

    /** What to do today. */
    public enum Action {
        /** Be in the fund itself. */
        STAY,
        /** Be in {@code holdFund} while stocks are in crisis. */
        MOVE,
        /** The stock crisis has just ended: return to the fund itself. */
        MOVE_BACK
    }

    /** The strategy that wins at a stress level. */
    public record Choice(double k, Strategy strategy) {}
}
