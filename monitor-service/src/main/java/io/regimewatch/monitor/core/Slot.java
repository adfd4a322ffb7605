package io.regimewatch.monitor.core;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The place of one stored value. History is cut into blocks of 64 calendar days, so no value grows with it.
 *
 * @param instrument empty, except for prices and withdrawals
 * @param block 0, except for prices, their check, withdrawals and days
 */
public record Slot(Kind kind, String market, String instrument, int block) {

    /** What a slot holds. The codes are stored. */
    public enum Kind {
        BACKLOG('b'),
        DEFINITION('m'),
        PRICES('p'),
        PRICE_CHECK('c'),
        DAYS('d'),
        TIP('t'),
        JOURNAL('j'),
        STATUS('s'),
        REQUEST('r'),
        WITHDRAWALS('w'),
        PURGE('x'),
        LOAD('l'),
        PUBLICATIONS('n');

        private final byte code;

        Kind(char code) {
            this.code = (byte) code;
        }

        /** The bytes with which every key of this kind starts. */
        public byte[] prefix() {
            return new byte[] {code};
        }
    }

    static Slot of(Kind kind, String market) {
        return new Slot(kind, market, "", 0);
    }

    /** The key in a byte store. Names hold no NUL, so it separates them. */
    public byte[] toBytes() {
        byte[] marketBytes = market.getBytes(StandardCharsets.UTF_8);
        byte[] instrumentBytes = instrument.getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(marketBytes.length + instrumentBytes.length + 3 + Integer.BYTES)
                .put(kind.code)
                .put(marketBytes)
                .put((byte) 0)
                .put(instrumentBytes)
                .put((byte) 0)
                .putInt(block)
                .array();
    }

    /** The slot of a key that {@link #toBytes} made, unless a later version made it for a new kind of value. */
    public static Optional<Slot> ofKey(byte[] key) {
        String[] names = new String(key, 1, key.length - 1 - Integer.BYTES, StandardCharsets.UTF_8).split("\0", -1);
        int block = ByteBuffer.wrap(key).getInt(key.length - Integer.BYTES);
        return Stream.of(Kind.values())
                .filter(kind -> kind.code == key[0])
                .findAny()
                .map(kind -> new Slot(kind, names[0], names[1], block));
    }

    /**
     * The market of a key that {@link #toBytes} made.
     *
     * @deprecated {@link #ofKey} gives the whole slot
     */
    @Deprecated(since = "0.3.0")
    public static String marketOf(byte[] key) {
        int end = 1;
        while (key[end] != 0) {
            end++;
        }
        return new String(key, 1, end - 1, StandardCharsets.UTF_8);
    }
}
