package io.regimewatch.reports.internal.pension;

import io.regimewatch.advice.internal.Answer;
import io.regimewatch.model.InputException;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.internal.calendar.YearLength;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.reports.internal.study.MarketSeries;
import io.regimewatch.reports.internal.study.StudyMarket;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.RegimeName;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.ScenarioSettings;
import io.regimewatch.studies.pension.selection.AnnualLaw;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A year's return under the regime model at a stress level, from the same scenarios as the monitor's advice. A career
 * meets every regime, so the year starts in each as often as the stressed chain is in it.
 */
public final class RegimeYears {
    private static final int PATHS = 20_000;

    private RegimeYears() {}

    public static FundYears of(StudyMarket market, double k, long seed) {
        ScenarioRequest today = market.request();
        TransitionMatrix matrix = TransitionMatrix.of(today.matrix());
        if (!(k >= 0.01 && k <= 10_000 && matrix.isFeasible(k))) {
            throw new InputException("--k "
                    + (Double.isFinite(k) ? Numbers.brief(k, 3).replace(",", "") : k)
                    + " is not feasible: this market's matrix takes 0.01 to "
                    + Numbers.brief(Math.floor(10 * Math.min(10_000, matrix.largestFeasibleStress())) / 10, 1));
        }
        int year = (int) Math.max(
                1,
                Math.round(YearLength.of(
                                market.days().stream().map(MarketDay::date).toList())
                        .days()));
        List<Double> weights = matrix.stressed(k).steadyState();
        List<List<ScenarioResult>> byStart = Regime.ALL.stream()
                .map(start -> Answer.resultsOf(request(today, start, k, year, seed), market.days()))
                .toList();
        List<FundYears.Fund> funds = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < today.allFunds().size(); i++) {
            int fund = i;
            ScenarioResult result = byStart.get(0).get(fund);
            ScenarioResult.History history = result.history();
            if (history == null) {
                throw new InputException(
                        result.fund() + " cannot be simulated. " + result.leftOut() + " Choose funds with --funds");
            }
            if (history.filledShare() > 0.05) {
                warnings.add(Numbers.percent(history.filledShare(), 0) + " of the days of " + result.fund()
                        + " are filled from its regression on the two indices (R² "
                        + Numbers.decimal(history.rSquared(), 2) + ").");
            }

            List<ScenarioResult.Histogram> parts = byStart.stream()
                    .map(start -> start.get(fund).pictures().get(0).histogram())
                    .toList();
            funds.add(FundYears.Fund.of(
                    DailyReturns.of(
                            MarketSeries.fund(market.days(), result.fund()).orElseThrow()),
                    mixture(parts, weights)));
        }
        byStart.get(0).get(0).pools().stream()
                .filter(ScenarioResult.Pool::borrowed)
                .forEach(pool -> warnings.add("History has next to no days in "
                        + Json.name(RegimeName.of(pool.regime())) + ", so those of another regime stand in."));
        return new FundYears(
                funds,
                "The regime model as of " + today.date() + ", at k = " + Numbers.brief(k, 2)
                        + " for the whole career, in which stocks are in crisis on "
                        + Numbers.percent(
                                weights.get(Regime.STOCK_CRISIS.index()) + weights.get(Regime.JOINT_CRISIS.index()), 0)
                        + " of days.",
                warnings,
                false);
    }

    /** No fund switches within the year, so there is no ladder and no lag, and only the regime is drawn. */
    private static ScenarioRequest request(ScenarioRequest today, Regime start, double k, int days, long seed) {
        ScenarioSettings settings = today.settings().toBuilder()
                .levels(List.of())
                .paths(PATHS)
                .days(days)
                .start(ScenarioSettings.Start.TODAY)
                .trigger(ScenarioSettings.Trigger.REGIME)
                .lagDays(0)
                .seed(seed)
                .build();
        return today.toBuilder()
                .regime(start.number())
                .k(k)
                .funds(List.of())
                .otherFunds(today.allFunds())
                .settings(settings)
                .build();
    }

    private static AnnualLaw mixture(List<ScenarioResult.Histogram> parts, List<Double> weights) {
        return AnnualLaw.ofLogReturn(
                x -> IntStream.range(0, parts.size())
                        .mapToDouble(i -> weights.get(i) * cumulative(parts.get(i), x))
                        .sum(),
                parts.stream().mapToDouble(ScenarioResult.Histogram::from).min().orElseThrow(),
                parts.stream()
                        .mapToDouble(part ->
                                part.from() + part.binWidth() * part.counts().size())
                        .max()
                        .orElseThrow());
    }

    private static double cumulative(ScenarioResult.Histogram histogram, double x) {
        double bins = (x - histogram.from()) / histogram.binWidth();
        return IntStream.range(0, histogram.counts().size())
                        .mapToDouble(bin -> histogram.counts().get(bin) * Math.max(0, Math.min(1, bins - bin)))
                        .sum()
                / PATHS;
    }
}
