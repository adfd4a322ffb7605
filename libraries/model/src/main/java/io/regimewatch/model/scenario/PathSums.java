package io.regimewatch.model.scenario;

import io.regimewatch.model.risk.Sample;

/**
 * All that is kept of the paths of one walk: per holding the sum of its returns on the days that a switching saver spends
 * at home, and on those spent switched. Any strategy's return is then two entries, less the cost of the switches.
 */
final class PathSums {

    private final double[][] home;
    private final double[][] switched;
    private final int[] switches;

    PathSums(int holdings, int paths) {
        home = new double[holdings][paths];
        switched = new double[holdings][paths];
        switches = new int[paths];
    }

    static long bytes(int holdings, int paths) {
        return (2L * Double.BYTES * holdings + Integer.BYTES) * paths;
    }

    double[] sums(int holding, boolean whileSwitched) {
        return whileSwitched ? switched[holding] : home[holding];
    }

    int[] switches() {
        return switches;
    }

    /** The cumulative log returns of a saver in one fund who has another holding, or the same, while switched. */
    Sample returns(int fund, int holding, double cost) {
        double[] own = home[fund];
        double[] away = switched[holding];
        double[] returns = new double[switches.length];
        for (int path = 0; path < returns.length; path++) {
            returns[path] = own[path] + away[path] - cost * switches[path];
        }
        return Sample.of(returns);
    }
}
