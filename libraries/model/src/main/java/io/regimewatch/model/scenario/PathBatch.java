package io.regimewatch.model.scenario;

import java.util.Arrays;
import java.util.List;

/**
 * Runs a few paths through several walks at once.
 *
 * <p>A path's n-th draw from a pool is the same day in every walk. So a pool is drawn from only once per path, as often
 * as the walk that needs it most, and each other walk reads the running sum on the way. That couples the stress levels
 * tightly, and on the paper's grid it takes about 2,000 draws a path in place of 7,700.
 */
final class PathBatch {

    /** Paths per batch: enough for a pool to be reused while it is in the cache. */
    static final int PATHS = 64;

    /** A stop packs a count of days above the number of a walk, so that sorting the stops orders the walks. */
    static final int WALK_BITS = 6;

    static final int MOST_WALKS = 1 << WALK_BITS;
    static final int MOST_DAYS = Integer.MAX_VALUE >> WALK_BITS;

    private final RandomSeeds seeds;
    private final List<Walk> walks;
    private final List<PathSums> sums;
    private final int first;
    private final int paths;

    PathBatch(RandomSeeds seeds, List<Walk> walks, List<PathSums> sums, int first, int paths) {
        this.seeds = seeds;
        this.walks = walks;
        this.sums = sums;
        this.first = first;
        this.paths = paths;
    }

    void run(Pools pools) {
        int[] stops = walk();
        int width = walks.size();
        double[] totals = new double[paths * width * Pools.LANES];
        for (int block = 0; block < pools.blocks(); block++) {
            for (int pool = 0; pool < Pool.COUNT; pool++) {
                double[] rows = pools.rows(block, pool);
                for (int path = 0; path < paths; path++) {
                    int from = (pool * paths + path) * width;
                    RowSums.add(rows, seeds.days(first + path, pool), stops, from, from + width, totals, path * width);
                }
                if (Pool.regime(pool).number() == 4) {
                    store(totals, block, pools.holdings(), Pool.switched(pool));
                    Arrays.fill(totals, 0);
                }
            }
        }
    }

    /** The sorted stops, by pool and path. */
    private int[] walk() {
        int width = walks.size();
        int[] stops = new int[Pool.COUNT * paths * width];
        int[] counts = new int[Walk.COUNTS];
        StayDraws draws = new StayDraws(seeds);
        for (int path = 0; path < paths; path++) {
            draws.begin(first + path);
            for (int walk = 0; walk < width; walk++) {
                walks.get(walk).count(draws, counts);
                sums.get(walk).switches()[first + path] = counts[Walk.SWITCHES];
                for (int pool = 0; pool < Pool.COUNT; pool++) {
                    stops[(pool * paths + path) * width + walk] = counts[pool] << WALK_BITS | walk;
                }
            }
        }
        for (int from = 0; from < stops.length; from += width) {
            Arrays.sort(stops, from, from + width);
        }
        return stops;
    }

    private void store(double[] totals, int block, int holdings, boolean switched) {
        int width = walks.size();
        for (int walk = 0; walk < width; walk++) {
            for (int lane = 0; lane < Math.min(Pools.LANES, holdings - block * Pools.LANES); lane++) {
                double[] into = sums.get(walk).sums(block * Pools.LANES + lane, switched);
                for (int path = 0; path < paths; path++) {
                    into[first + path] = totals[(path * width + walk) * Pools.LANES + lane];
                }
            }
        }
    }
}
