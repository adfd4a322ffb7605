package io.regimewatch.model.scenario;

import io.regimewatch.model.regime.Regime;

/**
 * The historical days with one regime and one lagged trigger.
 *
 * @param switched whether the lagged trigger was on, so that a switching saver was out of their fund
 * @param ownDays the days of history that match both labels
 * @param days the days that are drawn from, borrowed ones included
 */
public record Pool(Regime regime, boolean switched, int ownDays, int days, Source source) {

    static final int COUNT = 8;

    static int index(int regime, boolean switched) {
        return regime + (switched ? 4 : 0);
    }

    static Regime regime(int index) {
        return Regime.ALL.get(index % 4);
    }

    static boolean switched(int index) {
        return index >= 4;
    }

    /** Where a pool's days come from, from the closest match to the loosest. */
    public enum Source {
        /** Its own days alone. */
        OWN,
        /** Also the pool that differs only in the bond label. */
        EITHER_BOND_LABEL,
        /** Every day with its stock label. */
        SAME_STOCK_LABEL,
        /** Every day: history holds next to none with its stock label. */
        ALL_DAYS
    }
}
