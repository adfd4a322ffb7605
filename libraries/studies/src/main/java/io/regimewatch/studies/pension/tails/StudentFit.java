package io.regimewatch.studies.pension.tails;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.studies.pension.MaximumLikelihood;
import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;

/** Student's t, fitted by maximum likelihood with 0.5 to 200 degrees of freedom. */
public record StudentFit(Estimate degrees, Estimate scale, Estimate location) {
    static StudentFit of(double[] returns) {
        Standardised units = new Standardised(returns);
        MaximumLikelihood search = MaximumLikelihood.of(
                point -> {
                    TDistribution standard = standard(Math.exp(point[0]));
                    return units.logDensities(
                            point[1],
                            point[2],
                            points -> Arrays.stream(points)
                                    .map(standard::logDensity)
                                    .toArray());
                },
                new double[] {Math.log(4), 0, 0},
                new double[] {Math.log(0.5), -Standardised.ROOM, -Standardised.ROOM},
                new double[] {Math.log(200), Standardised.ROOM, Standardised.ROOM});
        double[] best = search.parameters();
        double degrees = Math.exp(best[0]);
        double scale = units.scale(best[1]);
        return new StudentFit(
                new Estimate(degrees, degrees * search.error(0)),
                new Estimate(scale, scale * search.error(1)),
                new Estimate(units.location(best[2]), search.error(point -> units.location(point[2]))));
    }

    Law law() {
        return new ScaledLaw(standard(degrees.value()), scale.value(), location.value());
    }

    private static TDistribution standard(double degrees) {
        return new TDistribution(null, degrees);
    }
}
