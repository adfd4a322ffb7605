package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.model.regime.Regime;
import io.regimewatch.studies.portfolio.risk.RiskSettings;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The covariance by which a shock is spread and judged.
 *
 * @param regime whose days give the covariance; empty for all days
 * @param givenHorizon in trading days, if the user gave one
 */
public record ShockSettings(Estimation estimation, Optional<Regime> regime, OptionalInt givenHorizon) {
    private static final int MONTH = 21;

    public ShockSettings {
        givenHorizon.ifPresent(RiskSettings::requireHorizon);
    }

    int horizon() {
        return givenHorizon.orElse(MONTH);
    }
}
