package io.regimewatch.model.regime;

import java.util.Arrays;
import java.util.function.IntFunction;

/** An index's latest returns. Those from before a resume are fetched only when a fit needs them. */
final class ReturnWindow {
    private final int capacity;
    private final IntFunction<double[]> past;
    private int unfetched;
    private double[] held = new double[32];
    private int size;

    ReturnWindow(int capacity, int pastDays, IntFunction<double[]> past) {
        this.capacity = capacity;
        this.past = past;
        unfetched = pastDays;
    }

    void add(double logReturn) {
        if (size == held.length) {
            int kept = Math.min(size, capacity);
            held = Arrays.copyOfRange(held, size - kept, size + kept);
            size = kept;
        }
        held[size++] = logReturn;
    }

    /** A copy of the window, oldest first. */
    double[] returns() {
        int missing = Math.min(unfetched, capacity - size);
        if (missing > 0) {
            double[] joined = Arrays.copyOf(past.apply(missing), missing + size);
            System.arraycopy(held, 0, joined, missing, size);
            held = joined;
            size = joined.length;
        }
        unfetched = 0;
        return Arrays.copyOfRange(held, Math.max(0, size - capacity), size);
    }
}
