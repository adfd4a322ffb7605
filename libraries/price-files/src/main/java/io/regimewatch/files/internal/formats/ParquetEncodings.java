package io.regimewatch.files.internal.formats;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;

/**
 * Decodes the values of a Parquet page, each into the bytes that the plain encoding gives it. A length in the page is
 * believed only as far as the page reaches; past that, the buffer throws.
 */
final class ParquetEncodings {
    private final Type type;
    /** The bytes of one value, or 0 if each has its own length. */
    private final int width;

    private ByteBuffer dictionary = ByteBuffer.allocate(0);
    private int[] entries = {};

    ParquetEncodings(SchemaElement schema) {
        this.type = schema.getType();
        this.width = switch (type) {
            case BOOLEAN -> 1;
            case INT32, FLOAT -> 4;
            case INT64, DOUBLE -> 8;
            case INT96 -> 12;
            case FIXED_LEN_BYTE_ARRAY -> Math.max(1, schema.getType_length());
            case BYTE_ARRAY -> 0;
        };
    }

    void dictionary(ByteBuffer page, int count) {
        dictionary = page;
        entries = new int[width > 0 ? 0 : Math.min(count, page.remaining() / Integer.BYTES)];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = page.position();
            plain(page);
        }
    }

    Supplier<ByteBuffer> values(ByteBuffer page, Encoding encoding, int count) throws IOException {
        if (type == Type.BOOLEAN) {
            IntSupplier bits = encoding == Encoding.RLE
                    ? runs(take(page, page.getInt()), 1)
                    : inTurn(i -> (int) bits(page, page.position() * 8L + i, 1));
            return () -> ByteBuffer.wrap(new byte[] {(byte) bits.getAsInt()});
        }
        return switch (encoding) {
            case PLAIN -> () -> plain(page);
            case PLAIN_DICTIONARY, RLE_DICTIONARY -> {
                IntSupplier indices = runs(page, page.get());
                yield () -> plain(dictionary.position(
                        width > 0 ? Math.multiplyExact(indices.getAsInt(), width) : entries[indices.getAsInt()]));
            }
            case DELTA_BINARY_PACKED -> {
                long[] numbers = deltas(page, count);
                yield each(i -> take(
                        ByteBuffer.allocate(Long.BYTES)
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .putLong(0, numbers[i]),
                        width));
            }
            case DELTA_LENGTH_BYTE_ARRAY -> {
                long[] lengths = deltas(page, count);
                yield each(i -> take(page, (int) lengths[i]));
            }
            case DELTA_BYTE_ARRAY -> withPrefixes(page, count);
            case BYTE_STREAM_SPLIT -> each(i -> gathered(page, i));
            default -> throw new IOException("values in the encoding " + encoding);
        };
    }

    private ByteBuffer plain(ByteBuffer page) {
        return take(page, width > 0 ? width : page.getInt());
    }

    /** Each text starts with some bytes of the one before. */
    private static Supplier<ByteBuffer> withPrefixes(ByteBuffer page, int count) throws IOException {
        long[] prefixes = deltas(page, count);
        long[] suffixes = deltas(page, count);
        ByteBuffer[] last = {ByteBuffer.allocate(0)};
        return each(i -> {
            ByteBuffer prefix = take(last[0].duplicate(), (int) prefixes[i]);
            ByteBuffer suffix = take(page, (int) suffixes[i]);
            last[0] = ByteBuffer.allocate(prefix.remaining() + suffix.remaining())
                    .put(prefix)
                    .put(suffix)
                    .flip();
            return last[0].duplicate();
        });
    }

    /** The page has all values' first bytes, then all their second bytes, and so on. */
    private ByteBuffer gathered(ByteBuffer page, int index) {
        int count = page.remaining() / width;
        Objects.checkIndex(index, count);
        ByteBuffer value = ByteBuffer.allocate(width).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < width; i++) {
            value.put(i, page.get(page.position() + i * count + index));
        }
        return value;
    }

    /** Small numbers as runs of one number, mixed with groups of eight that are packed bit by bit. */
    static IntSupplier runs(ByteBuffer page, int bitWidth) {
        Objects.checkIndex(bitWidth, Integer.SIZE + 1);
        return new IntSupplier() {
            private long left;
            private long bit;
            private int step;

            @Override
            public int getAsInt() {
                while (left <= 0) {
                    long header = varint(page);
                    boolean packed = (header & 1) == 1;
                    left = Math.min(header >>> 1, Integer.MAX_VALUE) * (packed ? 8 : 1);
                    step = packed ? bitWidth : 0;
                    bit = page.position() * 8L;
                    skip(page, packed ? left / 8 * bitWidth : (bitWidth + 7) / 8);
                }
                left--;
                bit += step;
                return (int) bits(page, bit - step, bitWidth);
            }
        };
    }

    /** Numbers as their differences, in blocks that are cut into parts with a bit width each. */
    private static long[] deltas(ByteBuffer page, int most) throws IOException {
        long block = varint(page);
        long parts = varint(page);
        long count = varint(page);
        if (count < 0 || count > most || parts < 1 || block < parts || block > Integer.MAX_VALUE) {
            throw new IOException("a wrong header of differences");
        }
        long[] numbers = new long[Math.max((int) count, 1)];
        numbers[0] = zigzag(varint(page));
        for (int done = 1; done < count; ) {
            long least = zigzag(varint(page));
            ByteBuffer widths = take(page, (int) parts);
            while (widths.hasRemaining() && done < count) {
                int bitWidth = Objects.checkIndex(widths.get(), Long.SIZE + 1);
                for (long i = 0; i < block / parts && done < count; i++, done++) {
                    numbers[done] =
                            numbers[done - 1] + least + bits(page, page.position() * 8L + i * bitWidth, bitWidth);
                }
                skip(page, block / parts * bitWidth / 8);
            }
        }
        return numbers;
    }

    private static long bits(ByteBuffer page, long from, int count) {
        long value = 0;
        for (int done = 0; done < count; ) {
            int inByte = (int) ((from + done) & 7);
            int taken = Math.min(8 - inByte, count - done);
            value |= (long) ((page.get((int) ((from + done) >> 3)) >> inByte) & ((1 << taken) - 1)) << done;
            done += taken;
        }
        return value;
    }

    private static long varint(ByteBuffer page) {
        long value = 0;
        byte next;
        int shift = 0;
        do {
            next = page.get();
            value |= (long) (next & 0x7F) << Objects.checkIndex(shift, Long.SIZE);
            shift += 7;
        } while (next < 0);
        return value;
    }

    private static long zigzag(long value) {
        return (value >>> 1) ^ -(value & 1);
    }

    /** The last group of a page may lack its padding. */
    private static void skip(ByteBuffer page, long bytes) {
        page.position((int) Math.min(page.limit(), page.position() + bytes));
    }

    /** The next bytes of a page. */
    static ByteBuffer take(ByteBuffer page, int length) {
        ByteBuffer part = page.slice(page.position(), length).order(ByteOrder.LITTLE_ENDIAN);
        page.position(page.position() + length);
        return part;
    }

    private static Supplier<ByteBuffer> each(IntFunction<ByteBuffer> ofIndex) {
        IntSupplier indices = inTurn(i -> i);
        return () -> ofIndex.apply(indices.getAsInt());
    }

    private static IntSupplier inTurn(IntUnaryOperator ofIndex) {
        int[] next = {0};
        return () -> ofIndex.applyAsInt(next[0]++);
    }
}
