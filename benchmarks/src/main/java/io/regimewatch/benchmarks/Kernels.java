package io.regimewatch.benchmarks;

import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.market.DayEstimate;
import io.regimewatch.model.market.MarketModel;
import io.regimewatch.model.market.ModelSettings;
import io.regimewatch.model.regime.FullFit;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.scenario.Comparison;
import io.regimewatch.model.scenario.Ladder;
import io.regimewatch.model.scenario.Objective;
import io.regimewatch.model.scenario.PathStart;
import io.regimewatch.model.scenario.PooledDays;
import io.regimewatch.model.scenario.Pools;
import io.regimewatch.model.scenario.Simulation;
import io.regimewatch.model.scenario.Trading;
import io.regimewatch.model.scenario.Workers;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.ScenarioSettings;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The work that the Python peers also do. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public class Kernels {
    private static final int[] POOL_SIZES = {2400, 460, 440, 770};

    /** A file of market days; empty for a synthetic market. */
    @Param("")
    public String file = "";

    private List<MarketDay> days;
    private double[] stocks;
    private Pools pools;

    @Setup
    public void prepare() throws IOException {
        days = Markets.days(file);
        stocks = days.stream().mapToDouble(MarketDay::stockReturn).toArray();
        List<Regime> regimes = Regime.ALL.stream()
                .flatMap(regime -> Collections.nCopies(POOL_SIZES[regime.index()], regime).stream())
                .toList();
        Random random = new Random(0);
        pools = Pools.of(
                PooledDays.of(regimes, Trading.INSTANT, 10),
                new Ladder(IntStream.range(0, 8).mapToObj(Integer::toString).toList(), List.of()),
                fund -> regimes.stream()
                        .mapToDouble(day -> 0.01 * random.nextGaussian())
                        .toArray());
    }

    /** The paper's grid. Beyond the peers' statistics, it gives each one's error and its difference from A. */
    @Benchmark
    public List<List<Comparison>> grid() {
        return Simulation.of(pools, Trading.INSTANT, PathStart.CALM, new Simulation.Size(5000, 1100), 1)
                .compare(
                        ScenarioSettings.published().levels().stream()
                                .map(TransitionCounts.PUBLISHED.matrix()::stressed)
                                .toList(),
                        Objective.SHARPE,
                        Workers.all());
    }

    @Benchmark
    public double fit() {
        return FullFit.of(stocks).logLikelihood();
    }

    /** Beyond the peers' refits, it filters each day, counts the chain and estimates k. */
    @Benchmark
    public DayEstimate replay() {
        MarketModel model = MarketModel.start(ModelSettings.defaults());
        days.forEach(day -> model.advance(day.date(), day.stockReturn(), day.bondReturn()));
        return model.today();
    }
}
