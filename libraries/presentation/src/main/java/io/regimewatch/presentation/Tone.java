package io.regimewatch.presentation;

import java.util.List;

/** A colour, named by what it means. The palette is Okabe and Ito's, which colour-blind readers can tell apart. */
public enum Tone {
    /** The next colour of the palette. */
    AUTO,
    FIRST,
    SECOND,
    THIRD,
    /** Grey: a reference, or a time that does not count. */
    MUTED,
    CALM,
    STOCK_CRISIS,
    BOND_CRISIS,
    JOINT_CRISIS;

    /** The colour of a regime numbered from 1 to 4. */
    public static Tone ofRegime(int regime) {
        return List.of(CALM, STOCK_CRISIS, BOND_CRISIS, JOINT_CRISIS).get(regime - 1);
    }
}
