package io.regimewatch.advice.internal;

import io.regimewatch.model.internal.fund.FundSteps;
import io.regimewatch.model.scenario.Ladder;
import io.regimewatch.model.scenario.PooledDays;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.schemas.ScenarioRequest;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** A market's funds as the scenarios need them: which can be simulated, and from which returns. */
final class FundHistories {

    /** A fund with no return for a quarter is taken as closed. */
    static final int CLOSED_AFTER_DAYS = 63;

    private final Map<String, String> leftOut = new HashMap<>();
    private final Map<String, FundPrices> prices = new LinkedHashMap<>();
    private final Map<String, SimulatedFund> simulated;
    private final Ladder ladder;

    FundHistories(ScenarioRequest request, MarketHistory market, PooledDays pooled, Workers workers) {
        List<String> funds = request.allFunds();
        int fewest = request.settings().minFundDays();
        List<FundSteps> steps = workers.map(funds.size(), i -> market.steps(funds.get(i)));
        for (int i = 0; i < funds.size(); i++) {
            String fund = funds.get(i);
            objection(steps.get(i), fewest, market).ifPresent(reason -> leftOut.put(fund, reason));
        }
        ladder = new Ladder(request.funds(), request.otherFunds()).keeping(fund -> !leftOut.containsKey(fund));
        int due = FundPrices.due(steps);
        List<String> kept = ladder.funds();
        List<FundPrices> read = workers.map(
                kept.size(), i -> FundPrices.of(steps.get(funds.indexOf(kept.get(i))), market.indices(), due, fewest));
        IntStream.range(0, kept.size()).forEach(i -> prices.put(kept.get(i), read.get(i)));
        simulated = SimulatedFund.all(request, market, prices, pooled);
    }

    /** The funds that can be simulated. */
    Ladder ladder() {
        return ladder;
    }

    FundPrices prices(String fund) {
        return Objects.requireNonNull(prices.get(fund));
    }

    SimulatedFund simulated(String fund) {
        return Objects.requireNonNull(simulated.get(fund));
    }

    /** Why a fund has no scenarios, as a sentence; empty if it has. */
    Optional<String> whyLeftOut(String fund) {
        return Optional.ofNullable(leftOut.get(fund));
    }

    private static Optional<String> objection(FundSteps steps, int needed, MarketHistory market) {
        if (steps.size() < needed) {
            return Optional.of("It has " + steps.size() + " of the " + needed + " daily returns that scenarios need.");
        }
        int last = steps.lastDay(steps.size() - 1);
        int silent = market.today() - last;
        if (silent >= CLOSED_AFTER_DAYS) {
            return Optional.of("Its last daily return was on " + market.date(last) + ", " + silent
                    + " trading days ago, so it is taken as closed.");
        }
        return Optional.empty();
    }
}
