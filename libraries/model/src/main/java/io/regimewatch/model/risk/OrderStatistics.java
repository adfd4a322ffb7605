package io.regimewatch.model.risk;

import java.util.Arrays;

/**
 * Several order statistics at once, without sorting the sample: one pass counts the values into equal buckets, a second
 * gathers the few buckets that hold a wanted rank, and only those are sorted. Unlike quickselect it has no branch that
 * random data defeats. At worst, when one bucket holds nearly all, it costs a sort.
 */
final class OrderStatistics {

    private static final int VALUES_PER_BUCKET = 8;

    private OrderStatistics() {}

    /** The values that would stand at these places, from 0, if all were sorted. */
    static double[] of(double[] values, double minimum, double maximum, int[] ranks) {
        int buckets = values.length / VALUES_PER_BUCKET + 1;
        double scale = (buckets - 1) / (maximum - minimum);
        if (!Double.isFinite(scale)) {
            scale = 0;
        }
        int[] bucketOf = new int[values.length];
        int[] counts = new int[buckets];
        for (int i = 0; i < values.length; i++) {
            int bucket = (int) ((values[i] - minimum) * scale);
            bucketOf[i] = bucket;
            counts[bucket]++;
        }

        boolean[] wanted = new boolean[buckets];
        int[] places = new int[ranks.length];
        int kept = 0;
        int passed = 0;
        int[] ascending = ranks.clone();
        Arrays.sort(ascending);
        for (int bucket = 0, next = 0; next < ranks.length; bucket++) {
            while (next < ranks.length && ascending[next] < passed + counts[bucket]) {
                wanted[bucket] = true;
                places[next] = kept + ascending[next] - passed;
                next++;
            }
            kept += wanted[bucket] ? counts[bucket] : 0;
            passed += counts[bucket];
        }

        double[] gathered = new double[kept];
        for (int i = 0, size = 0; i < values.length; i++) {
            if (wanted[bucketOf[i]]) {
                gathered[size++] = values[i];
            }
        }
        Arrays.sort(gathered);
        double[] selected = new double[ranks.length];
        Arrays.setAll(selected, i -> gathered[places[Arrays.binarySearch(ascending, ranks[i])]]);
        return selected;
    }
}
