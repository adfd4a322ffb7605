package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.model.internal.signal.Breaches;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.schemas.Json;
import io.regimewatch.studies.portfolio.risk.RiskMethod;
import io.regimewatch.studies.portfolio.risk.WalkForward;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** A one-day VaR that is walked through history. */
record VarEstimator(RiskMethod method, boolean knowsRegime, ToDoubleFunction<WalkForward.Day> valueAtRisk) {
    static final VarEstimator HISTORICAL =
            new VarEstimator(RiskMethod.HISTORICAL, false, day -> day.overall().historical());
    static final VarEstimator IN_REGIME =
            new VarEstimator(RiskMethod.HISTORICAL, true, day -> day.inRegime().historical());
    static final VarEstimator FILTERED = new VarEstimator(RiskMethod.FILTERED, false, WalkForward.Day::filtered);
    static final List<VarEstimator> ALL = List.of(
            HISTORICAL,
            IN_REGIME,
            new VarEstimator(
                    RiskMethod.DELTA_NORMAL, false, day -> day.overall().normal()),
            new VarEstimator(
                    RiskMethod.DELTA_NORMAL, true, day -> day.inRegime().normal()),
            FILTERED);

    /** With fewer breaches due, the tests could hardly reject a VaR, so passing them says nothing. */
    private static final int FEWEST_DUE = 5;

    /** What the two tests say of a VaR. */
    enum Verdict {
        PASSES,
        FAILS,
        UNTESTED;

        static final String MEANING =
                "A VaR fails if a p-value is below 0.05. It is untested if fewer than five breaches were due.";

        static Verdict of(Breaches breaches) {
            return !breaches.passes() ? FAILS : breaches.expected() < FEWEST_DUE ? UNTESTED : PASSES;
        }
    }

    String name() {
        return Json.name(method) + (knowsRegime ? " given the regime" : "");
    }

    Breaches test(WalkForward walk, Predicate<Regime> regimes, double level) {
        return Breaches.of(walk.breached(valueAtRisk, regimes), 1 - level);
    }

    Breaches test(WalkForward walk, double level) {
        return test(walk, regime -> true, level);
    }
}
