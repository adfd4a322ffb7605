package io.regimewatch.kit;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link Packer} wrote, in the same order. */
public final class Unpacker {
    private final ByteBuffer buffer;
    private final int version;

    /**
     * Opens a value.
     *
     * @throws NewerFormatException if its version is above the newest that the caller knows
     */
    public Unpacker(byte[] value, int newestVersion) {
        buffer = ByteBuffer.wrap(value);
        version = getByte();
        NewerFormatException.check(version, newestVersion);
    }

    /** The version of the format in which the value was written. */
    public int version() {
        return version;
    }

    public int getByte() {
        return buffer.get();
    }

    public boolean getBoolean() {
        return getByte() != 0;
    }

    public int getInt() {
        return buffer.getInt();
    }

    public long getLong() {
        return buffer.getLong();
    }

    public double getDouble() {
        return buffer.getDouble();
    }

    public LocalDate getDate() {
        return LocalDate.ofEpochDay(getInt());
    }

    public byte[] getBytes() {
        byte[] value = new byte[getInt()];
        buffer.get(value);
        return value;
    }

    public String getText() {
        return new String(getBytes(), StandardCharsets.UTF_8);
    }

    public <T> @Nullable T getOptional(Supplier<T> read) {
        return getBoolean() ? read.get() : null;
    }

    public <T> List<T> getAll(Supplier<T> read) {
        int count = getInt();
        List<T> values = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            values.add(read.get());
        }
        return values;
    }
}
