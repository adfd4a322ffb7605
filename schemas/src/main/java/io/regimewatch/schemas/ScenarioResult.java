package io.regimewatch.schemas;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fund's scenarios, for every strategy and stress level.
 *
 * @param k today's stress level
 * @param leftOut why the fund has no scenarios; absent when it has
 * @param history how much of the fund's history is its own; absent when it is left out
 * @param pictures what charts need, per strategy, at today's k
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
        List<Picture> pictures)
        implements Event {

    @Override
    public String key() {
        return Keys.of(market, fund);
    }

    /** The days with a return of the fund's own, and the share filled from its regression on the two indices. */
    public record History(int ownDays, double filledShare, double rSquared) {}

    /**
     * The historical days from which a simulated day is drawn.
     *
     * @param switched whether the lagged stock label was crisis
     * @param borrowed whether the pool was too thin and took days from another
     */
    public record Pool(int regime, boolean switched, int days, boolean borrowed) {}

    /** One stress level. An infeasible one has no outcomes. */
    public record Level(double k, boolean today, boolean feasible, List<Outcome> outcomes) {}

    /**
     * One strategy at one level.
     *
     * @param crisisFund the fund held while stocks are in crisis
     * @param differenceFromHold this strategy's statistics less those of A, on the same paths
     */
    public record Outcome(
            Strategy strategy,
            String crisisFund,
            Statistics statistics,
            Statistics differenceFromHold,
            Percentiles percentiles) {}

    /** Percentiles of a cumulative log return. */
    public record Percentiles(double p5, double p25, double p50, double p75, double p95) {}

    /** One strategy's distribution at the horizon, and its fan over time. */
    public record Picture(Strategy strategy, Histogram histogram, List<FanPoint> fan) {}

    /** Paths per bin of equal width. A fund's strategies share their bins. */
    public record Histogram(double from, double binWidth, List<Integer> counts) {}

    /** The percentiles after some trading days. */
    public record FanPoint(int day, Percentiles percentiles) {}
}
