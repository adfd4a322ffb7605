package io.regimewatch.monitor.core;

import java.time.LocalDate;

/** The cutting of the calendar into blocks of 64 days. */
final class Blocks {
    static final int DAYS = Long.SIZE;

    private Blocks() {}

    static int of(LocalDate date) {
        return (int) Math.floorDiv(date.toEpochDay(), DAYS);
    }

    static int offset(LocalDate date) {
        return Math.floorMod(date.toEpochDay(), DAYS);
    }

    static LocalDate date(int block, int offset) {
        return LocalDate.ofEpochDay((long) block * DAYS + offset);
    }
}
