package io.regimewatch.model.risk;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Samples whose i-th values came from the same draw: the standard errors of their statistics, of each one's
 * difference from the first sample's, and of the gaps in a score. One pass gives them all.
 */
public final class PairedSamples {
    private static final int COUNT = Statistic.ALL.size();

    /** Draws are taken in blocks, each with sums of its own, so that the adding is one long loop that vectorises. */
    private static final int BLOCK = 32;

    private final List<SampleStatistics> samples;
    private final double[][] squares;
    private final double[][] differences;
    private final double[][] gaps;

    private PairedSamples(List<SampleStatistics> samples, double[] weights) {
        this.samples = samples;
        int count = samples.size();
        int draws = samples.get(0).sample().size();
        squares = new double[count][BLOCK * COUNT];
        differences = new double[count][BLOCK * COUNT];
        gaps = new double[count][count];
        double[][] influences = new double[count][BLOCK * COUNT];
        for (int from = 0; from < draws; from += BLOCK) {
            int size = Math.min(BLOCK, draws - from);
            for (int one = 0; one < count; one++) {
                SampleStatistics sample = samples.get(one);
                double[] values = sample.sample().values();
                for (int draw = 0; draw < size; draw++) {
                    sample.influence(values[from + draw], influences[one], draw * COUNT);
                }
                addSquares(influences[one], influences[0], size * COUNT, squares[one], differences[one]);
                for (int earlier = 0; earlier < one; earlier++) {
                    gaps[one][earlier] += squaredGaps(influences[one], influences[earlier], size, weights);
                }
            }
        }
    }

    /** Pairs one or more samples of one size. The score is a weighted sum of statistics. */
    public static PairedSamples of(List<SampleStatistics> samples, Map<Statistic, Double> weights) {
        samples.forEach(other -> samples.get(0).sample().requirePaired(other.sample()));
        return new PairedSamples(
                samples.stream().distinct().toList(),
                Statistic.ALL.stream()
                        .mapToDouble(statistic -> weights.getOrDefault(statistic, 0.0))
                        .toArray());
    }

    /** One of the samples' statistics. */
    public Map<Statistic, Estimate> estimates(SampleStatistics sample) {
        return sample.estimates(sample::value, totals(squares[samples.indexOf(sample)]));
    }

    /** Its statistics less those of the first sample. */
    public Map<Statistic, Estimate> lessFirst(SampleStatistics sample) {
        return sample.estimates(
                statistic -> sample.value(statistic) - samples.get(0).value(statistic),
                totals(differences[samples.indexOf(sample)]));
    }

    /** The standard error of the gap between two of the samples' scores. */
    public double gapError(SampleStatistics one, SampleStatistics other) {
        int i = samples.indexOf(one);
        int j = samples.indexOf(other);
        return Math.sqrt(gaps[Math.max(i, j)][Math.min(i, j)]) / one.sample().size();
    }

    private static void addSquares(double[] own, double[] first, int length, double[] squares, double[] differences) {
        for (int i = 0; i < length; i++) {
            squares[i] += own[i] * own[i];
            differences[i] += (own[i] - first[i]) * (own[i] - first[i]);
        }
    }

    private static double squaredGaps(double[] one, double[] other, int draws, double[] weights) {
        double[] gaps = new double[BLOCK];
        for (int s = 0; s < COUNT; s++) {
            for (int draw = 0; weights[s] != 0 && draw < draws; draw++) {
                gaps[draw] += weights[s] * (one[draw * COUNT + s] - other[draw * COUNT + s]);
            }
        }
        return StatUtils.sumSq(gaps);
    }

    private static double[] totals(double[] sums) {
        double[] totals = new double[COUNT];
        for (int i = 0; i < sums.length; i++) {
            totals[i % COUNT] += sums[i];
        }
        return totals;
    }
}
