package io.regimewatch.advice.internal;

import io.regimewatch.model.internal.fund.FundFit;
import io.regimewatch.model.internal.fund.FundSteps;
import io.regimewatch.model.internal.fund.GlidePath;
import io.regimewatch.model.internal.fund.RestatedFund;
import io.regimewatch.model.scenario.FilledReturns;
import io.regimewatch.model.scenario.PooledDays;
import io.regimewatch.schemas.FundSettings;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.ScenarioSettings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;

/** A fund with a return for every day of the market's history, from which the paths draw. */
final class SimulatedFund {

    private final double[] returns;
    private final ScenarioResult.History history;
    private final @Nullable RestatedFund restated;

    private SimulatedFund(double[] returns, FundSteps own, double rSquared, @Nullable RestatedFund restated) {
        this.returns = returns;
        this.restated = restated;
        history = new ScenarioResult.History(
                own.coveredDays(), (double) (returns.length - own.coveredDays()) / returns.length, rSquared);
    }

    /** Each fund under the request's fund model. */
    static Map<String, SimulatedFund> all(
            ScenarioRequest request, MarketHistory market, Map<String, FundPrices> funds, PooledDays pooled) {
        // Seeding by name keeps a fund's draws the same when others come or go.
        Function<String, UniformRandomProvider> random =
                fund -> RandomSource.SPLIT_MIX_64.create(31 * request.settings().seed() + fund.hashCode());
        Map<String, SimulatedFund> simulated = new HashMap<>();
        if (request.settings().fundModel() == ScenarioSettings.FundModel.HISTORY) {
            List<double[]> indices = List.of(market.stockReturns(), market.bondReturns());
            funds.forEach((fund, prices) -> {
                FilledReturns filled =
                        FilledReturns.of(prices.steps().daily(market.indices()), indices, random.apply(fund));
                simulated.put(
                        fund,
                        new SimulatedFund(
                                market.atDailySize(filled.returnsIn(pooled)), prices.steps(), filled.rSquared(), null));
            });
            return simulated;
        }
        Map<String, FundFit> fits = new LinkedHashMap<>();
        funds.forEach((fund, prices) -> fits.put(fund, prices.fit()));
        RestatedFund.of(fits, market.indices(), random, pooled::centred).forEach((fund, estimated) -> {
            double calendarDays =
                    365.25 * market.year().years(request.settings().days());
            RestatedFund restated = statedShares(request, fund)
                    .map(path -> estimated.with(path.meanOver(request.date(), calendarDays)))
                    .orElse(estimated);
            FundFit fit = Objects.requireNonNull(fits.get(fund));
            simulated.put(
                    fund,
                    new SimulatedFund(market.atDailySize(restated.returns()), fit.steps(), fit.rSquared(), restated));
        });
        return simulated;
    }

    /** The shares that a fund's manager states. Those for today alone are a level path. */
    static Optional<GlidePath> statedShares(ScenarioRequest request, String fund) {
        FundSettings stated = request.settings().of(fund);
        Double stocks = stated.stocks();
        Double bonds = stated.bonds();
        List<GlidePath.Point> points = stocks != null && bonds != null
                ? List.of(new GlidePath.Point(request.date(), stocks, bonds))
                : stated.glidePath().stream()
                        .map(point -> new GlidePath.Point(point.date(), point.stocks(), point.bonds()))
                        .toList();
        return points.isEmpty() ? Optional.empty() : Optional.of(new GlidePath(points));
    }

    /** Not to be changed. */
    double[] returns() {
        return returns;
    }

    ScenarioResult.History history() {
        return history;
    }

    /** Empty under the fund model that takes history as it is. */
    Optional<RestatedFund> restated() {
        return Optional.ofNullable(restated);
    }
}
