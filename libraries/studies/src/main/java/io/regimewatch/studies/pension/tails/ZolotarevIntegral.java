package io.regimewatch.studies.pension.tails;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/**
 * A standard stable law to the right of ζ = −β·tan(πα/2), for α ≠ 1, by Zolotarev's integral in the form of Nolan
 * (1997), "Numerical calculation of stable densities and distribution functions". With g(θ) = (x − ζ)^(α/(α−1))·V(θ),
 *
 * <pre>f(x) = α / (π·|α − 1|·(x − ζ)) · ∫ g·exp(−g) dθ</pre>
 *
 * <p>V does not depend on x, so it is tabulated once. The angle is the logistic function of u. That makes ln V a line
 * at both ends with a bounded slope between, so the trapezoid rule in u resolves the integrand's peak wherever x puts
 * it, and the far tail keeps its relative accuracy.
 */
final class ZolotarevIntegral {
    private static final double REACH = 46;

    /** Below this ln g, and above this g, exp(−g) is 1 and 0 to the last bit. */
    private static final double LEAST_LOG = -37;

    private static final double GREATEST = 735;

    private static final double SMALL = 0.02;

    /** Nearer to ζ than this the closed form at ζ is the more accurate. */
    private static final double NEAR = 1e-8;

    private final double alpha;
    private final double zeta;
    private final double width;
    private final double densityAtZeta;
    // The nodes are in the order of rising V. Each g is the one before times a ratio, which saves an exponential.
    private final double[] logV;
    private final double[] ratios;
    private final double[] weights;

    /** The weight of the nodes that count in full toward a tail: those before a node above α = 1, else the rest. */
    private final double[] settled;

    ZolotarevIntegral(double alpha, double beta) {
        this.alpha = alpha;
        zeta = alpha == 2 ? 0 : -beta * Math.tan(Math.PI * alpha / 2);
        width = Math.max(0, Math.min(Math.PI, Math.PI / 2 - Math.atan(zeta) / alpha));
        double logCosine = -0.5 * Math.log1p(zeta * zeta);
        densityAtZeta = Gamma.gamma(1 + 1 / alpha) * Math.sin(width) * Math.exp(logCosine / alpha) / Math.PI;
        double step = 0.6 * (1 - alpha) / (1 + alpha);
        int half = (int) (REACH / Math.abs(step));
        logV = new double[width < 1e-12 ? 0 : 2 * half + 1];
        weights = new double[logV.length];
        double rest = Math.PI - width;
        double slack = Math.max(0, Math.PI - alpha * width);
        for (int i = 0; i < logV.length; i++) {
            double odds = Math.exp((i - half) * step);
            double right = width / (1 + odds);
            double left = right * odds;
            double supplement = alpha > 1 ? slack + (alpha - 1) * right : rest + (1 - alpha) * left;
            logV[i] = (logCosine + logSine(right, rest + left) - alpha * logSine(alpha * left, slack + alpha * right))
                            / (alpha - 1)
                    + logSine(alpha * left + right, supplement);
            weights[i] = Math.abs(step) * left * right / width;
        }
        int nodes = logV.length;
        ratios = new double[nodes];
        settled = new double[nodes + 1];
        for (int i = 0; i < nodes; i++) {
            ratios[i] = i + 1 < nodes ? Math.exp(logV[i + 1] - logV[i]) : 1;
            if (alpha > 1) {
                settled[i + 1] = settled[i] + weights[i];
            } else {
                settled[nodes - 1 - i] = settled[nodes - i] + weights[nodes - 1 - i];
            }
        }
    }

    double zeta() {
        return zeta;
    }

    /** The density at x ≥ ζ. */
    double density(double x) {
        double distance = x - zeta;
        if (distance < NEAR) {
            return densityAtZeta;
        }
        double shift = alpha / (alpha - 1) * Math.log(distance);
        int node = firstNode(shift);
        double sum = 0;
        for (double g = gAt(node, shift); node < logV.length && g < GREATEST; g *= ratios[node++]) {
            sum += weights[node] * g * (g < SMALL ? 1 - rise(g) : Math.exp(-g));
        }
        return alpha * sum / (Math.PI * Math.abs(alpha - 1) * distance);
    }

    /** P(X &gt; x) for x ≥ ζ: the integral of exp(−g) / π above α = 1, and of (1 − exp(−g)) / π below. */
    double above(double x) {
        double distance = x - zeta;
        if (distance < NEAR) {
            return width / Math.PI;
        }
        double shift = alpha / (alpha - 1) * Math.log(distance);
        int first = firstNode(shift);
        int node = first;
        double sum = 0;
        for (double g = gAt(node, shift); node < logV.length && g < GREATEST; g *= ratios[node++]) {
            if (alpha > 1) {
                sum += weights[node] * (g < SMALL ? 1 - rise(g) : Math.exp(-g));
            } else {
                sum += weights[node] * (g < SMALL ? rise(g) : 1 - Math.exp(-g));
            }
        }
        return (sum + settled[alpha > 1 ? first : node]) / Math.PI;
    }

    private int firstNode(double shift) {
        int place = Arrays.binarySearch(logV, LEAST_LOG - shift);
        return place < 0 ? -place - 1 : place;
    }

    private double gAt(int node, double shift) {
        return node < logV.length ? Math.exp(logV[node] + shift) : GREATEST;
    }

    /** 1 − exp(−g) for a small g, which most nodes have. */
    private static double rise(double g) {
        return g * (1 - g * (1.0 / 2 - g * (1.0 / 6 - g * (1.0 / 24 - g * (1.0 / 120)))));
    }

    /** An angle near π has lost its distance from π to rounding, so the caller works out the supplement apart. */
    private static double logSine(double angle, double supplement) {
        return Math.log(Math.sin(Math.min(angle, supplement)));
    }
}
