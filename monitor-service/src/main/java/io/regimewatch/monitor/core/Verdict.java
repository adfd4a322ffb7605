package io.regimewatch.monitor.core;

/** What the screen made of a price. The codes are stored. */
enum Verdict {
    UNSCREENED(0),
    ACCEPTED(1),
    SUSPECT(2),
    /** The first price in a new unit: no return ends on it. */
    REBASED(3),
    /** The second price in a new unit, accepted because a third agreed. */
    CONFIRMED(4);

    private static final Verdict[] BY_CODE = {UNSCREENED, ACCEPTED, SUSPECT, REBASED, CONFIRMED};

    final int code;

    Verdict(int code) {
        this.code = code;
    }

    static Verdict of(int code) {
        return BY_CODE[code];
    }

    boolean usable() {
        return this != UNSCREENED && this != SUSPECT;
    }

    /** Whether the price was suspect when its turn came, and so has been reported. */
    boolean reported() {
        return this != UNSCREENED && this != ACCEPTED;
    }
}
