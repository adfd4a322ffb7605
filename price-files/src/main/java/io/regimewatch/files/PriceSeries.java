package io.regimewatch.files;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** One instrument's prices: positive, one a date, oldest first. */
public final class PriceSeries {
    private final String name;
    private final int[] epochDays;
    private final double[] prices;

    PriceSeries(String name, int[] epochDays, double[] prices) {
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

    int epochDay(int index) {
        return epochDays[index];
    }

    @Override
    public String toString() {
        return name + " (" + size() + " prices)";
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
