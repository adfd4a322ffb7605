package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.advice.internal.Answer;
import io.regimewatch.model.InputException;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.reports.internal.study.StudyMarket;
import io.regimewatch.schemas.Limits;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.ScenarioSettings;
import io.regimewatch.schemas.Strategy;
import io.regimewatch.studies.portfolio.Portfolio;
import io.regimewatch.studies.portfolio.ReturnTable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** A market's funds under one strategy, whose CVaR the scenario engine gives at any stress level. */
record StressedFunds(
        ScenarioRequest request,
        List<MarketDay> days,
        List<String> otherFunds,
        ScenarioSettings settings,
        Strategy strategy) {
    static final String PORTFOLIO = "(holdings)";

    private static final int PRIOR_DAYS = 21;
    private static final double HIGHEST_LEVEL = 1000;

    static StressedFunds of(StudyMarket market, Strategy strategy, OptionalInt horizon, long seed) {
        ScenarioRequest request = market.request();
        ScenarioSettings settings = request.settings().toBuilder()
                .days(horizon.orElse(request.settings().days()))
                .seed(seed)
                .build();
        return new StressedFunds(request, market.days(), request.otherFunds(), settings, strategy);
    }

    /** Adds a portfolio, rebalanced daily, as a fund outside the ladder. */
    StressedFunds with(Portfolio portfolio, ReturnTable history) {
        double[] returns = portfolio.returnsOver(1, history);
        List<LocalDate> dates = days.stream().map(MarketDay::date).toList();
        List<MarketDay> more = new ArrayList<>(days);
        for (int i = 1; i < days.size(); i++) {
            MarketDay day = days.get(i);
            int close = Collections.binarySearch(history.closes(), day.date());
            int before =
                    close > 0 ? Collections.binarySearch(dates, history.closes().get(close - 1)) : -1;
            if (before >= 0 && returns[close - 1] > -1) {
                List<MarketDay.FundReturn> funds = new ArrayList<>(day.fundReturns());
                funds.add(new MarketDay.FundReturn(PORTFOLIO, Math.log1p(returns[close - 1]), i - before));
                more.set(i, day.withFundReturns(funds));
            }
        }
        return new StressedFunds(
                request,
                more,
                Stream.concat(otherFunds.stream(), Stream.of(PORTFOLIO)).toList(),
                settings,
                strategy);
    }

    /**
     * The same funds on each half of the days, each with its own transitions. Today's matrix counts as a month of days in
     * every row, for the regimes that a half has hardly seen.
     */
    List<StressedFunds> halves() {
        return Stream.of(days.subList(0, days.size() / 2), days.subList(days.size() / 2, days.size()))
                .map(half -> {
                    double[][] counts = request.matrix().stream()
                            .map(row -> row.stream()
                                    .mapToDouble(chance -> PRIOR_DAYS * chance)
                                    .toArray())
                            .toArray(double[][]::new);
                    for (int day = 1; day < half.size(); day++) {
                        counts[half.get(day - 1).regime() - 1][half.get(day).regime() - 1]++;
                    }
                    List<List<Double>> matrix = Stream.of(counts)
                            .map(row -> Arrays.stream(row)
                                    .map(count -> count / Arrays.stream(row).sum())
                                    .boxed()
                                    .toList())
                            .toList();
                    return new StressedFunds(
                            request.toBuilder()
                                    .matrix(matrix)
                                    .date(half.get(half.size() - 1).date())
                                    .build(),
                            half,
                            otherFunds,
                            settings,
                            strategy);
                })
                .toList();
    }

    /** The largest stress level that the market's chain can bear. */
    double largestLevel() {
        return Math.floor(100
                        * Math.min(
                                HIGHEST_LEVEL,
                                TransitionMatrix.of(request.matrix()).largestFeasibleStress()))
                / 100;
    }

    /** Every fund's scenarios at today's k. */
    List<ScenarioResult> today() {
        if (request.funds().isEmpty() && otherFunds.isEmpty()) {
            throw new InputException("--cvar-limit has nothing to test: give --funds or --holdings");
        }
        return simulate(List.of(Math.min(request.k(), largestLevel())));
    }

    /** For each fund that is not left out, its CVaR at each of some rising levels. */
    List<List<Estimate>> at(List<Double> levels) {
        Map<String, List<Estimate>> byFund = new LinkedHashMap<>();
        for (int from = 0; from < levels.size(); from += Limits.LEVELS) {
            for (ScenarioResult result :
                    simulate(levels.subList(from, Math.min(levels.size(), from + Limits.LEVELS)))) {
                result.levels()
                        .forEach(level -> byFund.computeIfAbsent(result.fund(), fund -> new ArrayList<>())
                                .add(cvar(level)));
            }
        }
        return List.copyOf(byFund.values());
    }

    Estimate cvar(ScenarioResult.Level level) {
        return level.outcomes().stream()
                .filter(outcome -> outcome.strategy() == strategy)
                .map(outcome -> outcome.statistics().cvar95())
                .map(cvar -> new Estimate(cvar.value(), cvar.error()))
                .findFirst()
                .orElseThrow();
    }

    private List<ScenarioResult> simulate(List<Double> levels) {
        ScenarioRequest asked = request.toBuilder()
                .k(levels.get(0))
                .otherFunds(otherFunds)
                .settings(settings.toBuilder().levels(levels).build())
                .build();
        return Answer.resultsOf(asked, days);
    }
}
