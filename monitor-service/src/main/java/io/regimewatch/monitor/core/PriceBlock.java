package io.regimewatch.monitor.core;

import io.regimewatch.kit.NewerFormatException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * One instrument's prices in one block, read in place because every arriving price touches one.
 *
 * <p>Format 1: the version; a mask of the days that have a price; then per such day its price, its arrival time and
 * its verdict.
 */
final class PriceBlock {
    private static final byte FORMAT = 1;
    private static final int HEADER = 1 + Long.BYTES;
    private static final int ARRIVAL = Double.BYTES;
    private static final int VERDICT = ARRIVAL + Long.BYTES;
    private static final int ENTRY = VERDICT + 1;

    private static final PriceBlock EMPTY =
            new PriceBlock(ByteBuffer.allocate(HEADER).put(FORMAT).array());

    private final ByteBuffer bytes;
    private final long mask;

    private PriceBlock(byte[] value) {
        NewerFormatException.check(value[0], FORMAT);
        bytes = ByteBuffer.wrap(value);
        mask = bytes.getLong(1);
    }

    static PriceBlock of(byte @Nullable [] value) {
        return value == null ? EMPTY : new PriceBlock(value);
    }

    boolean has(int offset) {
        return (mask >>> offset & 1) != 0;
    }

    double price(int offset) {
        return bytes.getDouble(position(offset));
    }

    long arrival(int offset) {
        return bytes.getLong(position(offset) + ARRIVAL);
    }

    /** The verdict on a day's price; a day without one counts as unscreened. */
    Verdict verdict(int offset) {
        return has(offset) ? Verdict.of(bytes.get(position(offset) + VERDICT)) : Verdict.UNSCREENED;
    }

    /** A copy in which a day has this price. */
    PriceBlock with(int offset, double price, long arrival, Verdict verdict) {
        int at = position(offset);
        int rest = has(offset) ? at + ENTRY : at;
        byte[] old = bytes.array();
        return new PriceBlock(ByteBuffer.allocate(at + ENTRY + old.length - rest)
                .put(old, 0, at)
                .putDouble(price)
                .putLong(arrival)
                .put((byte) verdict.code)
                .put(old, rest, old.length - rest)
                .putLong(1, mask | 1L << offset)
                .array());
    }

    /** A copy with other verdicts, on the days where the array has one. */
    PriceBlock with(@Nullable Verdict[] verdicts) {
        byte[] copy = bytes.array().clone();
        for (int offset = 0; offset < verdicts.length; offset++) {
            Verdict verdict = verdicts[offset];
            if (verdict != null) {
                copy[position(offset) + VERDICT] = (byte) verdict.code;
            }
        }
        return new PriceBlock(copy);
    }

    byte[] toBytes() {
        return bytes.array();
    }

    private int position(int offset) {
        return HEADER + ENTRY * Long.bitCount(mask & ((1L << offset) - 1));
    }
}
