package io.regimewatch.studies.portfolio;

import io.regimewatch.model.InputException;
import java.util.List;

/** Holdings of distinct instruments, whose weights add up to 1. */
public record Portfolio(List<Holding> holdings) {
    /** The most holdings: the work on their covariance grows with the cube. */
    public static final int MOST_HOLDINGS = 500;

    public Portfolio {
        holdings = List.copyOf(holdings);
        if (holdings.size() > MOST_HOLDINGS) {
            throw new InputException("there are " + holdings.size() + " holdings; the limit is " + MOST_HOLDINGS);
        }
        if (holdings.stream().map(Holding::instrument).distinct().count() < holdings.size()) {
            throw new IllegalArgumentException("a portfolio holds each instrument once");
        }
        double sum = holdings.stream().mapToDouble(Holding::weight).sum();
        if (!(Math.abs(sum - 1) < 1e-6)) {
            throw new InputException("the weights add up to " + sum + ", not 1");
        }
    }

    public List<String> instruments() {
        return holdings.stream().map(Holding::instrument).toList();
    }

    public double[] weights() {
        return holdings.stream().mapToDouble(Holding::weight).toArray();
    }

    /** The simple return of these weights, bought and held, over every run of so many days in a history. */
    public double[] returnsOver(int days, ReturnTable history) {
        double[] returns = new double[Math.max(0, history.size() - days + 1)];
        for (Holding holding : holdings) {
            double[] growth = history.cumulative(holding.instrument());
            for (int first = 0; first < returns.length; first++) {
                returns[first] += holding.weight() * Math.expm1(growth[first + days] - growth[first]);
            }
        }
        return returns;
    }
}
