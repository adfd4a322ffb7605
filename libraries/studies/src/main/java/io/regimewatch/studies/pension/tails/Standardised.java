package io.regimewatch.studies.pension.tails;

import io.regimewatch.model.risk.Sample;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Returns less their median, over half their interquartile range: the units in which every search runs. */
final class Standardised {
    /** How far a search may move the log of the scale, and the location. */
    static final double ROOM = 5;

    private final double centre;
    private final double spread;
    private final double[] values;

    Standardised(double[] returns) {
        Sample sample = Sample.of(returns);
        double[] quartiles = sample.quantiles(0.25, 0.5, 0.75);
        centre = quartiles[1];
        // Where half the returns are equal the quartiles meet.
        spread = Math.max((quartiles[2] - quartiles[0]) / 2, sample.sd() / 50);
        values = Arrays.stream(returns).map(value -> (value - centre) / spread).toArray();
    }

    double scale(double logScale) {
        return spread * Math.exp(logScale);
    }

    double location(double shift) {
        return centre + spread * shift;
    }

    /** Each return's log density under a standard law that is moved and widened. */
    double[] logDensities(double logScale, double shift, UnaryOperator<double[]> standard) {
        double narrowing = Math.exp(-logScale);
        double[] points = new double[values.length];
        Arrays.setAll(points, i -> (values[i] - shift) * narrowing);
        double[] logs = standard.apply(points);
        Arrays.setAll(logs, i -> logs[i] - logScale);
        return logs;
    }
}
