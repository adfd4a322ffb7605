package io.regimewatch.model.history;

import io.regimewatch.model.risk.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;

/**
 * The posterior chance that the mean or the variance of returns changes on each day. Segments are normal, with a
 * normal-inverse-gamma prior and geometric lengths. The sum over all segmentations is the recursion of Fearnhead
 * (2006), "Exact and efficient Bayesian inference for multiple changepoint problems", less the terms below 1e-13.
 */
public final class ChangePoints {
    /** A reported change takes in the chances of the days this close to it. */
    public static final int REACH = 10;

    /** A priori, one change a year. */
    private static final double HAZARD = 1.0 / 252;

    /** The prior's shape, and its weight on the mean in days. Its variance is centred on that of all returns. */
    private static final double SHAPE = 2;

    private static final double MEAN_WEIGHT = 1;
    private static final double NEGLIGIBLE = -30;

    private final double[] chances;

    /**
     * A change.
     *
     * @param day the likeliest first day of the new segment, from 0
     * @param probability the chances within {@link #REACH} days of it, added up to at most 1
     */
    public record Change(int day, double probability) {}

    private ChangePoints(double[] chances) {
        this.chances = chances;
    }

    public static ChangePoints of(double... returns) {
        Sample sample = Sample.of(returns);
        int days = returns.length;
        double[] chances = new double[days];
        if (sample.sd() > 0) {
            double[] forward = new double[days];
            double[] backward = new double[days];
            Arrays.setAll(forward, day -> (returns[day] - sample.mean()) / sample.sd());
            Arrays.setAll(backward, day -> forward[days - 1 - day]);
            double[] before = evidence(forward);
            double[] after = evidence(backward);
            for (int day = 1; day < days; day++) {
                chances[day] = Math.min(1, HAZARD * Math.exp(before[day] + after[days - day] - before[days]));
            }
        }
        return new ChangePoints(chances);
    }

    /** Each day's chance of being the first of a new segment. */
    public double[] chances() {
        return chances.clone();
    }

    /** The changes that are more likely than not, in order of time. */
    public List<Change> likely() {
        double[] left = chances.clone();
        List<Change> changes = new ArrayList<>();
        List<Integer> likeliestFirst = IntStream.range(0, left.length)
                .boxed()
                .sorted(Comparator.comparingDouble(day -> -chances[day]))
                .toList();
        for (int day : likeliestFirst) {
            int from = Math.max(0, day - REACH);
            int to = Math.min(left.length, day + REACH + 1);
            double mass = Arrays.stream(left, from, to).sum();
            if (left[day] > 0 && mass > 0.5) {
                changes.add(new Change(day, Math.min(1, mass)));
                Arrays.fill(left, from, to, 0);
            }
        }
        changes.sort(Comparator.comparingInt(Change::day));
        return changes;
    }

    /** The log marginal likelihood of the first n values, for each n. */
    private static double[] evidence(double[] values) {
        int days = values.length;
        double[] sums = new double[days + 1];
        double[] squares = new double[days + 1];
        double[] ofLength = new double[days + 1];
        double[] evidence = new double[days + 1];
        double[] terms = new double[days];
        int[] starts = new int[days];
        int open = 0;
        for (int end = 1; end <= days; end++) {
            sums[end] = sums[end - 1] + values[end - 1];
            squares[end] = squares[end - 1] + values[end - 1] * values[end - 1];
            ofLength[end] = Gamma.logGamma(SHAPE + end / 2.0)
                    - Gamma.logGamma(SHAPE)
                    + 0.5 * Math.log(MEAN_WEIGHT / (MEAN_WEIGHT + end))
                    + (end - 1) * Math.log1p(-HAZARD);
            starts[open++] = end - 1;
            double best = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < open; i++) {
                int start = starts[i];
                int length = end - start;
                double sum = sums[end] - sums[start];
                double scatter = squares[end] - squares[start] - sum * sum / (MEAN_WEIGHT + length);
                terms[i] = (start == 0 ? 0 : evidence[start] + Math.log(HAZARD))
                        + ofLength[length]
                        - (SHAPE + length / 2.0) * Math.log(1 + scatter / 2);
                best = Math.max(best, terms[i]);
            }
            double total = 0;
            int kept = 0;
            for (int i = 0; i < open; i++) {
                if (terms[i] - best > NEGLIGIBLE) {
                    total += Math.exp(terms[i] - best);
                    starts[kept++] = starts[i];
                }
            }
            open = kept;
            evidence[end] = best + Math.log(total);
        }
        return evidence;
    }
}
