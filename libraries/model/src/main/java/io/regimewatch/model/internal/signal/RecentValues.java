package io.regimewatch.model.internal.signal;

/** The latest values of a series, up to a fixed number. */
final class RecentValues {
    private final double[] ring;
    private int next;
    private int size;

    RecentValues(int capacity) {
        ring = new double[capacity];
    }

    void add(double value) {
        ring[next] = value;
        next = next + 1 == ring.length ? 0 : next + 1;
        size = Math.min(size + 1, ring.length);
    }

    /** The value of so many steps ago; 0 gives the latest. */
    double ago(int steps) {
        int place = next - 1 - steps;
        return ring[place < 0 ? place + ring.length : place];
    }

    int size() {
        return size;
    }

    boolean isFull() {
        return size == ring.length;
    }

    /** The value that the next one pushes out, once there is no more room. */
    double oldest() {
        return ago(size - 1);
    }
}
