package io.regimewatch.studies.pension.selection;

import java.util.Arrays;

/** The best choices from some node on, for every attitude at once. */
final class Policy {
    static final int STAGES = 3;

    /** By attitude: the savings at retirement, weighed for risk at each stage. */
    final double[] worth;

    /** By attitude: the plain mean of those savings. */
    final double[] mean;

    /** By attitude, stage and fund: the probability that the fund is held in that stage. */
    final double[] shares;

    /** By attitude, stage and fund: the mean worth of that stage's nodes if they chose the fund. */
    final double[] worthIf;

    private final int funds;

    Policy(int attitudes, int funds) {
        this.funds = funds;
        worth = new double[attitudes];
        mean = new double[attitudes];
        shares = new double[attitudes * STAGES * funds];
        worthIf = new double[shares.length];
        Arrays.fill(worth, Double.NEGATIVE_INFINITY);
    }

    int place(int attitude, int stage, int fund) {
        return (attitude * STAGES + stage) * funds + fund;
    }

    /** Forgets an attitude's later stages, and its mean. */
    void clearAfter(int attitude, int stage) {
        Arrays.fill(shares, place(attitude, stage + 1, 0), place(attitude + 1, 0, 0), 0);
        Arrays.fill(worthIf, place(attitude, stage + 1, 0), place(attitude + 1, 0, 0), 0);
        mean[attitude] = 0;
    }

    /** Adds the later stages of a node that is reached with some chance, and whose money is so many times its own. */
    void addLater(int attitude, int stage, Policy child, double chance, double scale) {
        mean[attitude] += chance * scale * child.mean[attitude];
        for (int place = place(attitude, stage + 1, 0); place < place(attitude + 1, 0, 0); place++) {
            shares[place] += chance * child.shares[place];
            worthIf[place] += chance * scale * child.worthIf[place];
        }
    }
}
