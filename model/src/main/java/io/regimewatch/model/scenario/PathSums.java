package io.regimewatch.model.scenario;

import io.regimewatch.model.risk.Sample;

/**
 * All that is kept of the paths of one walk: per fund the sum of its returns on the days that a switching saver spends
 * at home, and on those spent switched. Any strategy's return is then two entries, less the cost of the switches.
 */
final class PathSums {

    private final double[][] home;
    private final double[][] switched;
    private final int[] switches;

    PathSums(int funds, int paths) {
        home = new double[funds][paths];
        switched = new double[funds][paths];
        switches = new int[paths];
    }

    static long bytes(int funds, int paths) {
        return (2L * Double.BYTES * funds + Integer.BYTES) * paths;
    }

    double[] sums(int fund, boolean whileSwitched) {
        return whileSwitched ? switched[fund] : home[fund];
    }

    int[] switches() {
        return switches;
    }

    /** The cumulative log returns of a saver in one fund who holds another, or the same, while switched. */
    Sample returns(int fund, int crisisFund, Trading trading) {
        double cost = crisisFund == fund ? 0 : trading.logCost();
        double[] own = home[fund];
        double[] away = switched[crisisFund];
        double[] returns = new double[switches.length];
        for (int path = 0; path < returns.length; path++) {
            returns[path] = own[path] + away[path] - cost * switches[path];
        }
        return Sample.of(returns);
    }
}
