package io.regimewatch.model.chain;

import io.regimewatch.model.regime.Regime;

/**
 * The law of T, the trading days until a chain first reaches regime 1: P(T &gt; d) is a row sum of Q^d, where Q is the
 * matrix without regime 1.
 */
public final class TimeToCalm {
    private static final int CRISES = 3;

    /** Q is kept to the powers 1, 2, 4, … 2^23, which reach past 60,000 years. */
    private static final int DOUBLINGS = 24;

    private final double[][][] powers = new double[DOUBLINGS][][];
    private final double[] start = new double[CRISES];

    private TimeToCalm(TransitionMatrix matrix, Regime from) {
        double[][] step = new double[CRISES][CRISES];
        for (int i = 0; i < CRISES; i++) {
            start[i] = from.index() == i + 1 ? 1 : 0;
            for (int j = 0; j < CRISES; j++) {
                step[i][j] = matrix.get(Regime.ALL.get(i + 1), Regime.ALL.get(j + 1));
            }
        }
        powers[0] = step;
        for (int n = 1; n < DOUBLINGS; n++) {
            double[][] half = powers[n - 1];
            powers[n] = new double[][] {times(half[0], half), times(half[1], half), times(half[2], half)};
        }
    }

    public static TimeToCalm of(TransitionMatrix matrix, Regime from) {
        return new TimeToCalm(matrix, from);
    }

    /** P(T &gt; days), for 0 ≤ days &lt; 2^24. */
    public double chanceOfMoreThan(int days) {
        if (days < 0 || days >= 1 << DOUBLINGS) {
            throw new IllegalArgumentException("days is " + days + "; it must be from 0 to " + ((1 << DOUBLINGS) - 1));
        }
        double[] mass = start;
        for (int n = 0; days >> n != 0; n++) {
            if ((days >> n & 1) != 0) {
                mass = times(mass, powers[n]);
            }
        }
        return Math.min(1, sum(mass));
    }

    /** The least d with P(T &gt; d) ≤ chance, or 2^24 if there is none before. */
    public int daysUntilChanceFallsTo(double chance) {
        if (sum(start) <= chance) {
            return 0;
        }
        double[] mass = start;
        int days = 0;
        for (int n = DOUBLINGS - 1; n >= 0; n--) {
            double[] later = times(mass, powers[n]);
            if (sum(later) > chance) {
                mass = later;
                days += 1 << n;
            }
        }
        return days + 1;
    }

    private static double[] times(double[] row, double[][] matrix) {
        double[] product = new double[CRISES];
        for (int j = 0; j < CRISES; j++) {
            product[j] = row[0] * matrix[0][j] + row[1] * matrix[1][j] + row[2] * matrix[2][j];
        }
        return product;
    }

    private static double sum(double[] mass) {
        return mass[0] + mass[1] + mass[2];
    }
}
