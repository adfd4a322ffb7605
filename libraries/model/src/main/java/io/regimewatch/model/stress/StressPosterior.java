package io.regimewatch.model.stress;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The posterior of u = ln k, which is proportional to
 *
 * <pre>k^seen · (1 + k·due/known)^−(seen + known) · exp(−½ (u / spread)²)</pre>
 *
 * where <i>seen</i> and <i>known</i> count the worsening transitions after and before a break, and <i>due</i> is how
 * many the matrix before expects after it. The first two factors are the likelihood of two Poisson counts given their
 * total, so the uncertainty of the earlier rate is included.
 *
 * <p>The density is smooth and log-concave. It is summed on a grid about its mode, with a step that follows its width,
 * and a cubic between neighbours: some twenty points then give four digits.
 */
final class StressPosterior {
    private static final double STEP_IN_WIDTHS = 0.6;
    private static final double LONGEST_STEP = 0.5;
    private static final double NEGLIGIBLE = 1e-6;

    private final double seen;
    private final double total;
    private final double exposure;
    private final double precision;

    StressPosterior(double seen, double known, double due, double spread) {
        this.seen = seen;
        total = seen + known;
        exposure = due / known;
        precision = 1 / (spread * spread);
    }

    /** The median and the equal-tailed 90% interval. */
    StressEstimate.FromMatrices summary() {
        Point mode = mode();
        double step = Math.min(LONGEST_STEP, STEP_IN_WIDTHS / Math.sqrt(mode.curvature()));
        List<Node> nodes = new ArrayList<>();
        walk(mode, -step, nodes);
        Collections.reverse(nodes);
        nodes.add(new Node(mode.u(), 1, mode.slope()));
        walk(mode, step, nodes);
        double[] masses = new double[nodes.size()];
        for (int i = 1; i < masses.length; i++) {
            masses[i] = masses[i - 1] + nodes.get(i - 1).massToward(nodes.get(i), 1);
        }
        return new StressEstimate.FromMatrices(
                quantile(nodes, masses, 0.5), quantile(nodes, masses, 0.05), quantile(nodes, masses, 0.95));
    }

    /** Newton's method with bounded steps. The grid needs the mode only roughly. */
    private Point mode() {
        double guess = StrictMath.log((seen + 1) / (exposure * (total - seen) + 1));
        Point point = at(guess, StrictMath.exp(guess));
        for (int round = 0; round < 200 && point.slope() * point.slope() > 0.01 * point.curvature(); round++) {
            double u = point.u() + Math.max(-1, Math.min(1, point.slope() / point.curvature()));
            point = at(u, StrictMath.exp(u));
        }
        return point;
    }

    private void walk(Point mode, double step, List<Node> nodes) {
        double growth = StrictMath.exp(step);
        Point point = mode;
        double density = 1;
        while (density > NEGLIGIBLE) {
            point = at(point.u() + step, point.k() * growth);
            density = StrictMath.exp(point.logDensity() - mode.logDensity());
            nodes.add(new Node(point.u(), density, density * point.slope()));
        }
    }

    private Point at(double u, double k) {
        double odds = k * exposure;
        double share = odds / (1 + odds);
        return new Point(
                u,
                k,
                seen * u - total * StrictMath.log1p(odds) - 0.5 * precision * u * u,
                seen - total * share - precision * u,
                total * share * (1 - share) + precision);
    }

    private static double quantile(List<Node> nodes, double[] masses, double level) {
        double target = level * masses[masses.length - 1];
        int cell = 0;
        while (masses[cell + 1] < target) {
            cell++;
        }
        Node left = nodes.get(cell);
        Node right = nodes.get(cell + 1);
        double rest = target - masses[cell];
        double width = right.u() - left.u();
        double part = rest / (masses[cell + 1] - masses[cell]);
        for (int round = 0; round < 4; round++) {
            double density = left.density() + part * (right.density() - left.density());
            part -= (left.massToward(right, part) - rest) / (width * density);
        }
        return StrictMath.exp(left.u() + part * width);
    }

    /** The log density at u, its slope, and minus its second derivative. */
    private record Point(double u, double k, double logDensity, double slope, double curvature) {}

    /** The density at u, as a share of the mode's, and its slope. */
    private record Node(double u, double density, double slope) {

        /** The integral of the Hermite cubic over the first part, from 0 to 1, of the way to the next node. */
        double massToward(Node next, double part) {
            double width = next.u - u;
            double rise = next.density - density;
            double linear = slope * width;
            double square = 3 * rise - (2 * slope + next.slope) * width;
            double cube = (slope + next.slope) * width - 2 * rise;
            return width * part * (density + part * (linear / 2 + part * (square / 3 + part * cube / 4)));
        }
    }
}
