package io.regimewatch.model.internal.prices;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * Something that the check met in one instrument's prices, as numbers. Days are epoch days.
 *
 * @param size the move in logs; for a stretch, its days
 */
record Incident(Type type, int instrument, long firstDay, long lastDay, double size) {
    /** The order is that of the stored codes. */
    enum Type {
        SPIKE,
        DOUBTFUL_COUNTED,
        DOUBTFUL_SKIPPED,
        /** A lasting jump with no evidence for or against it. */
        STEP,
        /** A lasting jump that a real market can hardly have made. */
        UNLIKELY_STEP,
        CRASH,
        DECLARED_UNIT,
        COMMON_UNIT,
        UNFOLLOWED_UNIT,
        UNIT_PAST_LIMIT,
        /** Taken for a new unit, although it has the size of a crash and nothing speaks against one. */
        UNIT_OR_CRASH,
        MARKET_GAP,
        FUND_GAP,
        WAS_FROZEN,
        FROZEN,
        /** One gap after another, as in prices for each month. */
        SPARSE;

        private static final List<Type> ALL = List.of(values());
    }

    static Incident of(Type type, int instrument, Jump jump) {
        return new Incident(
                type,
                instrument,
                jump.firstDay(),
                type == Type.SPIKE ? jump.last().day() : jump.firstDay(),
                jump.size);
    }

    void write(ByteBuffer out) {
        out.put((byte) Type.ALL.indexOf(type))
                .putInt(instrument)
                .putLong(firstDay)
                .putLong(lastDay)
                .putDouble(size);
    }

    static Incident read(ByteBuffer in) {
        return new Incident(Type.ALL.get(in.get()), in.getInt(), in.getLong(), in.getLong(), in.getDouble());
    }
}
