package io.regimewatch.model.scenario;

import io.regimewatch.model.regime.Regime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A history's days, sorted into eight pools by their regime and by the trigger of some days before, which is the
 * stock label unless a flag is given. The falls that set off an alarm thus lie in pools of their own, in which a saver has not yet switched.
 *
 * <p>A thin pool borrows from the one that differs only in the bond label. It looks further if it is still empty, or if
 * it is still thin and is one in which paths dwell: a handful of days must not stand for years. The pools at a crisis's
 * two ends are visited for only a few days at a time, and keep their few days, whose sharp moves are their point.
 * Under a flag, paths dwell in all eight.
 */
public final class PooledDays {

    private static final int BOND_LABEL = 2;

    private final int lagDays;
    private final int size;
    private final @Nullable FlagChain flagChain;
    private final int[][] own = new int[Pool.COUNT][];
    private final Pool.Source[] sources = new Pool.Source[Pool.COUNT];

    private PooledDays(List<Regime> regimes, @Nullable List<Boolean> flags, int lagDays, int minDays) {
        if (regimes.isEmpty() || minDays < 1 || (flags != null && flags.size() != regimes.size())) {
            throw new IllegalArgumentException(
                    "pools need a history of at least one day, a flag for each if any, and a minimum of at least one");
        }
        this.lagDays = lagDays;
        size = regimes.size();
        flagChain = flags == null ? null : FlagChain.of(regimes, flags);
        List<Boolean> triggers =
                flags == null ? regimes.stream().map(Regime::stockCrisis).toList() : flags;
        int[] poolOf = new int[size];
        // The first days have no earlier trigger, and take the first.
        Arrays.setAll(poolOf, day -> Pool.index(regimes.get(day).index(), triggers.get(Math.max(0, day - lagDays))));
        Arrays.setAll(
                own,
                pool -> IntStream.range(0, size)
                        .filter(day -> poolOf[day] == pool)
                        .toArray());
        Arrays.setAll(sources, pool -> closestSource(pool, minDays));
    }

    /**
     * Pools one or more days.
     *
     * @param regimes each day's regime, in order of time
     * @param minDays a pool with fewer days borrows
     */
    public static PooledDays of(List<Regime> regimes, Trading trading, int minDays) {
        return new PooledDays(List.copyOf(regimes), null, trading.lagDays(), minDays);
    }

    /**
     * Pools days for strategies that follow a flag in place of the stock label. Paths then simulate the flag too, with
     * the chances of turning over that this history gives.
     *
     * @param flags whether a stock crisis was confirmed on each day
     */
    public static PooledDays of(List<Regime> regimes, List<Boolean> flags, Trading trading, int minDays) {
        return new PooledDays(List.copyOf(regimes), List.copyOf(flags), trading.lagDays(), minDays);
    }

    /**
     * Random draws less their mean in each pool. Their chance mean would otherwise be repeated on every simulated day of
     * that pool, and move a four-year return by whole percentage points from seed to seed.
     *
     * @param draws one for each day; NaN, which stays, on a day that draws nothing
     */
    public double[] centred(double[] draws) {
        if (draws.length != size) {
            throw new IllegalArgumentException(size + " days are pooled, but the fund has " + draws.length);
        }
        double[] centred = draws.clone();
        for (int[] days : own) {
            double mean = Arrays.stream(days)
                    .mapToDouble(day -> draws[day])
                    .filter(draw -> !Double.isNaN(draw))
                    .average()
                    .orElse(0);
            for (int day : days) {
                centred[day] -= mean;
            }
        }
        return centred;
    }

    /** The pools that a path can draw from: eight, or four when they follow the stock label with no lag. */
    public List<Pool> pools() {
        return IntStream.range(0, Pool.COUNT)
                .filter(pool -> lagDays > 0 || dwelling(pool))
                .mapToObj(pool -> new Pool(
                        Pool.regime(pool),
                        Pool.switched(pool),
                        own[pool].length,
                        count(pool, sources[pool]),
                        sources[pool]))
                .toList();
    }

    int size() {
        return size;
    }

    @Nullable
    FlagChain flagChain() {
        return flagChain;
    }

    int lagDays() {
        return lagDays;
    }

    /** The days that match a pool's two labels; not to be changed. */
    int[] own(int pool) {
        return own[pool];
    }

    /** The pools whose own days this pool draws from, itself included. */
    int[] lenders(int pool) {
        return lenders(pool, sources[pool]).toArray();
    }

    private Pool.Source closestSource(int pool, int minDays) {
        if (own[pool].length >= minDays) {
            return Pool.Source.OWN;
        }
        int needed = dwelling(pool) ? minDays : 1;
        return Stream.of(Pool.Source.EITHER_BOND_LABEL, Pool.Source.SAME_STOCK_LABEL)
                .filter(source -> count(pool, source) >= needed)
                .findFirst()
                .orElse(Pool.Source.ALL_DAYS);
    }

    private int count(int pool, Pool.Source source) {
        return lenders(pool, source).map(lender -> own[lender].length).sum();
    }

    private static IntStream lenders(int pool, Pool.Source source) {
        return IntStream.range(0, Pool.COUNT).filter(other -> switch (source) {
            case OWN -> other == pool;
            case EITHER_BOND_LABEL -> other == pool || other == (pool ^ BOND_LABEL);
            case SAME_STOCK_LABEL ->
                Pool.regime(other).stockCrisis() == Pool.regime(pool).stockCrisis();
            case ALL_DAYS -> true;
        });
    }

    private boolean dwelling(int pool) {
        return flagChain != null || Pool.regime(pool).stockCrisis() == Pool.switched(pool);
    }
}
