package io.regimewatch.console.documents;

import io.regimewatch.advice.Advice;
import io.regimewatch.console.tables.ScenarioTables;
import io.regimewatch.console.tables.Words;
import io.regimewatch.model.InputException;
import io.regimewatch.model.chain.ChainSettings;
import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.stress.StressGauge;
import io.regimewatch.presentation.Document;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketSettings;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioResult;
import io.regimewatch.schemas.ScenarioSettings;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A reader's own choice of stress and settings, on the market as it stands today.
 *
 * @param days the horizon, in trading days
 * @param trigger absent for the market's own
 * @param depth the share that moves; absent for the market's own
 */
public record WhatIf(
        double k,
        int days,
        int lagDays,
        double switchCostBasisPoints,
        ScenarioSettings.Objective objective,
        ScenarioSettings.@Nullable Trigger trigger,
        @Nullable Double depth) {
    public static final double HIGHEST_LEVEL = 100;
    public static final int LONGEST_HORIZON = 2520;

    /** Paths times funds. With the horizon, it bounds the work. */
    private static final int PATH_FUNDS = 40_000;

    private static final int MOST_PATHS = 5000;
    private static final int MOST_RESAMPLES = 200;

    public WhatIf {
        if (!(k >= 1 && k <= HIGHEST_LEVEL)) {
            throw new InputException("k is " + k + "; it must be from 1 to " + Words.k(HIGHEST_LEVEL));
        }
        if (days < 1 || days > LONGEST_HORIZON) {
            throw new InputException("days is " + days + "; it must be from 1 to " + LONGEST_HORIZON);
        }
    }

    /** A choice that keeps the market's trigger and depth. */
    public WhatIf(double k, int days, int lagDays, double switchCostBasisPoints, ScenarioSettings.Objective objective) {
        this(k, days, lagDays, switchCostBasisPoints, objective, null, null);
    }

    /** Today's k and the market's own settings, as far as the bounds allow. */
    public static WhatIf asToday(MarketView view) {
        ScenarioSettings settings = view.definition().settings().scenarios();
        return new WhatIf(
                Math.min(
                        HIGHEST_LEVEL,
                        Objects.requireNonNull(view.status().stress()).k()),
                Math.min(LONGEST_HORIZON, settings.days()),
                settings.lagDays(),
                settings.switchCostBasisPoints(),
                settings.objective(),
                settings.trigger(),
                settings.depth());
    }

    /** The request that this choice amounts to. It is never published. */
    public ScenarioRequest request(MarketView view) {
        MarketDefinition market = view.definition();
        ScenarioSettings own = market.settings().scenarios();
        TransitionCounts counts = baseline(view);
        MarketDay today = view.days().get(view.days().size() - 1);
        int paths = Math.min(
                Math.min(own.paths(), MOST_PATHS),
                PATH_FUNDS / Math.max(1, market.allFunds().size()));
        return ScenarioRequest.builder()
                .id("what-if")
                .whatIf(true)
                .market(market.market())
                .date(today.date())
                .reasons(List.of(ScenarioRequest.Reason.USER))
                .days(view.days().size())
                .daysDigest(ScenarioRequest.digest(
                        view.days().stream().mapToLong(MarketDay::fingerprint).sum()))
                .regime(today.regime())
                .k(k)
                .matrix(counts.matrix().rows())
                .rowDays(Regime.ALL.stream().map(counts::days).toList())
                .funds(market.funds())
                .otherFunds(market.otherFunds())
                .warmUpDays(view.firstLiveDay())
                .findings(view.status().seriousFindings())
                .settings(own.toBuilder()
                        .levels(List.of())
                        .paths(paths)
                        .days(days)
                        .lagDays(lagDays)
                        .switchCostBasisPoints(switchCostBasisPoints)
                        .objective(objective)
                        .trigger(trigger == null ? own.trigger() : trigger)
                        .depth(depth == null ? own.depth() : depth)
                        .resamples(Math.min(own.resamples(), MOST_RESAMPLES))
                        .build())
                .build();
    }

    /** The answer as a page, with pictures of one fund. */
    public static Document document(MarketView view, Advice advice, String fund) {
        Document.Builder document = Document.titled("");
        if (view.definition().synthetic()) {
            document.notice(Words.SYNTHETIC);
        }
        MarketView answer = new MarketView(
                view.status(), view.days(), List.of(), List.of(), advice.results(), advice.recommendations());
        document.addAll(FundDocument.advice(answer, fund));
        answer.recommendation(fund).ifPresent(chosen -> {
            ScenarioResult result = answer.result(fund).orElseThrow();
            document.add(FundDocument.fan(result, chosen.strategy()))
                    .add(FundDocument.histograms(result, view.daysAYear()))
                    .add(ScenarioTables.statistics(List.of(result), view.daysAYear()));
        });
        return document.section("Every fund")
                .add(ScenarioTables.recommendations(advice.recommendations()))
                .build();
    }

    private static TransitionCounts baseline(MarketView view) {
        MarketSettings settings = view.definition().settings();
        return StressGauge.baselineAfter(
                new ChainSettings(
                        settings.chain().windowDays(), settings.chain().priorDays()),
                settings.stress().breaks(),
                settings.stress().breakClosesAfterDays(),
                view.dates(),
                view.regimes());
    }
}
