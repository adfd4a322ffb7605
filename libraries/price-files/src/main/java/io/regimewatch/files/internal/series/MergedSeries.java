package io.regimewatch.files.internal.series;

import io.regimewatch.files.CurrencyChange;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/** One instrument's prices from all files: positive, one a date, oldest first. */
public final class MergedSeries {
    private final String name;
    private final Set<String> otherKeys;
    private final int[] epochDays;
    private final double[] prices;
    private final List<CurrencyChange> currencyChanges;

    MergedSeries(
            String name,
            Set<String> otherKeys,
            int[] epochDays,
            double[] prices,
            List<CurrencyChange> currencyChanges) {
        this.currencyChanges = List.copyOf(currencyChanges);
        this.name = name;
        this.otherKeys = Set.copyOf(otherKeys);
        this.epochDays = epochDays;
        this.prices = prices;
    }

    public String name() {
        return name;
    }

    public boolean isAlsoKnownAs(String key) {
        return otherKeys.contains(key);
    }

    public int size() {
        return prices.length;
    }

    int epochDay(int index) {
        return epochDays[index];
    }

    public LocalDate date(int index) {
        return LocalDate.ofEpochDay(epochDays[index]);
    }

    public double[] prices() {
        return prices.clone();
    }

    public List<CurrencyChange> currencyChanges() {
        return currencyChanges;
    }
}
