package io.regimewatch.model.risk;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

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
        double[] squares = new double[COUNT];
        double[] own = new double[COUNT];
        for (double x : sample.values()) {
            influence(x, own);
            for (int s = 0; s < COUNT; s++) {
                squares[s] += own[s] * own[s];
            }
        }
        return estimates(values, squares);
    }

    /** Each statistic less that of a baseline whose i-th value came from the same draw as this sample's. */
    public Map<Statistic, Estimate> minus(SampleStatistics baseline) {
        sample.requirePaired(baseline.sample);
        double[] squares = new double[COUNT];
        double[] own = new double[COUNT];
        double[] other = new double[COUNT];
        for (int i = 0; i < sample.size(); i++) {
            influence(sample.values()[i], own);
            baseline.influence(baseline.sample.values()[i], other);
            for (int s = 0; s < COUNT; s++) {
                squares[s] += (own[s] - other[s]) * (own[s] - other[s]);
            }
        }
        double[] differences = new double[COUNT];
        Arrays.setAll(differences, s -> values[s] - baseline.values[s]);
        return estimates(differences, squares);
    }

    /** A weighted sum of statistics, less the same sum for a paired baseline. */
    public Estimate minus(SampleStatistics baseline, Map<Statistic, Double> weights) {
        sample.requirePaired(baseline.sample);
        double[] weight = Statistic.ALL.stream()
                .mapToDouble(s -> weights.getOrDefault(s, 0.0))
                .toArray();
        double squares = 0;
        double[] own = new double[COUNT];
        double[] other = new double[COUNT];
        for (int i = 0; i < sample.size(); i++) {
            influence(sample.values()[i], own);
            baseline.influence(baseline.sample.values()[i], other);
            double gap = weightedGap(weight, own, other);
            squares += gap * gap;
        }
        return new Estimate(weightedGap(weight, values, baseline.values), Math.sqrt(squares) / sample.size());
    }

    private void influence(double x, double[] into) {
        double z = (x - mean) * perSpread;
        double excess = z * z - 1;
        double loss = Sample.positivePart(-x);
        double gain = x + loss;
        into[0] = x - mean;
        into[1] = halfSpread * excess;
        into[2] = z * (excess - 2) - skewness * (1 + 1.5 * excess);
        into[3] = z * z * z * z - 4 * skewness * z - kurtosis * (1 + 2 * excess);
        into[4] = loss * loss * perTwoDownsides - halfDownside;
        into[5] = gain * gain * perTwoUpsides - halfUpside;
        into[6] = ((double) Sample.signBit(x - quantile) - tail) * sparsity;
        into[7] = Sample.positivePart(quantile - x) * perTail - tailExcess;
        into[8] = z - 0.5 * sharpe * excess;
        into[9] = (double) Sample.signBit(x) - lossProbability;
    }

    private Map<Statistic, Estimate> estimates(double[] figures, double[] squares) {
        Map<Statistic, Estimate> estimates = new EnumMap<>(Statistic.class);
        for (int s = 0; s < COUNT; s++) {
            estimates.put(Statistic.ALL.get(s), new Estimate(figures[s], Math.sqrt(squares[s]) / sample.size()));
        }
        return Collections.unmodifiableMap(estimates);
    }

    private static double weightedGap(double[] weight, double[] own, double[] other) {
        double sum = 0;
        for (int s = 0; s < COUNT; s++) {
            sum += weight[s] * (own[s] - other[s]);
        }
        return sum;
    }

    private static double inverse(double x) {
        return x == 0 ? 0 : 1 / x;
    }
}
