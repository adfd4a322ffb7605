package io.regimewatch.model.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.regimewatch.model.Synthetic;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.model.risk.Statistic;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private static final Ladder LADDER = new Ladder(List.of("safe", "middle", "bold"), List.of("apart"));
    private static final Objective HALF = Objective.meanAndCvar(0.5);
    private static final List<TransitionMatrix> MATRICES = List.of(Synthetic.PAPER, Synthetic.PAPER.stressed(10));

    @Property(tries = 12, seed = "1")
    void thePathsAgreeWithTheExactMoments(
            @ForAll @IntRange(max = 5) int lag, @ForAll Regime start, @ForAll @IntRange(min = 1, max = 300) int days) {
        Simulation simulation = simulation(
                LADDER,
                new Trading(lag, 25),
                new PathStart(List.of(Regime.STOCK_CRISIS, Regime.CALM, start)),
                20_000,
                days);
        Comparison simulated =
                simulation.compare(MATRICES, HALF, Workers.all()).get(2).get(1);
        ByStrategy<Moments> exact = simulation.exactMoments(MATRICES.get(1)).get(2);
        for (SwitchStrategy strategy : SwitchStrategy.ALL) {
            Estimate mean = simulated.outcome(strategy).get(Statistic.MEAN);
            Estimate sd = simulated.outcome(strategy).get(Statistic.SD);
            assertThat(mean.value()).isCloseTo(exact.get(strategy).mean(), within(4.5 * mean.error()));
            assertThat(sd.value()).isCloseTo(exact.get(strategy).sd(), within(4.5 * sd.error()));
        }
    }

    @Test
    void aSwitchIsDealtAfterItsLagAndPaysItsCost() {
        // Regime 2 for ever: one day in the bold fund at −1%, one switch, then nine in the safe one at 0.
        Trading trading = new Trading(2, 100);
        List<Regime> history = Synthetic.regimes(Synthetic.PAPER, 3000, new Random(1));
        Pools pools = Pools.of(
                PooledDays.of(history, trading, 10),
                LADDER,
                fund -> history.stream()
                        .mapToDouble(day -> fund.equals("bold") ? -0.01 : 0)
                        .toArray());
        Comparison bold = Simulation.of(
                        pools,
                        trading,
                        new PathStart(List.of(Regime.CALM, Regime.STOCK_CRISIS)),
                        new Simulation.Size(100, 10),
                        1)
                .compare(List.of(TransitionMatrix.of((from, to) -> from == to ? 1 : 0)), HALF, Workers.all())
                .get(2)
                .get(0);
        assertThat(bold.outcome(SwitchStrategy.A).get(Statistic.MEAN).value()).isCloseTo(-0.1, within(1e-9));
        // The alarm came at yesterday's close, so only the path's first day is left of the lag.
        assertThat(bold.outcome(SwitchStrategy.C).get(Statistic.MEAN).value())
                .isCloseTo(-0.01 + Math.log(0.99), within(1e-9));
        assertThat(bold.choice().strategy())
                .as("a tie goes to the strategy that moves less far")
                .isEqualTo(SwitchStrategy.B);
    }

    @Test
    void theResultDependsNeitherOnThreadsNorOnOtherLevels() {
        Simulation simulation = simulation(LADDER, new Trading(2, 10), PathStart.CALM, 1000, 500);
        Outcome alone = simulation
                .compare(MATRICES.subList(1, 2), HALF, new Workers(1))
                .get(2)
                .get(0)
                .outcome(SwitchStrategy.C);
        assertThat(simulation
                        .compare(MATRICES, HALF, new Workers(5))
                        .get(2)
                        .get(1)
                        .outcome(SwitchStrategy.C))
                .isEqualTo(alone);
    }

    @Test
    void theSafestFundAndOneOutsideTheLadderNeverSwitch() {
        List<List<Comparison>> funds =
                simulation(LADDER, new Trading(2, 10), PathStart.CALM, 500, 300).compare(MATRICES, HALF, Workers.all());
        for (Comparison comparison : List.of(funds.get(0).get(0), funds.get(3).get(0))) {
            assertThat(comparison.outcome(SwitchStrategy.C)).isEqualTo(comparison.outcome(SwitchStrategy.A));
            assertThat(comparison.choice().strategy()).isEqualTo(SwitchStrategy.A);
        }
    }

    @Test
    void aThinPoolBorrowsFromTheOtherBondLabelAndSaysSo() {
        List<Regime> history = Stream.of(
                        Collections.nCopies(100, Regime.CALM),
                        Collections.nCopies(50, Regime.STOCK_CRISIS),
                        Collections.nCopies(3, Regime.JOINT_CRISIS))
                .flatMap(List::stream)
                .toList();
        assertThat(PooledDays.of(history, Trading.INSTANT, 10).pools())
                .contains(
                        new Pool(Regime.JOINT_CRISIS, true, 3, 53, Pool.Source.EITHER_BOND_LABEL),
                        new Pool(Regime.STOCK_CRISIS, true, 50, 50, Pool.Source.OWN));
    }

    @Test
    void aYoungFundIsFilledFromItsRegressionAndKeepsItsOwnDays() {
        Random random = new Random(4);
        double[] index = DoubleStream.generate(() -> 0.01 * random.nextGaussian())
                .limit(4000)
                .toArray();
        double[] fund = Arrays.stream(index)
                .map(x -> 0.6 * x + 0.003 * random.nextGaussian())
                .toArray();
        Arrays.fill(fund, 0, 3000, Double.NaN);
        FilledReturns filled = FilledReturns.of(fund, List.of(index), RandomSource.SPLIT_MIX_64.create(1L));
        assertThat(filled.filledShare()).isEqualTo(0.75);
        assertThat(filled.betas().get(0)).isCloseTo(0.6, within(0.03));
        assertThat(filled.rSquared()).isCloseTo(0.8, within(0.03));
        assertThat(Arrays.copyOfRange(filled.returns(), 3000, 4000)).isEqualTo(Arrays.copyOfRange(fund, 3000, 4000));
        assertThat(Sample.of(Arrays.copyOf(filled.returns(), 3000)).sd())
                .isCloseTo(Math.hypot(0.006, 0.003), withinPercentage(5));
    }

    private static Simulation simulation(Ladder ladder, Trading trading, PathStart start, int paths, int days) {
        Random random = new Random(1);
        List<Regime> history = Synthetic.regimes(Synthetic.PAPER, 3000, random);
        double[] stocks = Synthetic.stocks(history, random);
        Pools pools = Pools.of(
                PooledDays.of(history, trading, 10),
                ladder,
                fund -> Arrays.stream(stocks)
                        .map(x -> x * (1 + ladder.funds().indexOf(fund)) / 4)
                        .toArray());
        return Simulation.of(pools, trading, start, new Simulation.Size(paths, days), 1);
    }
}
