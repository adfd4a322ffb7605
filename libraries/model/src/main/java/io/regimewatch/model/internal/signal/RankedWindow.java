package io.regimewatch.model.internal.signal;

import java.util.Arrays;

/** The latest values of a series, up to a fixed number, kept in order of size as well as of time. */
final class RankedWindow {
    private final RecentValues byTime;
    private final double[] bySize;

    /** Starts with no more values than there is room for, oldest first. */
    RankedWindow(int capacity, double... values) {
        byTime = new RecentValues(capacity);
        bySize = Arrays.copyOf(values, capacity);
        Arrays.sort(bySize, 0, values.length);
        for (double value : values) {
            byTime.add(value);
        }
    }

    void add(double value) {
        int free = byTime.isFull() ? countBelow(byTime.oldest()) : size();
        int place = countBelow(value);
        if (place > free) {
            System.arraycopy(bySize, free + 1, bySize, free, --place - free);
        } else {
            System.arraycopy(bySize, place, bySize, place + 1, free - place);
        }
        bySize[place] = value;
        byTime.add(value);
    }

    int size() {
        return byTime.size();
    }

    /** The value of a rank; 1 gives the smallest. */
    double ranked(int rank) {
        return bySize[rank - 1];
    }

    int countBelow(double limit) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (bySize[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
