package io.regimewatch.model.regime;

import java.util.List;

/** The state of a market: whether stocks and whether bonds are in crisis. */
public enum Regime {
    CALM,
    STOCK_CRISIS,
    BOND_CRISIS,
    JOINT_CRISIS;

    /** The four regimes, in the order of their numbers. */
    public static final List<Regime> ALL = List.of(values());

    /** The regime with a number from 1 to 4. */
    public static Regime of(int number) {
        if (number < 1 || number > ALL.size()) {
            throw new IllegalArgumentException("regime " + number + " does not exist; regimes are numbered 1 to 4");
        }
        return ALL.get(number - 1);
    }

    /** The regime of two indices' labels. */
    public static Regime of(boolean stockCrisis, boolean bondCrisis) {
        return ALL.get((stockCrisis ? 1 : 0) + (bondCrisis ? 2 : 0));
    }

    /** The regime's row or column in a matrix, from 0. */
    public int index() {
        return (stockCrisis() ? 1 : 0) + (bondCrisis() ? 2 : 0);
    }

    /** The regime's number, from 1 to 4. */
    public int number() {
        return index() + 1;
    }

    public boolean stockCrisis() {
        return this == STOCK_CRISIS || this == JOINT_CRISIS;
    }

    public boolean bondCrisis() {
        return this == BOND_CRISIS || this == JOINT_CRISIS;
    }
}
