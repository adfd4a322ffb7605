package io.regimewatch.monitor.core;

import io.regimewatch.kit.Packer;
import io.regimewatch.kit.Unpacker;
import java.nio.ByteBuffer;
import java.time.LocalDate;

/**
 * A point from which days can be computed on. There are none before the warm-up is over.
 *
 * @param date the last trading day that it includes
 * @param days the market days up to there
 * @param digest the sum of their fingerprints
 */
record Checkpoint(LocalDate date, int days, long digest, ByteBuffer model) {

    static Checkpoint read(Unpacker in) {
        return new Checkpoint(in.getDate(), in.getInt(), in.getLong(), ByteBuffer.wrap(in.getBytes()));
    }

    void write(Packer out) {
        out.putDate(date).putInt(days).putLong(digest).putBytes(snapshot());
    }

    byte[] snapshot() {
        byte[] bytes = new byte[model.capacity()];
        model.get(0, bytes);
        return bytes;
    }
}
