package io.regimewatch.studies.pension.dominance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Two funds' returns on the days that both have, sorted together once. A resample only changes how often each day
 * counts, so it takes one sweep.
 *
 * <p>Let D₁ be the first fund's distribution function less the second's, and D₂ and D₃ its integrals. The first
 * dominates at order j if Dⱼ ≤ 0 everywhere and the laws differ. D₁ is a step function and D₂ is piecewise linear, so
 * the sample points decide. D₃ is a parabola between them, with its turn where D₂ crosses 0; beyond the last point it
 * is a line whose slope is the difference of the means.
 */
final class Pair {
    /** Returns closer than this are equal but for rounding. */
    private static final double TIE = 1e-13;

    private final double[] values;
    private final int[] days;
    private final int[] signs;
    private final int length;

    Pair(double[] first, double[] second) {
        length = first.length;
        List<Point> points = new ArrayList<>();
        for (int day = 0; day < first.length; day++) {
            if (!Double.isNaN(first[day]) && !Double.isNaN(second[day])) {
                points.add(new Point(first[day], day, 1));
                points.add(new Point(second[day], day, -1));
            }
        }
        points.sort(Comparator.comparingDouble(Point::value));
        values = points.stream().mapToDouble(Point::value).toArray();
        days = points.stream().mapToInt(Point::day).toArray();
        signs = points.stream().mapToInt(Point::sign).toArray();
    }

    /** The number of days, with those that a fund lacks. */
    int length() {
        return length;
    }

    int days() {
        return values.length / 2;
    }

    /**
     * The lowest order at which the first fund dominates; less than 0 if the second does; 0 if neither.
     *
     * @param counts how often each day counts
     */
    int compare(int[] counts) {
        int start = 0;
        long steps = 0;
        while (steps == 0 && start + 1 < values.length) {
            do {
                steps += (long) signs[start] * counts[days[start]];
                start++;
            } while (start < values.length && values[start] - values[start - 1] <= TIE);
        }
        // Whichever fund has the worst return that the other does not match can dominate at no order.
        return steps == 0 || start == values.length ? 0 : -Long.signum(steps) * lowestOrder(counts, start, steps);
    }

    /** Sweeps on from the first difference, with the signs turned so that dominance is D ≥ 0. */
    private int lowestOrder(int[] counts, int start, long firstSteps) {
        int turn = Long.signum(firstSteps);
        double slack = TIE * days();
        long steps = Math.abs(firstSteps);
        double area = 0;
        double volume = 0;
        int order = 1;
        for (int i = start; i < values.length; i++) {
            double gap = values[i] - values[i - 1];
            double nextArea = area + steps * gap;
            double nextVolume = volume + (area + nextArea) / 2 * gap;
            if (steps < 0 && gap > TIE) {
                order = Math.max(order, nextArea < -slack ? 3 : 2);
            }
            double least = area < 0 && nextArea > 0 ? volume - area * area / (2 * steps) : nextVolume;
            if (order == 3 && least < -slack * (values[i] - values[0])) {
                return 0;
            }
            area = nextArea;
            volume = nextVolume;
            steps += (long) turn * signs[i] * counts[days[i]];
        }
        return order == 3 && area < -slack ? 0 : order;
    }

    private record Point(double value, int day, int sign) {}
}
