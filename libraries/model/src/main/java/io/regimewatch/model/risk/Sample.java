package io.regimewatch.model.risk;

import java.util.Arrays;
import java.util.List;

/**
 * One or more finite returns, and their moments and tails. Gains are positive; in VaR and CVaR a loss is positive.
 *
 * <p>With mⱼ = Σ(x − mean)ʲ / n, the skewness is m₃ / m₂^1.5 and the kurtosis m₄ / m₂². A sample with no spread has
 * neither, and reports those of a normal (0 and 3) and a Sharpe ratio of 0, so that none of these is ever NaN.
 */
public final class Sample {

    // A spread this small against the mean is rounding, and standardising by it would magnify noise.
    private static final double FLAT = 1e-10;

    private final double[] values;
    private final double minimum;
    private final double maximum;
    private final double mean;
    private final double spread;
    private final double skewness;
    private final double kurtosis;
    private final double downside;
    private final double upside;
    private final int losses;

    private Sample(double[] values) {
        this.values = values;
        int n = values.length;
        double sum = 0;
        double least = values[0];
        double most = values[0];
        for (double x : values) {
            sum += x;
            least = x < least ? x : least;
            most = x > most ? x : most;
        }
        if (!Double.isFinite(sum)) {
            throw new IllegalArgumentException("a sample holds a value that is not finite");
        }
        minimum = least;
        maximum = most;
        mean = least == most ? least : sum / n;
        double m2 = 0;
        double m3 = 0;
        double m4 = 0;
        double below = 0;
        double above = 0;
        int negative = 0;
        for (double x : values) {
            double d = x - mean;
            double square = d * d;
            m2 += square;
            m3 += square * d;
            m4 += square * square;
            double loss = positivePart(-x);
            double gain = x + loss;
            below += loss * loss;
            above += gain * gain;
            negative += (int) signBit(x);
        }
        boolean flat = Math.sqrt(m2 / n) <= FLAT * Math.abs(mean) || m2 * m2 < Double.MIN_NORMAL;
        spread = flat ? 0 : Math.sqrt(m2 / n);
        skewness = flat ? 0 : m3 / (m2 * spread);
        kurtosis = flat ? 3 : n * m4 / (m2 * m2);
        downside = Math.sqrt(below / n);
        upside = Math.sqrt(above / n);
        losses = negative;
    }

    /** A sample of a copy of these values. */
    public static Sample of(double... values) {
        if (values.length == 0) {
            throw new IllegalArgumentException("a sample needs at least one value");
        }
        return new Sample(values.clone());
    }

    public int size() {
        return values.length;
    }

    public double minimum() {
        return minimum;
    }

    public double maximum() {
        return maximum;
    }

    public double mean() {
        return mean;
    }

    /** The mean and its standard error, for independent values. A single value has no error to give: it is NaN. */
    public Estimate meanEstimate() {
        return new Estimate(mean, size() < 2 ? Double.NaN : sd() / Math.sqrt(size()));
    }

    /** The standard deviation, with n − 1 as the divisor. */
    public double sd() {
        return spread == 0 ? 0 : spread * Math.sqrt(size() / (size() - 1.0));
    }

    public double skewness() {
        return skewness;
    }

    /** The kurtosis, which is 3 for a normal. */
    public double kurtosis() {
        return kurtosis;
    }

    /** The root mean square of min(x, 0), over all values. */
    public double downsideDeviation() {
        return downside;
    }

    /** The root mean square of max(x, 0), over all values. */
    public double upsideDeviation() {
        return upside;
    }

    /** The mean over the standard deviation. */
    public double sharpe() {
        return spread == 0 ? 0 : mean / sd();
    }

    /** The share of values below zero. */
    public double lossProbability() {
        return (double) losses / size();
    }

    /** Quantiles at probabilities from 0 to 1, interpolated: definition 7 of Hyndman and Fan (1996), as in NumPy. */
    public double[] quantiles(double... probabilities) {
        int[] ranks = new int[2 * probabilities.length];
        for (int i = 0; i < probabilities.length; i++) {
            if (!(probabilities[i] >= 0 && probabilities[i] <= 1)) {
                throw new IllegalArgumentException("a probability is " + probabilities[i] + "; it must be from 0 to 1");
            }
            ranks[2 * i] = (int) (probabilities[i] * (size() - 1));
            ranks[2 * i + 1] = Math.min(ranks[2 * i] + 1, size() - 1);
        }
        double[] ends = ranked(ranks);
        double[] quantiles = new double[probabilities.length];
        Arrays.setAll(
                quantiles,
                i -> ends[2 * i] + (probabilities[i] * (size() - 1) - ranks[2 * i]) * (ends[2 * i + 1] - ends[2 * i]));
        return quantiles;
    }

    /** The ⌈n(1 − level)⌉-th worst loss, at a level such as 0.95. */
    public double valueAtRisk(double level) {
        return 0 - ranked(tailRank(level))[0];
    }

    /**
     * The mean of the worst n(1 − level) losses, a part of one counting in part: VaR + E[(loss − VaR)⁺] / (1 − level)
     * (Rockafellar and Uryasev, 2002).
     */
    public double conditionalValueAtRisk(double level) {
        return conditionalValueAtRisk(level, valueAtRisk(level));
    }

    /** Pearson's correlation with a sample of the same size, value by value; 0 if either has no spread. */
    public double correlation(Sample other) {
        requirePaired(other);
        if (spread == 0 || other.spread == 0) {
            return 0;
        }
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += (values[i] - mean) * (other.values[i] - other.mean);
        }
        return Math.max(-1, Math.min(1, sum / size() / spread / other.spread));
    }

    /** The number of values in each of some bins of equal width. The first and last bins take all beyond them. */
    public List<Integer> histogram(double from, double binWidth, int bins) {
        if (!(binWidth > 0) || bins < 1) {
            throw new IllegalArgumentException("a histogram needs at least one bin, of a positive width");
        }
        int[] counts = new int[bins];
        for (double x : values) {
            counts[Math.max(0, Math.min(bins - 1, (int) ((x - from) / binWidth)))]++;
        }
        return Arrays.stream(counts).boxed().toList();
    }

    double conditionalValueAtRisk(double level, double valueAtRisk) {
        double excess = 0;
        for (double x : values) {
            excess += positivePart(-x - valueAtRisk);
        }
        return valueAtRisk + excess / (size() * (1 - level));
    }

    /** The place of the value at risk among the sorted values, from 0. */
    int tailRank(double level) {
        if (!(level > 0 && level < 1)) {
            throw new IllegalArgumentException("the level is " + level + "; it must lie between 0 and 1");
        }
        // 1 − 0.95 is a hair above 0.05, which must not add a value to the tail.
        return Math.max(0, (int) Math.ceil(size() * (1 - level) - 1e-9) - 1);
    }

    double[] ranked(int... ranks) {
        return OrderStatistics.of(values, minimum, maximum, ranks);
    }

    /** The values themselves, not to be changed. */
    double[] values() {
        return values;
    }

    /** √m₂. */
    double spread() {
        return spread;
    }

    void requirePaired(Sample other) {
        if (other.size() != size()) {
            throw new IllegalArgumentException(
                    "samples of " + size() + " and " + other.size() + " values cannot be paired");
        }
    }

    /** max(x, 0), without a branch that random signs would defeat. */
    static double positivePart(double x) {
        return 0.5 * (x + Math.abs(x));
    }

    /** 1 below zero, else 0, also without a branch. Adding zero clears the sign of −0.0. */
    static long signBit(double x) {
        return Double.doubleToRawLongBits(x + 0.0) >>> 63;
    }
}
