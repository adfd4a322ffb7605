package io.regimewatch.studies.portfolio.risk;

import io.regimewatch.model.internal.signal.FilteredVolatility;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Filtered historical simulation (Barone-Adesi, Giannopoulos and Vosper, 1999). Each past return is divided by the
 * volatility that was forecast for it, and multiplied by tomorrow's. Over several days, each drawn return also moves the
 * volatility of the next. The weights are restored daily.
 */
final class FilteredSimulation {
    // A price that seldom moves has huge residuals, whose products must stay finite.
    private static final double HIGHEST_VARIANCE = 1;
    private static final double HIGHEST_GROWTH = 20;

    private FilteredSimulation() {}

    /** The risk after some simple daily returns; empty if they are too few for the level, or one lost everything. */
    static Optional<TailRisk> of(double[] daily, RiskSettings settings, UniformRandomProvider random) {
        if (Arrays.stream(daily).anyMatch(value -> value <= -1)) {
            return Optional.empty();
        }
        FilteredVolatility filter = FilteredVolatility.start();
        Arrays.stream(daily).map(Math::log1p).forEach(filter::add);
        double logLoss = filter.valueAtRisk(1 - settings.level());
        if (Double.isNaN(logLoss)) {
            return Optional.empty();
        }
        return Optional.of(
                settings.horizon() == 1 ? oneDay(filter, logLoss, settings.level()) : paths(filter, settings, random));
    }

    /** One day needs no draws, and its VaR is the one that the monitor publishes. */
    private static TailRisk oneDay(FilteredVolatility filter, double logLoss, double level) {
        double volatility = Math.sqrt(filter.variance());
        TailRisk scaled = TailRisk.of(
                Sample.of(Arrays.stream(filter.residuals())
                        .map(residual -> Math.expm1(volatility * residual))
                        .toArray()),
                level);
        double loss = 0 - Math.expm1(-logLoss);
        return new TailRisk(
                new Estimate(loss, scaled.valueAtRisk().error()),
                new Estimate(
                        Math.max(loss, scaled.conditional().value()),
                        scaled.conditional().error()));
    }

    private static TailRisk paths(FilteredVolatility filter, RiskSettings settings, UniformRandomProvider random) {
        double[] residuals = filter.residuals();
        double longVariance = filter.flooredLongVariance();
        double[] returns = new double[settings.paths()];
        for (int path = 0; path < returns.length; path++) {
            double variance = filter.variance();
            double growth = 0;
            for (int day = 0; day < settings.horizon(); day++) {
                double move = Math.sqrt(variance) * residuals[random.nextInt(residuals.length)];
                growth += move;
                variance = Math.min(HIGHEST_VARIANCE, FilteredVolatility.next(variance, longVariance, move));
            }
            returns[path] = Math.expm1(Math.min(growth, HIGHEST_GROWTH));
        }
        // However many paths there are, history holds only so many runs of the horizon.
        double runs = (double) residuals.length / settings.horizon();
        return TailRisk.of(Sample.of(returns), settings.level()).errorsTimes(Math.sqrt(1 + settings.paths() / runs));
    }
}
