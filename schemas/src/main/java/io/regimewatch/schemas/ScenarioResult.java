package io.regimewatch.schemas;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fund's scenarios, for every strategy and stress level.
 *
 * @param market the market's name
 * @param fund the fund's name
 * @param date the last day of history that was used
 * @param requestId the id of the request that this answers
 * @param k today's stress level
 * @param settings those of the request
 * @param leftOut why the fund has no scenarios; absent when it has
 * @param history how much of the fund's history is its own; absent when it is left out
 * @param pools the sets of historical days from which a simulated day is drawn
 * @param levels the outcomes at each stress level, in rising order
 * @param pictures what charts need, per strategy, at today's k
 * @param whatIf whether this answers somebody's question, and not the market's own request; absent unless true
 * @param profile what the fund is today, and what was done to its history; absent when it is left out, and in events of
 *     release 0.1.0
 */
public record ScenarioResult(
        String market,
        String fund,
        LocalDate date,
        String requestId,
        double k,
        ScenarioSettings settings,
        @Nullable String leftOut,
        @Nullable History history,
        List<Pool> pools,
        List<Level> levels,
        List<Picture> pictures,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean whatIf,
        @Nullable FundProfile profile)
        implements Event {

    /** A result of the market's own request, with the fields of release 0.1.0 alone. */
    public ScenarioResult(
            String market,
            String fund,
            LocalDate date,
            String requestId,
            double k,
            ScenarioSettings settings,
            @Nullable String leftOut,
            @Nullable History history,
            List<Pool> pools,
            List<Level> levels,
            List<Picture> pictures) {
        this(market, fund, date, requestId, k, settings, leftOut, history, pools, levels, pictures, false, null);
    }

    /** This result as the answer to a what-if, or to the market's own request. */
    public ScenarioResult withWhatIf(boolean value) {
        return new ScenarioResult(
                market, fund, date, requestId, k, settings, leftOut, history, pools, levels, pictures, value, profile);
    }

    @Override
    public String key() {
        return ScenarioRequest.answerKey(market, fund, whatIf);
    }

    /**
     * How much of a fund's history is its own.
     *
     * @param ownDays the days with a return of the fund's own
     * @param filledShare the share of all days that is filled in from the two indices, or from an older sibling
     * @param rSquared the share of the variance of its own returns that the indices explain
     */
    public record History(int ownDays, double filledShare, double rSquared) {}

    /**
     * The historical days from which a simulated day is drawn.
     *
     * @param regime their regime, from 1 to 4
     * @param switched whether the trigger had been on for the lag, so that a switching saver was out of their fund
     * @param days how many days of history match both
     * @param borrowed whether the pool was too thin and took days from another
     */
    public record Pool(int regime, boolean switched, int days, boolean borrowed) {}

    /**
     * One stress level.
     *
     * @param k the level
     * @param today whether it is that of the recommendation
     * @param feasible false where it would make a probability negative
     * @param outcomes one for each strategy, or none if the level is infeasible
     */
    public record Level(double k, boolean today, boolean feasible, List<Outcome> outcomes) {}

    /**
     * One strategy at one level.
     *
     * @param strategy the strategy
     * @param crisisFund the fund to which it moves while the trigger is on
     * @param statistics of its cumulative log return
     * @param differenceFromHold this strategy's statistics less those of A, on the same paths
     * @param percentiles of its cumulative log return
     */
    public record Outcome(
            Strategy strategy,
            String crisisFund,
            Statistics statistics,
            Statistics differenceFromHold,
            Percentiles percentiles) {}

    /**
     * Percentiles of a cumulative log return.
     *
     * @param p5 the 5th
     * @param p25 the 25th
     * @param p50 the median
     * @param p75 the 75th
     * @param p95 the 95th
     */
    public record Percentiles(double p5, double p25, double p50, double p75, double p95) {}

    /**
     * What charts need of one strategy.
     *
     * @param strategy the strategy
     * @param histogram its cumulative log return at the horizon
     * @param fan its percentiles on the way there
     */
    public record Picture(Strategy strategy, Histogram histogram, List<FanPoint> fan) {}

    /**
     * Paths per bin of equal width. A fund's strategies share their bins.
     *
     * @param from the lower edge of the first bin
     * @param binWidth the width of every bin
     * @param counts the paths in each
     */
    public record Histogram(double from, double binWidth, List<Integer> counts) {}

    /**
     * The percentiles after some trading days.
     *
     * @param day trading days from the start
     * @param percentiles of the cumulative log return up to then
     */
    public record FanPoint(int day, Percentiles percentiles) {}
}
