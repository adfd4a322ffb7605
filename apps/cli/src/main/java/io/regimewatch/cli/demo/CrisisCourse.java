package io.regimewatch.cli.demo;

import static io.regimewatch.model.regime.Regime.BOND_CRISIS;
import static io.regimewatch.model.regime.Regime.CALM;
import static io.regimewatch.model.regime.Regime.JOINT_CRISIS;
import static io.regimewatch.model.regime.Regime.STOCK_CRISIS;

import io.regimewatch.model.internal.signal.SignalReading;
import io.regimewatch.model.internal.signal.SignalTracker;
import io.regimewatch.model.regime.Regime;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Index returns that follow a plan, over and over: twelve years with some bear markets and false alarms, then a crisis
 * from a first, false alarm to the recovery. A phase may steer the stock index to a distance from its trend, so a seed
 * changes every price and not the course. Only returns leave here: the monitor is told nothing of the plan.
 */
final class CrisisCourse {
    private static final double FREE = Double.NaN;

    /**
     * A stretch of days.
     *
     * @param gap where the stock index ends, against its moving average
     */
    private record Phase(int days, Regime regime, double gap) {}

    private static final List<Phase> HISTORY = List.of(
            new Phase(200, CALM, FREE),
            new Phase(60, STOCK_CRISIS, -0.12),
            new Phase(70, JOINT_CRISIS, -0.18),
            new Phase(50, BOND_CRISIS, -0.03),
            new Phase(360, CALM, 0.08),
            new Phase(25, STOCK_CRISIS, 0.03),
            new Phase(230, CALM, FREE),
            new Phase(90, BOND_CRISIS, FREE),
            new Phase(200, CALM, 0.06),
            new Phase(50, STOCK_CRISIS, -0.12),
            new Phase(130, STOCK_CRISIS, -0.20),
            new Phase(400, CALM, FREE),
            new Phase(80, BOND_CRISIS, FREE),
            new Phase(200, CALM, 0.06),
            new Phase(25, STOCK_CRISIS, -0.14),
            new Phase(45, STOCK_CRISIS, 0.02),
            new Phase(330, CALM, 0.06),
            new Phase(40, STOCK_CRISIS, -0.10),
            new Phase(80, STOCK_CRISIS, -0.16),
            new Phase(259, CALM, 0.08));

    /** From here on the days are drawn within bounds, since a normal law could leave a wild week quiet by chance. */
    private static final List<Phase> LEAD_IN = List.of(new Phase(100, CALM, 0.07));

    private static final List<Phase> CRISIS = List.of(
            new Phase(4, CALM, 0.07),
            new Phase(7, STOCK_CRISIS, 0.06),
            new Phase(15, CALM, 0.05),
            new Phase(6, STOCK_CRISIS, 0.02),
            new Phase(9, STOCK_CRISIS, -0.11),
            new Phase(7, STOCK_CRISIS, -0.15),
            new Phase(24, JOINT_CRISIS, -0.22),
            new Phase(16, STOCK_CRISIS, -0.06),
            new Phase(26, CALM, 0.07),
            new Phase(16, CALM, 0.09));

    private static final List<Phase> PLAN =
            Stream.of(HISTORY, LEAD_IN, CRISIS).flatMap(List::stream).toList();

    /** A day's drift is at most this share of its standard deviation, so that a calm phase looks calm. */
    private static final double STEEPEST = 0.9;

    /** How far the bounded swings may add up, in standard deviations. */
    private static final double LONGEST_STRAY = 1.5;

    private final UniformRandomProvider random;
    private final NormalizedGaussianSampler normal;
    private final SignalTracker signal = SignalTracker.start();
    private double gap;
    private double strayed;
    private int phase;
    private int day;

    /** Enters the plan so that the crisis starts after so many days. */
    CrisisCourse(int historyDays, UniformRandomProvider random) {
        this.random = random;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        for (int skip = Math.floorMod(days(HISTORY) + days(LEAD_IN) - historyDays, days(PLAN)); skip > 0; skip--) {
            step();
        }
    }

    IndexMoves next() {
        Phase now = PLAN.get(phase);
        boolean wildStocks = now.regime().stockCrisis();
        boolean wildBonds = now.regime().bondCrisis();
        boolean bounded = phase >= HISTORY.size();
        IndexMoves.Law stocks = IndexMoves.stocks(wildStocks);
        IndexMoves.Law bonds = IndexMoves.bonds(wildBonds);
        double needed = Double.isNaN(now.gap()) ? stocks.mean() : (now.gap() - gap) / (now.days() - day);
        double drift = Math.max(-STEEPEST * stocks.sd(), Math.min(STEEPEST * stocks.sd(), needed));
        double shock = !bounded ? normal.sample() : wildStocks ? swing(0.8, 1.5) : swing(0, 0.8);
        // A run of swings to one side would confirm a fall that the plan does not hold.
        shock = bounded && Math.abs(strayed + shock) > LONGEST_STRAY ? -shock : shock;
        strayed = bounded ? strayed + shock : 0;
        IndexMoves moves = new IndexMoves(
                drift + stocks.sd() * shock,
                bonds.mean() + bonds.sd() * (!bounded ? normal.sample() : wildBonds ? swing(1.4, 2.2) : swing(0, 0.8)));
        SignalReading.Trend trend = signal.advance(moves.stock(), false).trend();
        gap = trend == null ? 0 : trend.gap();
        step();
        return moves;
    }

    private void step() {
        if (++day == PLAN.get(phase).days()) {
            phase = (phase + 1) % PLAN.size();
            day = 0;
        }
    }

    /** A move up or down, of a size within bounds. */
    private double swing(double least, double most) {
        return (random.nextBoolean() ? 1 : -1) * random.nextDouble(least, most);
    }

    private static int days(List<Phase> phases) {
        return phases.stream().mapToInt(Phase::days).sum();
    }
}
