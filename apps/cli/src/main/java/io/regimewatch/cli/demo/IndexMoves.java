package io.regimewatch.cli.demo;

import io.regimewatch.model.regime.Regime;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;

/** One day's log returns of the two indices. Their moments are near those of US stock and bond funds over 2003 to 2026. */
record IndexMoves(double stock, double bond) {
    /** The mean and the standard deviation of a day's log return. */
    record Law(double mean, double sd) {
        double draw(NormalizedGaussianSampler normal) {
            return mean + sd * normal.sample();
        }
    }

    static Law stocks(boolean crisis) {
        return crisis ? new Law(-0.00133, 0.0211) : new Law(0.00094, 0.0070);
    }

    static Law bonds(boolean crisis) {
        return crisis ? new Law(-0.00001, 0.0039) : new Law(0.00019, 0.0019);
    }

    static IndexMoves draw(Regime regime, NormalizedGaussianSampler normal) {
        return new IndexMoves(
                stocks(regime.stockCrisis()).draw(normal),
                bonds(regime.bondCrisis()).draw(normal));
    }
}
