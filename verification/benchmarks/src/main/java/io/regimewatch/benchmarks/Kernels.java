package io.regimewatch.benchmarks;

import io.regimewatch.advice.Advice;
import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.internal.signal.SignalReading;
import io.regimewatch.model.internal.signal.SignalTracker;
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
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.ScenarioSettings;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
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
    private static final Trading DEFAULT_TRADING = new Trading(
            ScenarioSettings.defaults().lagDays(), ScenarioSettings.defaults().switchCostBasisPoints());

    /** A file of market days; empty for a synthetic market. */
    @Param("")
    public String file = "";

    /** Kept, so that the compiler cannot leave their work out. */
    private final SignalReading[] readings = new SignalReading[2];

    private List<MarketDay> days;
    private double[] stocks;
    private Pools pools;
    private Pools flaggedPools;
    private Replay market;

    @Setup
    public void prepare() throws IOException {
        days = Markets.days(file);
        stocks = days.stream().mapToDouble(MarketDay::stockReturn).toArray();
        List<Regime> regimes = Regime.ALL.stream()
                .flatMap(regime -> Collections.nCopies(POOL_SIZES[regime.index()], regime).stream())
                .toList();
        pools = eightFunds(PooledDays.of(regimes, Trading.INSTANT, 10), regimes.size());
        flaggedPools = eightFunds(
                PooledDays.of(
                        days.stream().map(day -> Regime.of(day.regime())).toList(),
                        days.stream().map(Markets::isConfirmed).toList(),
                        DEFAULT_TRADING,
                        10),
                days.size());
        market = Markets.replay(Markets.DAYS);
    }

    private static Pools eightFunds(PooledDays pooled, int days) {
        Random random = new Random(0);
        return Pools.of(
                pooled,
                new Ladder(IntStream.range(0, 8).mapToObj(Integer::toString).toList(), List.of()),
                fund -> DoubleStream.generate(() -> 0.01 * random.nextGaussian())
                        .limit(days)
                        .toArray());
    }

    /** The paper's grid. Beyond the peers' statistics, it gives each one's error and its difference from A. */
    @Benchmark
    public List<List<Comparison>> published() {
        return compare(pools, Trading.INSTANT);
    }

    /** The same under the defaults: the confirmed flag, eight pools, a lag and a cost. */
    @Benchmark
    public List<List<Comparison>> grid() {
        return compare(flaggedPools, DEFAULT_TRADING);
    }

    /** All that the simulator gives for a synthetic market of eight funds: fund models, the grid, pictures, agreement and evidence. */
    @Benchmark
    public Advice answer() {
        return Advice.of(market.requireLive(), market.days());
    }

    private static List<List<Comparison>> compare(Pools pools, Trading trading) {
        return Simulation.of(pools, trading, PathStart.CALM, new Simulation.Size(5000, 1100), 1)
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

    /** Beyond the peers' refits and signals, it filters each day, counts the chain and estimates k. */
    @Benchmark
    public DayEstimate replay() {
        MarketModel model = MarketModel.start(ModelSettings.defaults());
        SignalTracker stock = SignalTracker.start();
        SignalTracker bond = SignalTracker.start();
        for (MarketDay day : days) {
            model.advance(day.date(), day.stockReturn(), day.bondReturn());
            readings[0] =
                    stock.advance(day.stockReturn(), Regime.of(day.regime()).stockCrisis());
            readings[1] = bond.advance(day.bondReturn(), Regime.of(day.regime()).bondCrisis());
        }
        return model.today();
    }
}
