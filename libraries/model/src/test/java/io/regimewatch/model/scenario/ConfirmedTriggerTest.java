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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The engine where strategies follow a flag, and move only a share. */
class ConfirmedTriggerTest {
    private static final Ladder LADDER = new Ladder(List.of("safe", "middle", "bold"), List.of());
    private static final TransitionMatrix MATRIX = Synthetic.PAPER.stressed(10);

    private final Random random = new Random(1);
    private final List<Regime> regimes = Synthetic.regimes(Synthetic.PAPER.stressed(3), 4000, random);
    private final List<Boolean> flags = flags();
    private final double[] stocks = Synthetic.stocks(regimes, random);

    @Property(tries = 12, seed = "1")
    void thePathsAgreeWithTheExactMoments(
            @ForAll @IntRange(max = 5) int lag,
            @ForAll Regime start,
            @ForAll boolean on,
            @ForAll boolean half,
            @ForAll @IntRange(min = 1, max = 300) int days) {
        Trading trading = new Trading(lag, 25);
        Simulation simulation = Simulation.of(
                pools(
                        trading,
                        half ? 0.5 : 1,
                        rung -> Arrays.stream(stocks)
                                .map(x -> x * (1 + rung) / 3)
                                .toArray()),
                trading,
                new PathStart(List.of(Regime.STOCK_CRISIS, Regime.CALM, start), List.of(true, false, on)),
                new Simulation.Size(20_000, days),
                1);
        Comparison simulated = simulation
                .compare(List.of(MATRIX), Objective.SHARPE, Workers.all())
                .get(2)
                .get(0);
        ByStrategy<Moments> exact = simulation.exactMoments(MATRIX).get(2);
        for (SwitchStrategy strategy : SwitchStrategy.ALL) {
            Estimate mean = simulated.outcome(strategy).get(Statistic.MEAN);
            Estimate sd = simulated.outcome(strategy).get(Statistic.SD);
            assertThat(mean.value()).isCloseTo(exact.get(strategy).mean(), within(4.5 * mean.error()));
            assertThat(sd.value()).isCloseTo(exact.get(strategy).sd(), within(4.5 * sd.error()));
        }
    }

    @Test
    void bothAgreeWithAPlainWalkOfOneDayAtATime() {
        // The safe fund earns 1 a day and the bold one nothing, so a path's return is its days out, less its costs.
        Trading trading = new Trading(2, 5000);
        Simulation simulation = Simulation.of(
                pools(
                        trading,
                        1,
                        rung -> Arrays.stream(stocks)
                                .map(x -> rung == 0 ? 1 : 0)
                                .toArray()),
                trading,
                PathStart.CALM,
                new Simulation.Size(20_000, 120),
                1);
        FlagChain chain = FlagChain.of(regimes, flags);
        Sample plain = Sample.of(DoubleStream.generate(() -> walk(chain, 120, trading.logCost()))
                .limit(20_000)
                .toArray());
        Moments exact = simulation.exactMoments(MATRIX).get(2).c();
        Estimate paths = simulation
                .compare(List.of(MATRIX), Objective.SHARPE, Workers.all())
                .get(2)
                .get(0)
                .outcome(SwitchStrategy.C)
                .get(Statistic.MEAN);
        assertThat(exact.mean()).isCloseTo(plain.mean(), within(4 * paths.error()));
        assertThat(exact.mean()).isCloseTo(paths.value(), within(4 * paths.error()));
        assertThat(exact.sd()).isCloseTo(plain.sd(), withinPercentage(2));
    }

    @Test
    void theChancesAreCountedFromHistoryWithThePrior() {
        FlagChain chain = FlagChain.of(
                List.of(Regime.CALM, Regime.STOCK_CRISIS, Regime.JOINT_CRISIS, Regime.BOND_CRISIS, Regime.CALM),
                List.of(false, false, true, true, false));
        assertThat(new double[] {chain.turn(0, 0), chain.turn(0, 1), chain.turn(1, 0), chain.turn(3, 1)})
                .containsExactly(
                        new double[] {0, (126 * 0.011 + 1) / 128, (126 * 0.012 + 1) / 128, 0.005}, within(1e-15));
    }

    @Test
    void halfOutHoldsAMixThatIsRestoredDailyAndPaysHalfTheCost() {
        Trading trading = new Trading(0, 100);
        Simulation simulation = Simulation.of(
                pools(
                        trading,
                        0.5,
                        rung -> Arrays.stream(stocks)
                                .map(x -> rung == 0 ? 0 : Math.log(0.8))
                                .toArray()),
                trading,
                new PathStart(List.of(Regime.STOCK_CRISIS), List.of(true)),
                new Simulation.Size(100, 1),
                1);
        assertThat(simulation.exactMoments(MATRIX).get(2).c().mean()).isCloseTo(Math.log(0.9 * 0.995), within(1e-12));
    }

    private double walk(FlagChain chain, int days, double cost) {
        boolean[] on = new boolean[days + 3];
        Regime regime = Regime.CALM;
        double total = 0;
        for (int day = 3; day < on.length; day++) {
            if (day > 3) {
                regime = Synthetic.next(MATRIX, regime, random);
                on[day] = on[day - 1] ^ (random.nextDouble() < chain.turn(regime.index(), on[day - 1] ? 1 : 0));
            }
            total += (on[day - 2] ? 1 : 0) - (on[day - 2] == on[day - 3] ? 0 : cost);
        }
        return total;
    }

    private Pools pools(Trading trading, double depth, IntFunction<double[]> byRung) {
        return Pools.of(
                PooledDays.of(regimes, flags, trading, 10),
                LADDER,
                fund -> byRung.apply(LADDER.rungs().indexOf(fund)),
                LADDER::crisisFund,
                depth);
    }

    /** A flag that turns far more often than a real one, so that short paths see it do so. */
    private List<Boolean> flags() {
        List<Boolean> days = new ArrayList<>();
        boolean on = false;
        for (Regime regime : regimes) {
            double turn = regime.stockCrisis() ? (on ? 0.03 : 0.15) : on ? 0.1 : 0;
            on ^= random.nextDouble() < turn;
            days.add(on);
        }
        return days;
    }
}
