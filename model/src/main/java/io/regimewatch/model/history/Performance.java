package io.regimewatch.model.history;

import io.regimewatch.model.risk.Drawdowns;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import java.util.Arrays;

/** A run of two or more daily log returns, in yearly terms. A year has 252 days. */
public final class Performance {
    public static final int YEAR = 252;

    private final double[] returns;
    private final Sample sample;

    Performance(double[] returns) {
        this.returns = returns;
        sample = Sample.of(returns);
    }

    /** The mean log return a year. */
    public Estimate annualReturn() {
        return new Estimate(YEAR * sample.mean(), YEAR * sample.sd() / Math.sqrt(sample.size()));
    }

    public double volatility() {
        return Math.sqrt(YEAR) * sample.sd();
    }

    /** The annual return over the volatility, with no risk-free rate taken off. */
    public double sharpe() {
        return Math.sqrt(YEAR) * sample.sharpe();
    }

    public Drawdowns drawdowns() {
        return Drawdowns.of(returns);
    }

    /** What 1 has grown to after each day. */
    public double[] growth() {
        double[] sums = returns.clone();
        Arrays.parallelPrefix(sums, Double::sum);
        return Arrays.stream(sums).map(Math::exp).toArray();
    }

    /** This annual return less that of another run on the same days. The error takes the days as independent. */
    public Estimate leadOver(Performance other) {
        double[] gaps = new double[returns.length];
        Arrays.setAll(gaps, day -> returns[day] - other.returns[day]);
        return new Performance(gaps).annualReturn();
    }
}
