package io.regimewatch.model.history;

import io.regimewatch.model.internal.backtest.BlockMeans;
import io.regimewatch.model.risk.Drawdowns;
import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import java.util.Arrays;

/** A run of two or more daily log returns, in yearly terms. */
public final class Performance {
    /** The usual days of a year, for a run that has no dates. */
    public static final int YEAR = 252;

    private final double[] returns;
    private final double daysAYear;
    private final Sample sample;

    private Performance(double[] returns, double daysAYear) {
        this.daysAYear = daysAYear;
        this.returns = returns;
        sample = Sample.of(returns);
    }

    /** A run in a market that has so many trading days a year. */
    public static Performance of(double[] logReturns, double daysAYear) {
        return new Performance(logReturns.clone(), daysAYear);
    }

    /** The mean log return a year. */
    public Estimate annualReturn() {
        return new Estimate(daysAYear * sample.mean(), daysAYear * sample.sd() / Math.sqrt(sample.size()));
    }

    public double volatility() {
        return Math.sqrt(daysAYear) * sample.sd();
    }

    /** The annual return over the volatility, with no risk-free rate taken off. */
    public double sharpe() {
        return Math.sqrt(daysAYear) * sample.sharpe();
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

    /** This annual return less that of another run on the same days. The error is from blocks of time. */
    public Estimate leadOver(Performance other) {
        double[] gaps = new double[returns.length];
        Arrays.setAll(gaps, day -> returns[day] - other.returns[day]);
        return BlockMeans.yearly(gaps, daysAYear);
    }
}
