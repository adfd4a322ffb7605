package io.regimewatch.model.chain;

import io.regimewatch.model.regime.Regime;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Counts transitions as days come, over all of them or over the latest few. Not thread-safe. */
public final class TransitionTally {
    private static final int CELLS = RegimeTable.SIZE * RegimeTable.SIZE;

    private final int windowDays;
    private final int[] cells = new int[CELLS];

    /** The window's labels, two bits each, as a ring. Without a window it holds the latest alone. */
    private final byte[] labels;

    private int days;

    private TransitionTally(int windowDays) {
        this.windowDays = windowDays;
        labels = new byte[Math.max(1, (windowDays + 3) / 4)];
    }

    /** An empty tally over a window of so many days; 0 for no window. */
    public static TransitionTally start(int windowDays) {
        return new TransitionTally(windowDays);
    }

    /** The tally that {@linkplain #save saved} these bytes, which had the same window. */
    public static TransitionTally resume(int windowDays, ByteBuffer saved) {
        TransitionTally tally = new TransitionTally(windowDays);
        tally.days = saved.getInt();
        Arrays.setAll(tally.cells, unused -> saved.getInt());
        saved.get(tally.labels);
        return tally;
    }

    public byte[] save() {
        ByteBuffer out =
                ByteBuffer.allocate((1 + CELLS) * Integer.BYTES + labels.length).putInt(days);
        Arrays.stream(cells).forEach(out::putInt);
        return out.put(labels).array();
    }

    /** Takes the next day. */
    public void add(Regime regime) {
        if (days > 0) {
            cells[label(days - 1) * RegimeTable.SIZE + regime.index()]++;
        }
        if (windowDays > 0 && days >= windowDays) {
            cells[label(days - windowDays) * RegimeTable.SIZE + label(days - windowDays + 1)]--;
        }
        int slot = slot(days++);
        int shift = 2 * (slot % 4);
        labels[slot / 4] = (byte) ((labels[slot / 4] & ~(3 << shift)) | (regime.index() << shift));
    }

    /** The transitions between the days in the window. */
    public TransitionCounts counts() {
        return TransitionCounts.of((from, to) -> cells[from.index() * RegimeTable.SIZE + to.index()]);
    }

    /** A tally of its own with the counts as they stand, and no window. */
    public TransitionTally frozen() {
        TransitionTally copy = new TransitionTally(0);
        System.arraycopy(cells, 0, copy.cells, 0, CELLS);
        return copy;
    }

    private int label(int day) {
        int slot = slot(day);
        return (labels[slot / 4] >> (2 * (slot % 4))) & 3;
    }

    private int slot(int day) {
        return windowDays == 0 ? 0 : day % windowDays;
    }
}
