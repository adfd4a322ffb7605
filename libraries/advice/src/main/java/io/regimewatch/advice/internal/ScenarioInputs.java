package io.regimewatch.advice.internal;

import io.regimewatch.model.InputException;
import io.regimewatch.model.chain.RegimeTable;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.scenario.Objective;
import io.regimewatch.model.scenario.PathStart;
import io.regimewatch.model.scenario.Pool;
import io.regimewatch.model.scenario.PooledDays;
import io.regimewatch.model.scenario.Pools;
import io.regimewatch.model.scenario.Simulation;
import io.regimewatch.model.scenario.Trading;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a request and its days fix before a path is run. */
final class ScenarioInputs {

    private final ScenarioRequest request;
    private final StressPlan plan;
    private final MarketHistory market;
    private final PooledDays pooled;
    private final PathStart today;
    private final boolean on;
    private final boolean justEnded;
    private final FundHistories histories;
    private final Destinations destinations;

    /** Any factors take the place of the request's k. */
    ScenarioInputs(ScenarioRequest request, List<MarketDay> days, @Nullable RegimeTable factors, Workers workers) {
        this.request = request;
        ScenarioSettings settings = request.settings();
        requireKnown(settings);
        plan = StressPlan.of(request, factors);
        market = MarketHistory.upTo(request, days);
        List<Regime> regimes = market.regimes();
        List<Boolean> triggers = market.triggers(settings.trigger(), regimes);
        pooled = settings.trigger() == ScenarioSettings.Trigger.CONFIRMED
                ? PooledDays.of(regimes, triggers, trading(), settings.minPoolDays())
                : PooledDays.of(regimes, trading(), settings.minPoolDays());
        // Today's regime is the request's, which a what-if may have changed.
        List<Regime> asked = new ArrayList<>(regimes);
        asked.set(market.today(), Regime.of(request.regime()));
        List<Boolean> askedTriggers = asked.equals(regimes) ? triggers : market.triggers(settings.trigger(), asked);
        today = new PathStart(asked, askedTriggers);
        int lately = Math.max(1, settings.lagDays());
        on = askedTriggers.get(market.today());
        justEnded = !on
                && askedTriggers
                        .subList(Math.max(0, market.today() - lately), market.today())
                        .contains(true);
        histories = new FundHistories(request, market, pooled, workers);
        destinations = new Destinations(request, market, histories);
    }

    ScenarioRequest request() {
        return request;
    }

    ScenarioSettings settings() {
        return request.settings();
    }

    StressPlan plan() {
        return plan;
    }

    MarketHistory market() {
        return market;
    }

    FundHistories histories() {
        return histories;
    }

    Destinations destinations() {
        return destinations;
    }

    /** The funds that are simulated, in the order of every list that the simulation gives. */
    List<String> funds() {
        return histories.ladder().funds();
    }

    List<Pool> pools() {
        return pooled.pools();
    }

    /** Whether the trigger is on today. */
    boolean isOn() {
        return on;
    }

    /** Whether the trigger went off so lately that the move back may not have been dealt yet. */
    boolean hasJustEnded() {
        return justEnded;
    }

    Simulation simulation() {
        ScenarioSettings settings = settings();
        return Simulation.of(
                Pools.of(
                        pooled,
                        histories.ladder(),
                        fund -> histories.simulated(fund).returns(),
                        destinations::crisisFund,
                        settings.depth()),
                trading(),
                settings.start() == ScenarioSettings.Start.CALM ? PathStart.CALM : today,
                new Simulation.Size(settings.paths(), settings.days()),
                settings.seed());
    }

    Objective objective(String fund) {
        return switch (settings().objective()) {
            case MEAN -> Objective.meanAndCvar(1);
            case CVAR -> Objective.meanAndCvar(0);
            case SHARPE -> Objective.SHARPE;
            default -> Objective.meanAndCvar(settings().meanWeightOf(fund));
        };
    }

    private Trading trading() {
        return new Trading(settings().lagDays(), settings().switchCostBasisPoints());
    }

    /** A later release's monitor may ask for what this one cannot do, and a guess would be wrong advice. */
    private static void requireKnown(ScenarioSettings settings) {
        Stream.<Enum<?>>of(settings.start(), settings.objective(), settings.fundModel(), settings.trigger())
                .filter(value -> value.name().equals("OTHER"))
                .findFirst()
                .ifPresent(value -> {
                    String type = value.getDeclaringClass().getSimpleName();
                    throw new InputException("settings." + Character.toLowerCase(type.charAt(0)) + type.substring(1)
                            + " has a value that this version does not know");
                });
    }
}
