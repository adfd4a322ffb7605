package io.regimewatch.files;

import io.regimewatch.files.internal.series.MergedSeries;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** One instrument's prices: positive, one a date, oldest first. */
public final class PriceSeries {
    private final MergedSeries series;

    PriceSeries(MergedSeries series) {
        this.series = series;
    }

    public String name() {
        return series.name();
    }

    public int size() {
        return series.size();
    }

    /** The dates, ascending. The list cannot be changed. */
    public List<LocalDate> dates() {
        return new Dates();
    }

    /** A copy of the prices, one for each date. */
    public double[] prices() {
        return series.prices();
    }

    /** The changes of currency that the files show, oldest first. */
    public List<CurrencyChange> currencyChanges() {
        return series.currencyChanges();
    }

    boolean isAlsoKnownAs(String key) {
        return series.isAlsoKnownAs(key);
    }

    private final class Dates extends AbstractList<LocalDate> implements RandomAccess {
        @Override
        public LocalDate get(int index) {
            return series.date(index);
        }

        @Override
        public int size() {
            return series.size();
        }
    }
}
