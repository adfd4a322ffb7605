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

    private final int funds;

    Policy(int attitudes, int funds) {
        this.funds = funds;
        worth = new double[attitudes];
        mean = new double[attitudes];
        shares = new double[attitudes * STAGES * funds];
        Arrays.fill(worth, Double.NEGATIVE_INFINITY);
    }

    int place(int attitude, int stage, int fund) {
        return (attitude * STAGES + stage) * funds + fund;
    }
}
