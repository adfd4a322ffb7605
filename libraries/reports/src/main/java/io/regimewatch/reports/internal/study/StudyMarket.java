package io.regimewatch.reports.internal.study;

import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.ScenarioRequest;
import java.util.List;

/**
 * What the monitor made of a market that is past its warm-up.
 *
 * @param indices the stock and the bond index, as the study's prices name them
 * @param request as of the last day
 */
public record StudyMarket(List<String> indices, List<MarketDay> days, ScenarioRequest request) {
    public Regime today() {
        return Regime.of(request.regime());
    }

    public TransitionMatrix matrix() {
        return TransitionMatrix.of(request.matrix());
    }

    public MarketRegimes regimes() {
        return new MarketRegimes(days);
    }
}
