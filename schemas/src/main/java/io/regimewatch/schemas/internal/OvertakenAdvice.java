package io.regimewatch.schemas.internal;

import io.regimewatch.schemas.IndexSignal;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.RegimeName;
import io.regimewatch.schemas.ScenarioSettings;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Advice that the market has left behind. The monitor publishes a new regime or signal first, and its request may come much later. */
public final class OvertakenAdvice {

    private OvertakenAdvice() {}

    /** Why some of this advice no longer fits the market, as sentences; empty if all of it does. */
    public static Optional<String> among(List<Recommendation> advice, MarketStatus status) {
        return advice.stream().flatMap(one -> overtaken(one, status).stream()).findFirst();
    }

    private static Optional<String> overtaken(Recommendation advice, MarketStatus status) {
        Recommendation.Rule rule = advice.rule();
        IndexSignal stock = status.stockSignal();
        String made;
        if (!Objects.equals(status.regime(), advice.regime())) {
            made = "for another regime, "
                    + Json.name(RegimeName.of(advice.regime())).replace('-', ' ') + ",";
        } else if (rule != null
                && stock != null
                && rule.trigger() == ScenarioSettings.Trigger.CONFIRMED
                && rule.on() != stock.confirmed()) {
            made = stock.confirmed() ? "before the crisis was confirmed," : "before the all-clear,";
        } else {
            return Optional.empty();
        }
        return Optional.of(
                "This advice was made " + made + " on " + advice.date() + ". Wait for the new one before you act.");
    }
}
