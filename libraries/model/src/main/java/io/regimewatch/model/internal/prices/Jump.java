package io.regimewatch.model.internal.prices;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A large move that is still in question: its first price, and those that have stayed with it. */
final class Jump {
    /** A move that this many prices share has lasted. */
    static final int LASTING = 3;

    /** A log price on an epoch day. */
    record Quote(long day, double price) {}

    /** The move in logs from the last settled price. */
    final double size;

    /** The standard deviation of a move over the same days, as it was known before; infinite if it was not. */
    final double usual;

    /** Whether several trading days passed without a price before it. */
    final boolean afterPause;

    final List<Quote> quotes = new ArrayList<>(LASTING);

    /** Whether another instrument has moved with it. Once it has, that stands. */
    boolean shared;

    /** Whether an instrument that tracks this one closely has not moved with it. */
    boolean contradicted;

    /** Whether instruments that usually move differently have all stepped by this ratio. */
    boolean commonRatio;

    /** How its first price is used for now. */
    PriceUse use = PriceUse.COUNTED;

    Jump(double size, double usual, boolean afterPause) {
        this.size = size;
        this.usual = usual;
        this.afterPause = afterPause;
    }

    /** Its size in usual moves. */
    double score() {
        return Math.abs(size) / usual;
    }

    long firstDay() {
        return quotes.get(0).day();
    }

    Quote last() {
        return quotes.get(quotes.size() - 1);
    }

    void write(ByteBuffer out) {
        out.putDouble(size).putDouble(usual).put(flag(afterPause));
        out.put(flag(shared)).put(flag(contradicted)).put(flag(commonRatio)).put((byte) PriceUse.ALL.indexOf(use));
        out.put((byte) quotes.size());
        quotes.forEach(quote -> out.putLong(quote.day()).putDouble(quote.price()));
    }

    static Jump read(ByteBuffer in) {
        Jump jump = new Jump(in.getDouble(), in.getDouble(), in.get() != 0);
        jump.shared = in.get() != 0;
        jump.contradicted = in.get() != 0;
        jump.commonRatio = in.get() != 0;
        jump.use = PriceUse.ALL.get(in.get());
        for (int left = in.get(); left > 0; left--) {
            jump.quotes.add(new Quote(in.getLong(), in.getDouble()));
        }
        return jump;
    }

    private static byte flag(boolean on) {
        return (byte) (on ? 1 : 0);
    }
}
