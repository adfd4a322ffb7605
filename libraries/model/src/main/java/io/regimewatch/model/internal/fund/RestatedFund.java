package io.regimewatch.model.internal.fund;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * A fund's history as today's fund would have lived it: on each market day, its drift, plus today's exposures times
 * that day's index returns, plus its residual. A step's residual falls on its last day, and a day that no step covers
 * draws one. An old, steady fund that is priced daily and on time comes out unchanged.
 *
 * <p>A fund that has {@linkplain SiblingFit an older sibling} is a multiple of that fund's restated returns instead.
 */
public final class RestatedFund {

    private final IndexReturns indices;
    private final double[] returns;
    private final Exposure exposure;
    private final @Nullable Sibling sibling;

    private RestatedFund(IndexReturns indices, double[] returns, Exposure exposure, @Nullable Sibling sibling) {
        this.indices = indices;
        this.returns = returns;
        this.exposure = exposure;
        this.sibling = sibling;
    }

    /**
     * Restates a market's funds, from the oldest to the youngest.
     *
     * @param fits by name; of funds of one age, the earlier in this map comes first
     * @param random the generator of each fund's drawn residuals
     * @param centring takes the chance mean out of drawn residuals, which are NaN on the days that draw none
     */
    public static Map<String, RestatedFund> of(
            Map<String, FundFit> fits,
            IndexReturns indices,
            Function<String, UniformRandomProvider> random,
            UnaryOperator<double[]> centring) {
        List<Map.Entry<String, FundFit>> byAge = new ArrayList<>(fits.entrySet());
        byAge.sort(Comparator.comparingInt(fund -> fund.getValue().steps().firstDay(0)));
        List<Done> done = new ArrayList<>();
        Map<String, RestatedFund> restated = new LinkedHashMap<>();
        for (Map.Entry<String, FundFit> fund : byAge) {
            FundFit fit = fund.getValue();
            Draws draws = new Draws(random.apply(fund.getKey()), centring);
            RestatedFund result = done.stream()
                    .flatMap(older ->
                            SiblingFit.of(fit.steps(), older.steps()).stream().map(match -> new Match(older, match)))
                    .max(Comparator.comparingDouble(match -> match.fit().correlation()))
                    .map(match -> fromSibling(match, draws))
                    .orElseGet(() -> fromIndices(fit, indices, draws));
            done.add(new Done(fund.getKey(), fit.steps(), result));
            restated.put(fund.getKey(), result);
        }
        return restated;
    }

    /** This fund with other exposures, such as the shares that its manager states. Its drift and residuals stay. */
    public RestatedFund with(Exposure other) {
        double[] moved = new double[returns.length];
        Arrays.setAll(moved, day -> returns[day] + other.on(indices, day) - exposure.on(indices, day));
        return new RestatedFund(indices, moved, other, sibling);
    }

    /** A log return for every market day. */
    public double[] returns() {
        return returns.clone();
    }

    /** The exposure that those returns have. */
    public Exposure exposure() {
        return exposure;
    }

    /** The older fund that it is restated from, if any. */
    public Optional<Sibling> sibling() {
        return Optional.ofNullable(sibling);
    }

    private static RestatedFund fromIndices(FundFit fit, IndexReturns indices, Draws draws) {
        FundSteps steps = fit.steps();
        double[] own = new double[indices.days()];
        Arrays.fill(own, Double.NaN);
        double[] daily = new double[steps.size()];
        for (int step = 0; step < steps.size(); step++) {
            Arrays.fill(own, steps.firstDay(step), steps.lastDay(step) + 1, fit.drift());
            own[steps.lastDay(step)] += fit.residual(step);
            daily[step] = fit.residual(step) / Math.sqrt(steps.length(step));
        }
        double[] drawn = draws.where(own, daily);
        double drift = fit.driftBeforeLaunch();
        Exposure today = fit.today();
        double[] returns = new double[own.length];
        Arrays.setAll(
                returns, day -> today.on(indices, day) + (Double.isNaN(own[day]) ? drift + drawn[day] : own[day]));
        return new RestatedFund(indices, returns, today, null);
    }

    private static RestatedFund fromSibling(Match match, Draws draws) {
        RestatedFund older = match.older().restated();
        SiblingFit fit = match.fit();
        double[] returns = new double[older.returns.length];
        Arrays.fill(returns, Double.NaN);
        double[] drawn = draws.where(returns, fit.residuals());
        Arrays.setAll(returns, day -> fit.slope() * older.returns[day] + fit.intercept() + drawn[day]);
        return new RestatedFund(
                older.indices,
                returns,
                older.exposure.times(fit.slope()),
                new Sibling(match.older().fund(), fit.slope(), fit.correlation()));
    }

    /** An older fund, the young one's slope on it, and the correlation of their daily returns. */
    public record Sibling(String fund, double slope, double correlation) {}

    private record Done(String fund, FundSteps steps, RestatedFund restated) {}

    private record Match(Done older, SiblingFit fit) {}

    private record Draws(UniformRandomProvider random, UnaryOperator<double[]> centring) {
        /** Centred draws from some residuals, on the days on which a series is NaN. */
        double[] where(double[] series, double[] residuals) {
            double[] drawn = new double[series.length];
            Arrays.setAll(
                    drawn, day -> Double.isNaN(series[day]) ? residuals[random.nextInt(residuals.length)] : Double.NaN);
            return centring.apply(drawn);
        }
    }
}
