package io.regimewatch.model.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The funds of a ladder, with the log return of each on every pooled day. */
public final class Pools {

    /** Funds are summed in blocks of this many: a day of one block is 64 bytes, the size of a cache line. */
    static final int LANES = 8;

    private final PooledDays days;
    private final Ladder ladder;
    private final List<String> funds;
    private final double[][] returns;
    private final double[][][] rows;

    private Pools(PooledDays days, Ladder ladder, double[][] returns) {
        this.days = days;
        this.ladder = ladder;
        this.returns = returns;
        funds = ladder.funds();
        rows = new double[(returns.length + LANES - 1) / LANES][Pool.COUNT][];
        for (int pool = 0; pool < Pool.COUNT; pool++) {
            int[] drawn = Arrays.stream(days.lenders(pool))
                    .flatMap(lender -> Arrays.stream(days.own(lender)))
                    .toArray();
            for (int block = 0; block < rows.length; block++) {
                rows[block][pool] = new double[drawn.length * LANES];
            }
            for (int fund = 0; fund < returns.length; fund++) {
                double[] block = rows[fund / LANES][pool];
                for (int row = 0; row < drawn.length; row++) {
                    block[row * LANES + fund % LANES] = returns[fund][drawn[row]];
                }
            }
        }
    }

    /** Pools the returns that a function gives for each fund: a finite one for every day. */
    public static Pools of(PooledDays days, Ladder ladder, Function<String, double[]> returnsOf) {
        return new Pools(
                days,
                ladder,
                ladder.funds().stream()
                        .map(fund -> checked(fund, returnsOf.apply(fund).clone(), days.size()))
                        .toArray(double[][]::new));
    }

    public PooledDays days() {
        return days;
    }

    public Ladder ladder() {
        return ladder;
    }

    List<String> funds() {
        return funds;
    }

    /** The place of the fund held in a stock crisis, among {@link #funds}. */
    int crisisFund(int fund, SwitchStrategy strategy) {
        return funds.indexOf(ladder.crisisFund(funds.get(fund), strategy));
    }

    /** A fund's return on each day of history; not to be changed. */
    double[] returns(int fund) {
        return returns[fund];
    }

    int blocks() {
        return rows.length;
    }

    /** A pool's days one after another, each with the returns of one block of funds; not to be changed. */
    double[] rows(int block, int pool) {
        return rows[block][pool];
    }

    private static double[] checked(String fund, double[] returns, int days) {
        if (returns.length != days || !Arrays.stream(returns).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                    "fund \"" + fund + "\" needs a finite return on each of " + days + " days");
        }
        return returns;
    }
}
