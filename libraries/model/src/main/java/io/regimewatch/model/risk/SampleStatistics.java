package io.regimewatch.model.risk;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * Every {@link Statistic} of a sample of independent draws, with standard errors.
 *
 * <p>The errors come from influence functions: a statistic's error is about the mean of ψ(x) over the sample, so its
 * variance is Σψ² / n², and that of a difference between paired samples is Σ(ψ(x) − ψ′(y))² / n² (Hampel, 1974). This
 * assumes no distribution, and takes one pass where a bootstrap would take hundreds.
 */
public final class SampleStatistics {

    private static final int COUNT = Statistic.ALL.size();

    private final Sample sample;
    private final double[] values;
    private final double mean;
    private final double perSpread;
    private final double halfSpread;
    private final double skewness;
    private final double kurtosis;
    private final double sharpe;
    private final double halfDownside;
    private final double perTwoDownsides;
    private final double halfUpside;
    private final double perTwoUpsides;
    private final double quantile;
    private final double sparsity;
    private final double tail;
    private final double perTail;
    private final double tailExcess;
    private final double lossProbability;

    private SampleStatistics(Sample sample, double level) {
        this.sample = sample;
        int n = sample.size();
        int rank = sample.tailRank(level);
        tail = 1 - level;
        perTail = 1 / tail;
        // 1 / density at the quantile, from the order statistics two binomial deviations to either side.
        int reach = (int) Math.ceil(2 * Math.sqrt(n * tail * level));
        int low = Math.max(0, rank - reach);
        int high = Math.min(n - 1, rank + reach);
        double[] ranked = sample.ranked(low, rank, high);
        quantile = ranked[1];
        sparsity = high == low ? 0 : (ranked[2] - ranked[0]) * n / (high - low);
        double conditional = sample.conditionalValueAtRisk(level, -quantile);
        tailExcess = conditional + quantile;
        mean = sample.mean();
        perSpread = inverse(sample.spread());
        halfSpread = sample.spread() / 2;
        // With no spread every z is 0, and these must then drop out of the influence too.
        skewness = sample.skewness();
        kurtosis = perSpread == 0 ? 0 : sample.kurtosis();
        sharpe = sample.sharpe();
        halfDownside = sample.downsideDeviation() / 2;
        perTwoDownsides = inverse(2 * sample.downsideDeviation());
        halfUpside = sample.upsideDeviation() / 2;
        perTwoUpsides = inverse(2 * sample.upsideDeviation());
        lossProbability = sample.lossProbability();
        values = new double[] {
            mean,
            sample.sd(),
            skewness,
            sample.kurtosis(),
            sample.downsideDeviation(),
            sample.upsideDeviation(),
            0 - quantile,
            conditional + 0.0,
            sharpe,
            lossProbability
        };
    }

    /** The statistics of a sample, with VaR and CVaR at a level such as 0.95. */
    public static SampleStatistics of(Sample sample, double level) {
        return new SampleStatistics(sample, level);
    }

    public Sample sample() {
        return sample;
    }

    public double value(Statistic statistic) {
        return values[statistic.index()];
    }

    /** Each statistic with its standard error. */
    public Map<Statistic, Estimate> estimates() {
        return PairedSamples.of(List.of(this), Map.of()).estimates(this);
    }

    /** Writes each statistic's ψ(x), from a place on. */
    void influence(double x, double[] into, int at) {
        double z = (x - mean) * perSpread;
        double excess = z * z - 1;
        double loss = Sample.positivePart(-x);
        double gain = x + loss;
        into[at] = x - mean;
        into[at + 1] = halfSpread * excess;
        into[at + 2] = z * (excess - 2) - skewness * (1 + 1.5 * excess);
        into[at + 3] = z * z * z * z - 4 * skewness * z - kurtosis * (1 + 2 * excess);
        into[at + 4] = loss * loss * perTwoDownsides - halfDownside;
        into[at + 5] = gain * gain * perTwoUpsides - halfUpside;
        into[at + 6] = ((double) Sample.signBit(x - quantile) - tail) * sparsity;
        into[at + 7] = Sample.positivePart(quantile - x) * perTail - tailExcess;
        into[at + 8] = z - 0.5 * sharpe * excess;
        into[at + 9] = (double) Sample.signBit(x) - lossProbability;
    }

    Map<Statistic, Estimate> estimates(ToDoubleFunction<Statistic> figure, double[] squares) {
        Map<Statistic, Estimate> estimates = new EnumMap<>(Statistic.class);
        for (int s = 0; s < COUNT; s++) {
            estimates.put(
                    Statistic.ALL.get(s),
                    new Estimate(figure.applyAsDouble(Statistic.ALL.get(s)), Math.sqrt(squares[s]) / sample.size()));
        }
        return Collections.unmodifiableMap(estimates);
    }

    private static double inverse(double x) {
        return x == 0 ? 0 : 1 / x;
    }
}
