package io.regimewatch.studies.pension.tails;

import java.util.Arrays;
import java.util.List;

/** The stable law of scale 1 and location 0, in the S0 form. */
final class StandardStable {
    /** The integral degenerates at α = 1. The S0 form is smooth there, so within this gap its two edges are blended. */
    private static final double GAP = 0.005;

    private static final double TABLE_STEP = 0.08;
    private static final double LEAST_DENSITY = 1e-300;

    private final List<Part> parts;

    StandardStable(double alpha, double beta) {
        double upper = (alpha - 1 + GAP) / (2 * GAP);
        parts = Math.abs(alpha - 1) < GAP
                ? List.of(Part.of(1 - GAP, beta, 1 - upper), Part.of(1 + GAP, beta, upper))
                : List.of(Part.of(alpha, beta, 1));
    }

    double density(double x) {
        double sum = 0;
        for (Part part : parts) {
            sum += part.weight * (x >= part.right.zeta() ? part.right.density(x) : part.left.density(-x));
        }
        return sum;
    }

    double logDensity(double x) {
        return Math.log(Math.max(LEAST_DENSITY, density(x)));
    }

    double cumulative(double x) {
        double sum = 0;
        for (Part part : parts) {
            sum += part.weight * (x >= part.right.zeta() ? 1 - part.right.above(x) : part.left.above(-x));
        }
        return Math.max(0, Math.min(1, sum));
    }

    /**
     * The log density at many points, for a search: cubic interpolation in a table over asinh(x), on which a power
     * tail is a line. Only the entries that some point needs are worked out.
     */
    double[] roughLogDensities(double[] points) {
        double[] places = new double[points.length];
        double reach = 0;
        for (int i = 0; i < points.length; i++) {
            double size = Math.abs(points[i]);
            places[i] = Math.copySign(Math.log(size + Math.sqrt(size * size + 1)), points[i]) / TABLE_STEP;
            reach = Math.max(reach, Math.abs(places[i]));
        }
        int centre = (int) reach + 3;
        double[] table = new double[2 * centre + 1];
        Arrays.fill(table, Double.NaN);
        double[] logs = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            double floor = Math.floor(places[i]);
            int at = centre + (int) floor;
            for (int node = at - 1; node <= at + 2; node++) {
                if (Double.isNaN(table[node])) {
                    table[node] = logDensity(Math.sinh((node - centre) * TABLE_STEP));
                }
            }
            double t = places[i] - floor;
            double cubic = t * (t - 1) * ((t + 1) * table[at + 2] - (t - 2) * table[at - 1]) / 6
                    + (t + 1) * (t - 2) * ((t - 1) * table[at] - t * table[at + 1]) / 2;
            // Beside the edge of a one-sided law a cubic overshoots, and a search would climb the overshoot.
            logs[i] = Math.min(cubic, Math.max(table[at], table[at + 1]) + 0.05);
        }
        return logs;
    }

    /** The left half is the right half of the mirrored law. */
    private record Part(ZolotarevIntegral right, ZolotarevIntegral left, double weight) {
        static Part of(double alpha, double beta, double weight) {
            return new Part(new ZolotarevIntegral(alpha, beta), new ZolotarevIntegral(alpha, -beta), weight);
        }
    }
}
