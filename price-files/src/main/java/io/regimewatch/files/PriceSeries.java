package io.regimewatch.files;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;

/** One instrument's prices: positive, one a date, oldest first. */
public final class PriceSeries {
    private final String name;
    private final Set<String> otherKeys;
    private final int[] epochDays;
    private final double[] prices;

    PriceSeries(String name, Set<String> otherKeys, int[] epochDays, double[] prices) {
        this.otherKeys = Set.copyOf(otherKeys);
        this.name = name;
        this.epochDays = epochDays;
        this.prices = prices;
    }

    public String name() {
        return name;
    }

    public int size() {
        return prices.length;
    }

    /** The dates, ascending. The list cannot be changed. */
    public List<LocalDate> dates() {
        return new Dates();
    }

    /** A copy of the prices, one for each date. */
    public double[] prices() {
        return prices.clone();
    }

    boolean isAlsoKnownAs(String key) {
        return otherKeys.contains(key);
    }

    int epochDay(int index) {
        return epochDays[index];
    }

    private final class Dates extends AbstractList<LocalDate> implements RandomAccess {
        @Override
        public LocalDate get(int index) {
            return LocalDate.ofEpochDay(epochDays[index]);
        }

        @Override
        public int size() {
            return epochDays.length;
        }
    }
}
