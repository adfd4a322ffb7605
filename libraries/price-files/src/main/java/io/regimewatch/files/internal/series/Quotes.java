package io.regimewatch.files.internal.series;

import io.regimewatch.files.internal.cells.Origin;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The values that one table gives one instrument, as they stand: unsorted, with repeats and zeros. */
public final class Quotes {
    private final Origin origin;
    private final String name;
    private final String hint;
    private final String code;
    private final Payouts payouts = new Payouts();
    private boolean holdsItsPayouts;
    private int[] days = new int[4];
    private double[] values = new double[4];
    private int[] rows = new int[4];
    /** The currency from each index on. */
    private final NavigableMap<Integer, String> currencies = new TreeMap<>();

    private boolean sharesCurrency;
    private int size;

    /**
     * Starts with no values.
     *
     * @param name empty if the table does not name the instrument
     * @param hint what its titles call it, or empty
     * @param code its ISIN or other code, or empty
     */
    Quotes(Origin origin, String name, String hint, String code) {
        this.code = code;
        this.origin = origin;
        this.name = name;
        this.hint = hint;
    }

    /** Sets the currency of the values to come; a shared one was given for several instruments at once. */
    void pricedIn(String currency, boolean shared) {
        sharesCurrency |= shared;
        if (!currency.equals(currency(size))) {
            currencies.put(size, currency);
        }
    }

    String currency(int index) {
        Map.Entry<Integer, String> since = currencies.floorEntry(index);
        return since == null ? "" : since.getValue();
    }

    boolean sharesCurrency() {
        return sharesCurrency;
    }

    void add(int day, double value, int row) {
        if (size == days.length) {
            int capacity = size + size / 2;
            days = Arrays.copyOf(days, capacity);
            values = Arrays.copyOf(values, capacity);
            rows = Arrays.copyOf(rows, capacity);
        }
        days[size] = day;
        values[size] = value;
        rows[size++] = row;
    }

    public Origin origin() {
        return origin;
    }

    public String name() {
        return name;
    }

    public String hint() {
        return hint;
    }

    int size() {
        return size;
    }

    int day(int index) {
        return days[index];
    }

    double value(int index) {
        return values[index];
    }

    String place(int index) {
        return origin.place(rows[index]);
    }

    /** The place of a value, for a message that has already named another. */
    String placeAfter(Quotes other, int index) {
        return origin.equals(other.origin) ? origin.unit() + " " + rows[index] : place(index);
    }

    public IntStream days() {
        return Arrays.stream(days, 0, size);
    }

    public String code() {
        return code;
    }

    Payouts payouts() {
        return payouts;
    }

    /** Marks the values as a total return. */
    void holdsItsPayouts() {
        holdsItsPayouts = true;
    }

    boolean knowsItsPayouts() {
        return holdsItsPayouts || !payouts.isEmpty();
    }
}
