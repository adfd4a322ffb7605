package io.regimewatch.studies.portfolio;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Small synthetic histories. */
public final class Histories {
    public static final LocalDate START = LocalDate.of(2000, 1, 1);

    private Histories() {}

    /** Prices on every calendar day from {@link #START}, with these log returns. */
    public static PriceHistory prices(String name, double... logReturns) {
        return pricesFrom(0, name, logReturns);
    }

    /** The same prices, without the first few. */
    public static PriceHistory pricesFrom(int firstClose, String name, double... logReturns) {
        NavigableMap<LocalDate, Double> prices = new TreeMap<>(Map.of(START, 100.0));
        for (double step : logReturns) {
            prices.put(prices.lastKey().plusDays(1), prices.lastEntry().getValue() * Math.exp(step));
        }
        return new PriceHistory(name, prices.tailMap(START.plusDays(firstClose), true));
    }

    public static ReturnTable table(PriceHistory... histories) {
        return ReturnTable.of(List.of(histories));
    }

    public static double[] normal(int days, double sd, long seed) {
        Random random = new Random(seed);
        return DoubleStream.generate(() -> sd * random.nextGaussian())
                .limit(days)
                .toArray();
    }

    /** a·x + b·y. */
    public static double[] mix(double a, double[] x, double b, double[] y) {
        return IntStream.range(0, x.length)
                .mapToDouble(day -> a * x[day] + b * y[day])
                .toArray();
    }

    /** Holdings named A, B, C and so on, each a class of its own. */
    public static Portfolio portfolio(double... weights) {
        return new Portfolio(IntStream.range(0, weights.length)
                .mapToObj(i -> new Holding(Character.toString('A' + i), Character.toString('A' + i), weights[i]))
                .toList());
    }

    public static UniformRandomProvider random() {
        return RandomSource.XO_SHI_RO_256_PP.create(1L);
    }
}
