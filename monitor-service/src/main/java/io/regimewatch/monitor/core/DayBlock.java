package io.regimewatch.monitor.core;

import io.regimewatch.kit.Packer;
import io.regimewatch.kit.Unpacker;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the monitor remembers of the days that it has published in one block.
 *
 * @param start where the computation stood before the first of them
 */
record DayBlock(@Nullable Checkpoint start, List<Day> days) {
    private static final int FORMAT = 1;

    /**
     * One published day: its returns, for later fits, and a hash that tells whether it needs publishing again.
     */
    record Day(LocalDate date, int revision, double stockReturn, double bondReturn, long hash) {}

    static DayBlock of(byte @Nullable [] value) {
        if (value == null) {
            return new DayBlock(null, List.of());
        }
        Unpacker in = new Unpacker(value, FORMAT);
        return new DayBlock(
                in.getOptional(() -> Checkpoint.read(in)),
                in.getAll(() -> new Day(in.getDate(), in.getInt(), in.getDouble(), in.getDouble(), in.getLong())));
    }

    /** The stored form; a block without days is not stored. */
    byte @Nullable [] toBytes() {
        if (days.isEmpty()) {
            return null;
        }
        Packer out = new Packer(FORMAT);
        out.putOptional(start, checkpoint -> checkpoint.write(out));
        out.putAll(
                days,
                day -> out.putDate(day.date)
                        .putInt(day.revision)
                        .putDouble(day.stockReturn)
                        .putDouble(day.bondReturn)
                        .putLong(day.hash));
        return out.toBytes();
    }
}
