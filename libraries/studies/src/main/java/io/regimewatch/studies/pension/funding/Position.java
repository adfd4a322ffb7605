package io.regimewatch.studies.pension.funding;

import io.regimewatch.model.InputException;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import java.util.Arrays;
import java.util.Optional;

/**
 * A plan at the end of one year, on every path. Its assets are linear in the contribution rate, so each path has one
 * rate at which they just meet the liability, and the lowest rate for a target is a quantile of those: no search.
 */
public final class Position {
    /** A gap this small, as a share of the liability, is rounding. */
    private static final double ROUNDING = 1e-10;

    private final int year;
    private final double[] liability;
    private final double[] base;
    private final double[] perRate;

    Position(int year, double[] liability, double[] base, double[] perRate) {
        this.year = year;
        this.liability = liability;
        this.base = base;
        this.perRate = perRate;
    }

    public int year() {
        return year;
    }

    /** The assets over the liability on each path, when a share of the payroll is paid in each year. */
    public Sample fundingRatios(double contribution) {
        return Sample.of(ratios(contribution));
    }

    /** The risk at a contribution rate, with Monte Carlo errors. */
    public Risk risk(double contribution) {
        double[] shortfalls = Arrays.stream(ratios(contribution))
                .filter(ratio -> ratio < 1 - ROUNDING)
                .map(ratio -> Math.min(1, 1 - ratio))
                .toArray();
        int n = liability.length;
        // Half a path on either side keeps the error above zero when no path, or every path, falls short.
        double smoothed = (shortfalls.length + 0.5) / (n + 1);
        Estimate chance = new Estimate((double) shortfalls.length / n, Math.sqrt(smoothed * (1 - smoothed) / n));
        if (shortfalls.length == 0) {
            return new Risk(chance, Optional.empty());
        }
        return new Risk(chance, Optional.of(Sample.of(shortfalls).meanEstimate()));
    }

    /** The lowest contribution rate at which the chance of underfunding is at most a target between 0 and 1. */
    public Rate lowestRate(double target) {
        if (!(target > 0 && target < 1)) {
            throw new InputException("the target must be a chance between 0 and 1, not " + target);
        }
        int n = liability.length;
        double[] needed = new double[n];
        Arrays.setAll(
                needed,
                path -> base[path] >= liability[path] * (1 - ROUNDING)
                        ? 0
                        : (liability[path] - base[path]) / perRate[path]);
        Arrays.sort(needed);
        int rank = n - 1 - Math.min(n - 1, (int) (target * n + 1e-9));
        int reach = (int) Math.ceil(1.96 * Math.sqrt(n * target * (1 - target)));
        return new Rate(
                needed[rank],
                rank < reach ? 0 : needed[rank - reach],
                rank + reach >= n ? Double.POSITIVE_INFINITY : needed[rank + reach]);
    }

    private double[] ratios(double contribution) {
        double[] ratios = new double[liability.length];
        Arrays.setAll(ratios, path -> (base[path] + contribution * perRate[path]) / liability[path]);
        return ratios;
    }

    /**
     * The chance that the assets are below the liability.
     *
     * @param shortfall the mean share of the liability that is missing when they are; empty if they never are
     */
    public record Risk(Estimate chance, Optional<Estimate> shortfall) {}

    /** A share of the payroll and its 95% Monte Carlo interval. Infinite if no rate will do, as with no payroll. */
    public record Rate(double value, double low, double high) {}
}
