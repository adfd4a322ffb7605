package io.regimewatch.model.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * What savers can hold, with the log return of each holding on every pooled day. The first holdings are the funds of a
 * ladder. Where only a share of a fund moves, each mix of two funds is a holding of its own, restored daily.
 */
public final class Pools {

    /** Holdings are summed in blocks of this many: a day of one block is 64 bytes, the size of a cache line. */
    static final int LANES = 8;

    private final PooledDays days;
    private final Ladder ladder;
    private final List<String> funds;
    private final double depth;
    private final List<ByStrategy<Away>> away;
    private final List<double[]> returns;
    private final double[][][] rows;

    private Pools(
            PooledDays days,
            Ladder ladder,
            List<double[]> own,
            BiFunction<String, SwitchStrategy, String> crisisFunds,
            double depth) {
        this.days = days;
        this.ladder = ladder;
        this.depth = depth;
        funds = ladder.funds();
        returns = new ArrayList<>(own);
        away = new ArrayList<>();
        for (String fund : funds) {
            Map<String, Away> made = new HashMap<>();
            away.add(ByStrategy.of(strategy ->
                    made.computeIfAbsent(crisisFunds.apply(fund, strategy), crisisFund -> holding(fund, crisisFund))));
        }
        rows = new double[(returns.size() + LANES - 1) / LANES][Pool.COUNT][];
        for (int pool = 0; pool < Pool.COUNT; pool++) {
            int[] drawn = Arrays.stream(days.lenders(pool))
                    .flatMap(lender -> Arrays.stream(days.own(lender)))
                    .toArray();
            for (int block = 0; block < rows.length; block++) {
                rows[block][pool] = new double[drawn.length * LANES];
            }
            for (int holding = 0; holding < returns.size(); holding++) {
                double[] block = rows[holding / LANES][pool];
                double[] series = returns.get(holding);
                for (int row = 0; row < drawn.length; row++) {
                    block[row * LANES + holding % LANES] = series[drawn[row]];
                }
            }
        }
    }

    /** Pools the returns that a function gives for each fund: a finite one for every day. Savers move down the ladder. */
    public static Pools of(PooledDays days, Ladder ladder, Function<String, double[]> returnsOf) {
        return of(days, ladder, returnsOf, ladder::crisisFund, 1);
    }

    /**
     * Pools the funds' returns for savers who move a share of their holding.
     *
     * @param crisisFunds the fund to which a strategy takes a fund's savers, in place of the ladder's
     * @param depth the share that moves, above 0 and up to 1
     */
    public static Pools of(
            PooledDays days,
            Ladder ladder,
            Function<String, double[]> returnsOf,
            BiFunction<String, SwitchStrategy, String> crisisFunds,
            double depth) {
        if (!(depth > 0 && depth <= 1)) {
            throw new IllegalArgumentException("the depth is " + depth + "; it must be above 0 and at most 1");
        }
        List<double[]> own = ladder.funds().stream()
                .map(fund -> checked(fund, returnsOf.apply(fund).clone(), days.size()))
                .toList();
        return new Pools(days, ladder, own, crisisFunds, depth);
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

    int holdings() {
        return returns.size();
    }

    /** Where each strategy takes a fund's savers while the trigger is on. */
    ByStrategy<Away> away(int fund) {
        return away.get(fund);
    }

    /** What one of a fund's switches takes off the log return; nothing for a saver who stays. */
    double logCost(int fund, Away to, Trading trading) {
        return to.holding() == fund ? 0 : new Trading(trading.lagDays(), depth * trading.costBasisPoints()).logCost();
    }

    /** A holding's return on each day of history; not to be changed. */
    double[] returns(int holding) {
        return returns.get(holding);
    }

    int blocks() {
        return rows.length;
    }

    /** A pool's days one after another, each with the returns of one block of holdings; not to be changed. */
    double[] rows(int block, int pool) {
        return rows[block][pool];
    }

    private Away holding(String fund, String crisisFund) {
        int to = funds.indexOf(crisisFund);
        if (to < 0) {
            throw new IllegalArgumentException("fund \"" + crisisFund + "\" is not one of " + funds);
        }
        if (depth == 1 || crisisFund.equals(fund)) {
            return new Away(crisisFund, to);
        }
        double[] kept = returns.get(funds.indexOf(fund));
        double[] moved = returns.get(to);
        double[] mix = new double[kept.length];
        // A mean of log returns would miss what restoring the mix earns: over a point a year in a crisis.
        Arrays.setAll(mix, day -> kept[day] + StrictMath.log1p(depth * StrictMath.expm1(moved[day] - kept[day])));
        returns.add(mix);
        return new Away(crisisFund, returns.size() - 1);
    }

    private static double[] checked(String fund, double[] returns, int days) {
        if (returns.length != days || !Arrays.stream(returns).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                    "fund \"" + fund + "\" needs a finite return on each of " + days + " days");
        }
        return returns;
    }

    /** The fund that a saver moves to, and the place of what they then hold. */
    record Away(String crisisFund, int holding) {}
}
