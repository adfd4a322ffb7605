package io.regimewatch.model.stress;

import static io.regimewatch.model.regime.Regime.BOND_CRISIS;
import static io.regimewatch.model.regime.Regime.CALM;
import static io.regimewatch.model.regime.Regime.JOINT_CRISIS;
import static io.regimewatch.model.regime.Regime.STOCK_CRISIS;

import io.regimewatch.model.chain.TimeToCalm;
import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionMatrix;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Reads the length d of a joint crisis as a stress level: the k at which m41(k), the mean passage time from a joint
 * crisis to calm, equals d (Kabašinskas et al. 2024). It is a scale of severity and no estimate of a parameter.
 */
public final class DurationScale {
    /** Stands in for the largest feasible k of a chain that hardly ever worsens. */
    private static final double HIGHEST_LEVEL = 1000;

    private static final DurationScale PUBLISHED = of(TransitionCounts.PUBLISHED.matrix());

    private final TransitionMatrix matrix;
    private final TimeToCalm timeToCalm;
    private final double unstressedDays;
    private final double largest;

    private DurationScale(TransitionMatrix matrix) {
        this.matrix = matrix;
        timeToCalm = TimeToCalm.of(matrix, JOINT_CRISIS);
        unstressedDays = matrix.passageTime(JOINT_CRISIS, CALM).orInfinity();
        largest = Math.min(HIGHEST_LEVEL, matrix.largestFeasibleStress());
    }

    /** The scale of the chain that held before the crisis. */
    public static DurationScale of(TransitionMatrix before) {
        return new DurationScale(before);
    }

    /** The level, between 1 and the largest feasible, of a crisis that has lasted so many trading days. */
    public StressEstimate.FromDuration read(int days) {
        return new StressEstimate.FromDuration(level(days), days, timeToCalm.chanceOfMoreThan(days));
    }

    /**
     * The same, but no higher than the level of an equally rare crisis on the published chain. Where a market's history
     * has a direct step from regime 4 to 1, m41(k) is so flat that an ordinary crisis would read as an extreme one.
     */
    public StressEstimate.FromDuration readCapped(int days) {
        StressEstimate.FromDuration uncapped = read(days);
        if (uncapped.k() == 1) {
            return uncapped;
        }
        double cap = PUBLISHED.level(PUBLISHED.daysAsRareAs(uncapped.rarity()));
        return new StressEstimate.FromDuration(Math.min(uncapped.k(), cap), days, uncapped.rarity());
    }

    /** The length with this rarity. Between whole days the rarity falls geometrically. */
    private double daysAsRareAs(double rarity) {
        if (rarity < Double.MIN_NORMAL) {
            return Double.MAX_VALUE;
        }
        int days = timeToCalm.daysUntilChanceFallsTo(rarity);
        if (days == 0) {
            return 0;
        }
        double dayBefore = timeToCalm.chanceOfMoreThan(days - 1);
        return days
                - 1
                + StrictMath.log(rarity / dayBefore) / StrictMath.log(timeToCalm.chanceOfMoreThan(days) / dayBefore);
    }

    private double level(double days) {
        if (days <= unstressedDays || days <= meanDays(1)) {
            return 1;
        }
        if (days >= meanDays(largest)) {
            return largest;
        }
        return new BrentSolver(1e-9).solve(200, k -> meanDays(k) - days, 1, largest);
    }

    /**
     * m41(k), with regimes 2 and 3 eliminated in turn from the passage equations. This closed form serves the solver,
     * which runs on every day of a crisis. Only for a chain that is sure to reach calm from regime 4.
     */
    private double meanDays(double k) {
        double stockToBond = matrix.get(STOCK_CRISIS, BOND_CRISIS);
        double stockToCalm = matrix.get(STOCK_CRISIS, CALM);
        double stockOut = stockToCalm + stockToBond + k * matrix.get(STOCK_CRISIS, JOINT_CRISIS);
        double bondViaStock = share(matrix.get(BOND_CRISIS, STOCK_CRISIS), stockOut);
        double jointViaStock = share(matrix.get(JOINT_CRISIS, STOCK_CRISIS), stockOut);

        double bondToCalm = matrix.get(BOND_CRISIS, CALM) + bondViaStock * stockToCalm;
        double bondOut = bondToCalm
                + k * (matrix.get(BOND_CRISIS, JOINT_CRISIS) + bondViaStock * matrix.get(STOCK_CRISIS, JOINT_CRISIS));
        double jointViaBond = share(matrix.get(JOINT_CRISIS, BOND_CRISIS) + jointViaStock * stockToBond, bondOut);

        double days = 1 + jointViaStock + jointViaBond * (1 + bondViaStock);
        return days / (matrix.get(JOINT_CRISIS, CALM) + jointViaStock * stockToCalm + jointViaBond * bondToCalm);
    }

    // A regime with no way out is one that regime 4 cannot reach, or calm would not be sure.
    private static double share(double into, double out) {
        return out == 0 ? 0 : into / out;
    }
}
