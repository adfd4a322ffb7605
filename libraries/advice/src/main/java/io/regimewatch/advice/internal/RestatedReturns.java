package io.regimewatch.advice.internal;

import io.regimewatch.model.scenario.Workers;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.ScenarioRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The returns from which the scenarios draw, for a study that simulates funds in a way of its own. */
public final class RestatedReturns {

    private RestatedReturns() {}

    /**
     * For each fund that is not left out, in the request's order, a log return on every market day up to its date, under
     * its fund model.
     */
    public static Map<String, double[]> of(ScenarioRequest request, List<MarketDay> days) {
        ScenarioInputs inputs = new ScenarioInputs(request, days, null, Workers.all());
        Map<String, double[]> returns = new LinkedHashMap<>();
        inputs.funds()
                .forEach(fund ->
                        returns.put(fund, inputs.histories().simulated(fund).returns()));
        return returns;
    }
}
