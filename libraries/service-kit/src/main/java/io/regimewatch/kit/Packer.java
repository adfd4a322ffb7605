package io.regimewatch.kit;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a binary value for a state store or an internal topic. Its first byte is the format's version. */
public final class Packer {
    private ByteBuffer buffer = ByteBuffer.allocate(128);

    /** Starts a value in the given version of its format, from 1 to 127. */
    public Packer(int version) {
        putByte(version);
    }

    public Packer putByte(int value) {
        room(Byte.BYTES).put((byte) value);
        return this;
    }

    public Packer putBoolean(boolean value) {
        return putByte(value ? 1 : 0);
    }

    public Packer putInt(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public Packer putLong(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    public Packer putDouble(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    public Packer putDate(LocalDate date) {
        return putInt(Math.toIntExact(date.toEpochDay()));
    }

    public Packer putBytes(byte[] value) {
        putInt(value.length);
        room(value.length).put(value);
        return this;
    }

    public Packer putText(String value) {
        return putBytes(value.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes whether there is a value, and then the value. */
    public <T> Packer putOptional(@Nullable T value, Consumer<T> write) {
        putBoolean(value != null);
        if (value != null) {
            write.accept(value);
        }
        return this;
    }

    /** Writes a count, and then each value. */
    public <T> Packer putAll(Collection<T> values, Consumer<T> write) {
        putInt(values.size());
        values.forEach(write);
        return this;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.flip());
        }
        return buffer;
    }
}
